package org.avoj.report.plot;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import org.avoj.signal.Subsample;

/** Encodes an image as PNG. ImageIO takes longer to start than this takes for a whole report. */
final class Png {
  private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};

  // Types of colour.
  private static final byte INDEXED = 3;
  private static final byte WITH_ALPHA = 6;

  private static final int PROBES = 200;

  private final ByteArrayOutputStream file = new ByteArrayOutputStream();

  private Png() {}

  static byte[] of(BufferedImage image) {
    Png png = new Png();
    png.file.writeBytes(SIGNATURE);
    if (image.getType() == BufferedImage.TYPE_BYTE_INDEXED) {
      png.addHeader(image, INDEXED);
      png.addPalette((IndexColorModel) image.getColorModel());
      png.add("IDAT", deflated(indexedRows(image)));
    } else {
      png.addHeader(image, WITH_ALPHA);
      png.add("IDAT", deflated(colouredRows(image)));
    }
    png.add("IEND", new byte[0]);
    return png.file.toByteArray();
  }

  private void addHeader(BufferedImage image, byte colourType) {
    add(
        "IHDR",
        ByteBuffer.allocate(13)
            .putInt(image.getWidth())
            .putInt(image.getHeight())
            .put((byte) Byte.SIZE)
            .put(colourType)
            .array());
  }

  private void addPalette(IndexColorModel palette) {
    ByteBuffer colours = ByteBuffer.allocate(3 * palette.getMapSize());
    byte[] opacities = new byte[palette.getMapSize()];
    for (int c = 0; c < opacities.length; c++) {
      colours
          .put((byte) palette.getRed(c))
          .put((byte) palette.getGreen(c))
          .put((byte) palette.getBlue(c));
      opacities[c] = (byte) palette.getAlpha(c);
    }
    add("PLTE", colours.array());
    if (palette.hasAlpha()) {
      add("tRNS", opacities);
    }
  }

  /** Each row begins with a 0, for no filter. */
  private static byte[] indexedRows(BufferedImage image) {
    byte[] row = new byte[image.getWidth()];
    ByteBuffer rows = ByteBuffer.allocate((1 + row.length) * image.getHeight());
    for (int y = 0; y < image.getHeight(); y++) {
      image.getRaster().getDataElements(0, y, row.length, 1, row);
      rows.put((byte) 0).put(row);
    }
    return rows.array();
  }

  private static byte[] colouredRows(BufferedImage image) {
    int[] row = new int[image.getWidth()];
    ByteBuffer rows = ByteBuffer.allocate((1 + Integer.BYTES * row.length) * image.getHeight());
    for (int y = 0; y < image.getHeight(); y++) {
      rows.put((byte) 0);
      for (int argb : image.getRGB(0, y, row.length, 1, row, 0, row.length)) {
        rows.putInt(Integer.rotateLeft(argb, Byte.SIZE));
      }
    }
    return rows.array();
  }

  private static byte[] deflated(byte[] rows) {
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    deflater.setStrategy(hasFlatAreas(rows) ? Deflater.DEFAULT_STRATEGY : Deflater.HUFFMAN_ONLY);
    deflater.setInput(rows);
    deflater.finish();
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    byte[] piece = new byte[1 << 16];
    while (!deflater.finished()) {
      packed.write(piece, 0, deflater.deflate(piece));
    }
    deflater.end();
    return packed.toByteArray();
  }

  /** Seismic has few, and the search for repeats would take most of the time and save nothing. */
  private static boolean hasFlatAreas(byte[] rows) {
    int[] probes = Subsample.over(rows.length - Integer.BYTES, PROBES);
    return 4 * IntStream.of(probes).filter(at -> rows[at] == rows[at + Integer.BYTES]).count()
        > probes.length;
  }

  /** Adds a chunk. */
  private void add(String type, byte[] data) {
    byte[] name = type.getBytes(StandardCharsets.US_ASCII);
    CRC32 check = new CRC32();
    check.update(name);
    check.update(data);
    file.writeBytes(
        ByteBuffer.allocate(data.length + 12)
            .putInt(data.length)
            .put(name)
            .put(data)
            .putInt((int) check.getValue())
            .array());
  }
}
