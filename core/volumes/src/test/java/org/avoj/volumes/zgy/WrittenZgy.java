package org.avoj.volumes.zgy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;

/** A result in floats and bricks of 64, read with no code of the product's. */
public record WrittenZgy(ByteBuffer bytes) {
  public static WrittenZgy read(Path file) {
    try {
      return new WrittenZgy(
          ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public float[] floatsAt(int offset, int count) {
    float[] values = new float[count];
    bytes.slice(offset, 4 * count).order(bytes.order()).asFloatBuffer().get(values);
    return values;
  }

  public double[] doublesAt(int offset, int count) {
    return IntStream.range(0, count).mapToDouble(n -> bytes.getDouble(offset + 8 * n)).toArray();
  }

  /** The centres of the first and last bin. */
  float[] histogramRange() {
    return floatsAt(354 + bytes.getInt(342), 2);
  }

  long bin(int bin) {
    return bytes.getLong(362 + bytes.getInt(342) + 8 * bin);
  }

  /** The trace at a line number of each axis. */
  public float[] at(int inline, int crossline) {
    float[] axes = floatsAt(79, 6);
    int i = Math.round((inline - axes[0]) / axes[3]);
    int j = Math.round((crossline - axes[1]) / axes[4]);
    float[] trace = new float[bytes.getInt(111)];
    for (int k = 0; k < trace.length; k++) {
      trace[k] = sample(0, i, j, k);
    }
    return trace;
  }

  float sample(int level, int i, int j, int k) {
    int alphas = 0;
    int coarser = 0;
    for (int l = 0; l == 0 || bricks(l - 1, 0) * bricks(l - 1, 1) * bricks(l - 1, 2) > 1; l++) {
      alphas += bricks(l, 0) * bricks(l, 1);
      coarser += l > level ? bricks(l, 0) * bricks(l, 1) * bricks(l, 2) : 0;
    }
    int entry = coarser + i / 64 + bricks(level, 0) * (j / 64 + bricks(level, 1) * (k / 64));
    int brick = (int) bytes.getLong(2410 + bytes.getInt(342) + 8 * (alphas + entry));
    return bytes.getFloat(brick + 4 * ((i % 64 * 64 + j % 64) * 64 + k % 64));
  }

  private int bricks(int level, int axis) {
    return (bytes.getInt(103 + 4 * axis) - 1) / (64 << level) + 1;
  }
}
