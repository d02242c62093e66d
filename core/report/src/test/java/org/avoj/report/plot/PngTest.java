package org.avoj.report.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PngTest {
  @ParameterizedTest
  @ValueSource(
      ints = {
        BufferedImage.TYPE_BYTE_INDEXED,
        BufferedImage.TYPE_INT_RGB,
        BufferedImage.TYPE_INT_ARGB
      })
  void imageIoReadsEveryPixelBack(int type) throws IOException {
    assertReadBack(new BufferedImage(37, 21, type));
  }

  @Test
  void aPaletteKeepsItsTransparency() throws IOException {
    int[] colours = {0, 0xff102030, 0x80f0e0d0};
    assertReadBack(
        new BufferedImage(
            5,
            9,
            BufferedImage.TYPE_BYTE_INDEXED,
            new IndexColorModel(8, 3, colours, 0, true, -1, DataBuffer.TYPE_BYTE)));
  }

  private static void assertReadBack(BufferedImage image) throws IOException {
    int width = image.getWidth();
    int height = image.getHeight();
    image.setRGB(
        0, 0, width, height, new Random(1).ints((long) width * height).toArray(), 0, width);
    BufferedImage read = ImageIO.read(new ByteArrayInputStream(Png.of(image)));
    assertThat(read.getRGB(0, 0, width, height, null, 0, width))
        .isEqualTo(image.getRGB(0, 0, width, height, null, 0, width));
  }
}
