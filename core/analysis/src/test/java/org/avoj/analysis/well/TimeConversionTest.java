package org.avoj.analysis.well;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.avoj.api.Position;
import org.avoj.signal.Polyline;
import org.avoj.signal.Range;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.well.Depth;
import org.avoj.survey.well.DepthKind;
import org.avoj.survey.well.TimedCurve;
import org.avoj.survey.well.Top;
import org.avoj.survey.well.WellInTime;
import org.avoj.survey.well.WellLog;
import org.avoj.survey.well.Wellhead;
import org.junit.jupiter.api.Test;

class TimeConversionTest {
  /** From 1000 to 1100 m at 2000 m/s, so that a metre takes a millisecond. */
  private static WellInTime convert(DoublePredicate logged, DoubleFunction<WellLog.Sample> sample) {
    WellLog log =
        new WellLog(
            Path.of("a.las"),
            Wellhead.UNKNOWN,
            IntStream.range(0, 1000)
                .mapToDouble(i -> 1000.05 + 0.1 * i)
                .filter(logged)
                .mapToObj(sample)
                .toList(),
            false,
            new Findings());
    Position position = new Position(1, 2);
    return new TimeConversion(
            new Well(
                "A",
                log,
                Range.ALL,
                Polyline.of(new double[] {0, 2000}, new double[] {0, 2000}),
                Polyline.of(new double[0], new double[0]),
                position,
                List.of(
                    new WellInTime.Waypoint(1000, position, Optional.empty()),
                    new WellInTime.Waypoint(1050, new Position(1, 3), Optional.empty())),
                List.of(
                    new Top("Sand", new Depth(1040, DepthKind.MD), Optional.empty()),
                    new Top("Untimed", new Depth(3000, DepthKind.MD), Optional.empty())),
                Blocking.DEFAULT),
            10)
        .convert();
  }

  private static double at(WellInTime well, TimedCurve curve, double time) {
    return curve.at((int) well.sampling().indexOf(time));
  }

  @Test
  void thinBedsAreAveragedAndAllIsShifted() {
    WellInTime well =
        convert(
            md -> true, md -> new WellLog.Sample(md, md % 1 < 0.2 ? 5000 : 2000, 1000, 2, false));
    assertThat(at(well, well.vp(), 1030)).isCloseTo(2600, within(1e-6));
    assertThat(well.tops()).containsExactly(new WellInTime.Marker("Sand", 1050));
    assertThat(well.positionAt(1059)).isEqualTo(new Position(1, 2));
    assertThat(well.positionAt(1060)).isEqualTo(new Position(1, 3));
  }

  @Test
  void eachCurveKeepsItsOwnGaps() {
    WellInTime well =
        convert(
            md -> md < 1020 || md > 1030,
            md -> new WellLog.Sample(md, 2000, md < 1060 ? 1000 : Double.NaN, 2, false));
    assertThat(at(well, well.vp(), 1035)).isNaN();
    assertThat(at(well, well.vp(), 1080)).isCloseTo(2000, within(1e-6));
    assertThat(at(well, well.vs(), 1080)).isNaN();
    assertThat(well.gammaRay().isEmpty()).isTrue();
  }
}
