package org.avoj.volumes.segy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;

/** Writes SEG-Y byte by byte from the standard, sharing no code with the product. */
public final class TestSegy {
  /** One trace, with header fields by their first byte. */
  public record Trace(float[] samples, Map<Integer, Integer> ints, Map<Integer, Integer> shorts) {}

  /** The value of a sample. */
  public interface Field {
    double at(int inline, int crossline, int sample);
  }

  public final List<Trace> traces = new ArrayList<>();
  private final Map<Integer, Integer> binary = new LinkedHashMap<>();
  private ByteOrder order = ByteOrder.BIG_ENDIAN;
  private int format = 5;
  private int interval = 4000;
  private int extraHeaders;
  private boolean seismicUnix;
  private Charset charset = Charset.forName("IBM037");
  private List<String> texts = List.of("C 1 a test");

  /** Inlines from 10, crosslines from 20, sorted by inline. */
  public static TestSegy grid(int inlines, int crosslines, int samples, Field field) {
    TestSegy segy = new TestSegy();
    for (int inline = 10; inline < 10 + inlines; inline++) {
      for (int crossline = 20; crossline < 20 + crosslines; crossline++) {
        float[] trace = new float[samples];
        for (int i = 0; i < samples; i++) {
          trace[i] = (float) field.at(inline, crossline, i);
        }
        segy.add(trace, Map.of(189, inline, 193, crossline));
      }
    }
    return segy;
  }

  /** A small stack whose every sample is different. */
  public static TestSegy stack(int seed) {
    return grid(
        3,
        4,
        20,
        (inline, crossline, i) -> 0.06 * Math.sin(seed + 1.3 * inline + 0.7 * crossline + 0.5 * i));
  }

  public TestSegy add(float[] samples, Map<Integer, Integer> ints) {
    traces.add(new Trace(samples, new HashMap<>(ints), new HashMap<>()));
    return this;
  }

  public TestSegy each(Consumer<Trace> change) {
    traces.forEach(change);
    return this;
  }

  /** Moves the line numbers to other bytes; 0 drops one. */
  public TestSegy linesAt(int inlineByte, int crosslineByte) {
    return each(
        t -> {
          Integer inline = t.ints.remove(189);
          Integer crossline = t.ints.remove(193);
          t.ints.put(inlineByte, inline);
          t.ints.put(crosslineByte, crossline);
          t.ints.remove(0);
        });
  }

  public TestSegy shuffled(long seed) {
    Collections.shuffle(traces, new Random(seed));
    return this;
  }

  public TestSegy stored(int format, ByteOrder order) {
    this.format = format;
    this.order = order;
    return this;
  }

  public TestSegy interval(int microseconds) {
    interval = microseconds;
    return this;
  }

  /** Sets a two-byte field of the binary header. */
  public TestSegy binary(int firstByte, int value) {
    binary.put(firstByte, value);
    return this;
  }

  public TestSegy extraHeaders(int count) {
    extraHeaders = count;
    return this;
  }

  public TestSegy seismicUnix() {
    seismicUnix = true;
    return this;
  }

  /** The text header, and any extended ones. */
  public TestSegy text(Charset charset, String... blocks) {
    this.charset = charset;
    texts = List.of(blocks);
    return this;
  }

  public Path write(Path file) {
    try {
      return Files.write(file, bytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public byte[] bytes() {
    int samples = traces.get(0).samples.length;
    ByteBuffer out =
        ByteBuffer.allocate(
                400
                    + 3200 * texts.size()
                    + traces.size() * (240 * (1 + extraHeaders) + 8 * samples))
            .order(order);
    if (!seismicUnix) {
      out.put(String.format("%-3200s", texts.get(0)).getBytes(charset)).position(3600);
      out.putShort(3216, (short) interval)
          .putShort(3220, (short) samples)
          .putShort(3224, (short) format);
      binary.forEach((at, value) -> out.putShort(at - 1, value.shortValue()));
      texts.stream()
          .skip(1)
          .forEach(text -> out.put(String.format("%-3200s", text).getBytes(charset)));
    }
    for (Trace trace : traces) {
      int header = out.position() - 1;
      out.putShort(header + 115, (short) samples).putShort(header + 117, (short) interval);
      trace.ints.forEach((at, value) -> out.putInt(header + at, value));
      trace.shorts.forEach((at, value) -> out.putShort(header + at, value.shortValue()));
      out.position(out.position() + 240 * (1 + extraHeaders));
      for (float sample : trace.samples) {
        put(out, sample);
      }
    }
    return Arrays.copyOf(out.array(), out.position());
  }

  private void put(ByteBuffer out, float sample) {
    long bits =
        switch (format) {
          case 1 -> ibm(sample);
          case 5 -> Float.floatToRawIntBits(sample);
          case 6 -> Double.doubleToLongBits(sample);
          default -> (long) sample;
        };
    int width =
        switch (format) {
          case 8, 16 -> 1;
          case 3, 11 -> 2;
          case 7, 15 -> 3;
          case 6, 9, 12 -> 8;
          default -> 4;
        };
    for (int b = 0; b < width; b++) {
      out.put((byte) (bits >> 8 * (order == ByteOrder.BIG_ENDIAN ? width - 1 - b : b)));
    }
  }

  private static long ibm(float value) {
    if (value == 0) {
      return 0;
    }
    int exponent = Math.floorDiv(Math.getExponent(value), 4) + 1;
    return (value < 0 ? 1L << 31 : 0)
        | (long) (exponent + 64) << 24
        | (long) Math.scalb((double) Math.abs(value), 24 - 4 * exponent);
  }

  /** A small stack with up to seven random bytes in the header fields that a reader relies on. */
  public static byte[] damaged(long seed, boolean truncated) {
    Random random = new Random(seed);
    int[] fields = {
      3217, 3221, 3225, 3255, 3269, 3273, 3501, 3505, 3507, 3513, 3529, 3621, 3629, 3637, 3709,
      3715, 3717, 3789, 3793, 3815, 4029, 4109
    };
    byte[] bytes = stack(1).binary(3501, random.nextInt(3) << 8).bytes();
    for (int n = random.nextInt(8); n > 0; n--) {
      bytes[fields[random.nextInt(fields.length)] - 1 + random.nextInt(2)] =
          (byte) random.nextInt(256);
    }
    return truncated ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
  }
}
