package org.avoj.report.gather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.avoj.analysis.gather.StackingCode.STACKING_SECTOR_EMPTY;
import static org.avoj.analysis.gather.StackingCode.STACKING_SECTOR_SCATTERED;
import static org.avoj.analysis.gather.StackingCode.STACKING_SECTOR_SMOOTHING;
import static org.avoj.analysis.gather.StackingCode.STACKING_SECTOR_THIN;
import static org.avoj.analysis.gather.StackingCode.STACKING_TOO_FEW_SECTORS;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.analysis.gather.AngleCoverage;
import org.avoj.analysis.gather.AngleHistory;
import org.avoj.analysis.gather.SectorFill;
import org.avoj.analysis.gather.StackedAngles;
import org.avoj.signal.Range;
import org.avoj.signal.gather.Sector;
import org.avoj.signal.gather.StackDesign;
import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Finding;
import org.junit.jupiter.api.Test;

class SectorTextTest {
  private static final Range ANGLE_RANGE = new Range(20, 30);

  private static SectorFill fill(int sector, long samples, double scatter, double response) {
    return new SectorFill(
        new StackDesign.Stack(ANGLE_RANGE, new Sector(sector, 4)),
        samples,
        10,
        45 * sector,
        scatter,
        response);
  }

  /** The codes for some full sectors and one more. */
  private static List<Code> codes(int full, SectorFill last) {
    Range times = new Range(400, 900);
    AngleHistory history =
        new AngleHistory(new StackedAngles(times, 25, 0, 0), List.of(), List.of());
    List<SectorFill> fills =
        Stream.concat(IntStream.range(0, full).mapToObj(k -> fill(k, 100, 0, 1)), Stream.of(last))
            .toList();
    AngleCoverage stack =
        new AngleCoverage(ANGLE_RANGE, Optional.of(times), 0, List.of(), 0, history, fills);
    return SectorText.findings(List.of(stack)).stream().map(Finding::code).toList();
  }

  @Test
  void emptyAndThinSectorsAreSaid() {
    assertThat(codes(3, fill(3, 51, 0, 1))).isEmpty();
    assertThat(codes(3, fill(3, 49, 0, 1))).containsExactly(STACKING_SECTOR_THIN);
    assertThat(codes(3, fill(3, 0, 0, 0))).containsExactly(STACKING_SECTOR_EMPTY);
  }

  @Test
  void anAzimuthMayStraySixDegrees() {
    assertThat(codes(3, fill(3, 100, 5.9, 1))).isEmpty();
    assertThat(codes(3, fill(3, 100, 6.1, 1))).containsExactly(STACKING_SECTOR_SCATTERED);
  }

  @Test
  void threeSectorsAreEnough() {
    assertThat(codes(2, fill(3, 100, 0, 1))).isEmpty();
    assertThat(codes(1, fill(3, 100, 0, 1))).containsExactly(STACKING_TOO_FEW_SECTORS);
  }

  @Test
  void aMeanLossOfTwoPercentIsSaid() {
    assertThat(codes(3, fill(3, 100, 0, 0.93))).isEmpty();
    assertThat(codes(3, fill(3, 100, 0, 0.91))).containsExactly(STACKING_SECTOR_SMOOTHING);
  }
}
