package org.avoj.report.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.avoj.api.Sampling;
import org.avoj.survey.horizon.Lattice;
import org.avoj.survey.volume.MapPoint;
import org.junit.jupiter.api.Test;

class MapDrawingTest {
  private static Raster raster(int size, DoubleBinaryOperator z) {
    Raster raster = new Raster(new Sampling(0, 1, size), new Sampling(0, 1, size));
    for (int k = 0; k < size * size; k++) {
      raster.column(k / size)[k % size] = (float) z.applyAsDouble(k / size, k % size);
    }
    return raster;
  }

  @Test
  void theContourOfAConeIsAWholeCircle() {
    List<Contour.Segment> circle =
        Contour.at(7.5, raster(21, (x, y) -> Math.hypot(x - 10, y - 10))).segments();
    assertThat(circle)
        .allSatisfy(
            segment ->
                assertThat(segment.from().distanceTo(new MapPoint(10, 10)))
                    .isCloseTo(7.5, within(0.02)));
    assertThat(
            circle.stream().mapToDouble(segment -> segment.from().distanceTo(segment.to())).sum())
        .isCloseTo(15 * Math.PI, within(0.15));
  }

  @Test
  void flatAndUndefinedRastersHaveNoContours() {
    assertThat(Contour.of(raster(5, (x, y) -> 2000))).isEmpty();
    assertThat(Contour.of(raster(5, (x, y) -> Double.NaN))).isEmpty();
  }

  @Test
  void aMapHasNorthUpEqualScalesAndEachBinInItsPlace() throws IOException {
    // The first axis runs north and the second east, which is left-handed.
    Lattice lattice =
        new Lattice(new MapPoint(1000, 5000), Lattice.Axis.north(4, 25), Lattice.Axis.east(4, 50));
    Plot plot =
        Plot.map(
            "",
            raster(4, (x, y) -> x == 3 && y == 1 ? 1 : 0),
            ColourScale.ramp(0, 1),
            lattice,
            "m");
    Frame frame = plot.frame(400, 300);
    assertThat(frame.pixelY(5000) - frame.pixelY(5100))
        .isPositive()
        .isCloseTo(frame.pixelX(1100) - frame.pixelX(1000), within(1e-6));

    Matcher image = Pattern.compile("base64,([^\"]+)").matcher(Pictures.svg(plot, 400, 300));
    assertThat(image.find()).isTrue();
    BufferedImage bins =
        ImageIO.read(new ByteArrayInputStream(Base64.getDecoder().decode(image.group(1))));
    int row = (int) ((1 - frame.y().fraction(5075)) * bins.getHeight());
    assertThat(
            new Color(bins.getRGB((int) (frame.x().fraction(1050) * bins.getWidth()), row))
                .getRed())
        .isLessThan(30);
    assertThat(
            new Color(bins.getRGB((int) (frame.x().fraction(1100) * bins.getWidth()), row))
                .getRed())
        .isGreaterThan(240);
  }
}
