package org.avoj.volumes.segy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;

/** A big-endian IEEE result file, read with no code of the product's. */
public record WrittenSegy(ByteBuffer bytes) {
  public static WrittenSegy read(Path file) {
    try {
      return new WrittenSegy(ByteBuffer.wrap(Files.readAllBytes(file)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public int samples() {
    return bytes.getChar(3220);
  }

  public int traces() {
    return (bytes.capacity() - 3600) / (240 + 4 * samples());
  }

  public String text() {
    return new String(bytes.array(), 0, 3200, Charset.forName("IBM037"));
  }

  public int intAt(int trace, int firstByte) {
    return bytes.getInt(offset(trace) + firstByte - 1);
  }

  public int shortAt(int trace, int firstByte) {
    return bytes.getShort(offset(trace) + firstByte - 1);
  }

  public float[] trace(int trace) {
    float[] samples = new float[samples()];
    bytes.slice(offset(trace) + 240, 4 * samples.length).asFloatBuffer().get(samples);
    return samples;
  }

  public float[] at(int inline, int crossline) {
    return trace(
        IntStream.range(0, traces())
            .filter(t -> intAt(t, 189) == inline && intAt(t, 193) == crossline)
            .findFirst()
            .orElseThrow());
  }

  public float[][] all() {
    return IntStream.range(0, traces()).mapToObj(this::trace).toArray(float[][]::new);
  }

  private int offset(int trace) {
    return 3600 + trace * (240 + 4 * samples());
  }
}
