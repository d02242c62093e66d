package org.avoj.volumes.zgy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Makes small ZGY files byte by byte, with none of the product's code. Like Petrel's they state no
 * units, and their padding is rubbish. The coarse levels are constant.
 */
public final class TestZgy {
  /** The stored value at three indexes. */
  public interface Field {
    double at(int i, int j, int k);
  }

  private static final int TABLES = 346 + 5 + 2064;
  private static final long CONSTANT = 0x80L << 56;

  private final int[] size;
  private final Field field;
  private final List<Consumer<ByteBuffer>> edits = new ArrayList<>();
  private int[] brick = {4, 4, 8};
  private int sampleBytes = 4;

  /** Lines count from 10 and 20, at X = 25 inlines and Y = 25 crosslines; samples are 4 apart. */
  public TestZgy(int inlines, int crosslines, int samples, Field field) {
    this.size = new int[] {inlines, crosslines, samples};
    this.field = field;
    lines(10, 1, 20, 1).vertical(-0f, 4).mapUnit(0, 1).verticalUnit(0, 1);
    corner(0, 0, 0, 0, 0).corner(1, 1, 0, 25, 0).corner(2, 0, 1, 0, 25);
  }

  public TestZgy brick(int inlines, int crosslines, int samples) {
    brick = new int[] {inlines, crosslines, samples};
    return this;
  }

  public TestZgy integers(int bytes, float low, float high) {
    sampleBytes = bytes;
    return edit(file -> file.putFloat(22, low).putFloat(26, high));
  }

  public TestZgy lines(float inline, float inlineStep, float crossline, float crosslineStep) {
    edit(file -> file.putFloat(79, inline).putFloat(91, inlineStep));
    return edit(file -> file.putFloat(83, crossline).putFloat(95, crosslineStep));
  }

  public TestZgy vertical(float first, float step) {
    return edit(file -> file.putFloat(87, first).putFloat(99, step));
  }

  public TestZgy corner(int index, float inline, float crossline, double x, double y) {
    edit(file -> file.putFloat(228 + 4 * index, inline).putFloat(244 + 4 * index, crossline));
    return edit(file -> file.putDouble(260 + 8 * index, x).putDouble(292 + 8 * index, y));
  }

  public TestZgy mapUnit(int dimension, double factor) {
    return edit(file -> file.put(324, (byte) dimension).putDouble(325, factor));
  }

  public TestZgy verticalUnit(int dimension, double factor) {
    return edit(file -> file.put(333, (byte) dimension).putDouble(334, factor));
  }

  /** Replaces an entry of the brick table. A negative index counts from its end. */
  public TestZgy entry(int index, long value) {
    return edit(file -> file.putLong(table() + 8 * Math.floorMod(index, entries()), value));
  }

  /** Changes the finished bytes. */
  public TestZgy edit(Consumer<ByteBuffer> edit) {
    edits.add(edit);
    return this;
  }

  public Path write(Path path) {
    try {
      return Files.write(path, bytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public byte[] bytes() {
    int[] counts = levels().get(0);
    int bricks = counts[0] * counts[1] * counts[2];
    int start = table() + 8 * entries();
    ByteBuffer file =
        ByteBuffer.allocate(start + bricks * brick[0] * brick[1] * brick[2] * sampleBytes)
            .order(ByteOrder.LITTLE_ENDIAN);
    file.put(new byte[] {'V', 'B', 'S', 0}).putInt(3).putInt(342, 5);
    file.put(21, (byte) (2 * sampleBytes - 2));
    for (int axis = 0; axis < 3; axis++) {
      file.putInt(9 + 4 * axis, brick[axis]).putInt(103 + 4 * axis, size[axis]);
    }
    for (int entry = 0; entry < entries() - bricks; entry++) {
      file.putLong(table() + 8 * entry, CONSTANT);
    }
    file.position(start);
    for (int n = bricks - 1; n >= 0; n--) {
      file.putLong(start - 8 * (bricks - n), file.position());
      putBrick(file, n % counts[0], n / counts[0] % counts[1], n / counts[0] / counts[1]);
    }
    edits.forEach(edit -> edit.accept(file));
    return file.array();
  }

  private void putBrick(ByteBuffer file, int p, int q, int r) {
    for (int i = p * brick[0]; i < (p + 1) * brick[0]; i++) {
      for (int j = q * brick[1]; j < (q + 1) * brick[1]; j++) {
        for (int k = r * brick[2]; k < (r + 1) * brick[2]; k++) {
          double value = i < size[0] && j < size[1] && k < size[2] ? field.at(i, j, k) : 111;
          switch (sampleBytes) {
            case 1 -> file.put((byte) value);
            case 2 -> file.putShort((short) value);
            default -> file.putFloat((float) value);
          }
        }
      }
    }
  }

  private int table() {
    return TABLES + 8 * levels().stream().mapToInt(n -> n[0] * n[1]).sum();
  }

  private int entries() {
    return levels().stream().mapToInt(n -> n[0] * n[1] * n[2]).sum();
  }

  /** The bricks along each axis, from level 0 on. */
  private List<int[]> levels() {
    List<int[]> levels = new ArrayList<>();
    for (int scale = 1; ; scale *= 2) {
      int[] counts = new int[3];
      for (int axis = 0; axis < 3; axis++) {
        counts[axis] = (int) Math.ceil((double) size[axis] / scale / brick[axis]);
      }
      levels.add(counts);
      if (counts[0] * counts[1] * counts[2] == 1) {
        return levels;
      }
    }
  }
}
