package org.avoj.report.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.regex.Pattern;
import org.avoj.api.Sampling;
import org.junit.jupiter.api.Test;

class HatchingTest {
  private static final Sampling TEN = new Sampling(0, 1, 10);

  private final Plot plot =
      new Plot("", Axis.around("", TEN), Axis.around("", TEN).reversed())
          .raster(new Raster(TEN, TEN), ColourScale.ramp(0, 1));

  @Test
  void linesSpanTheMarkedCellsAndNoOthers() {
    String svg = SvgCanvas.render(plot.hatch("muted", (x, y) -> x >= 6 && y < 3), 400, 400);
    Frame frame = plot.frame(400, 400);
    String path = svg.substring(0, svg.indexOf("stroke-width=\"0.8\""));
    var points =
        Pattern.compile("[ML]([\\d.]+) ([\\d.]+)")
            .matcher(path.substring(path.lastIndexOf("<path")))
            .results()
            .toList();
    var xs =
        points.stream()
            .mapToDouble(p -> frame.valueX(Double.parseDouble(p.group(1))))
            .summaryStatistics();
    var ys =
        points.stream()
            .mapToDouble(p -> frame.valueY(Double.parseDouble(p.group(2))))
            .summaryStatistics();

    assertThat(new double[] {xs.getMin(), xs.getMax(), ys.getMin(), ys.getMax()})
        .containsExactly(new double[] {5.5, 9.5, -0.5, 2.5}, within(0.05));
    assertThat(svg).contains(">muted<");
  }

  @Test
  void thereIsNoKeyToNothing() {
    assertThat(SvgCanvas.render(plot.hatch("muted", (x, y) -> false), 400, 400))
        .doesNotContain("muted");
  }
}
