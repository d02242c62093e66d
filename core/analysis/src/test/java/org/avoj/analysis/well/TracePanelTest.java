package org.avoj.analysis.well;

import static org.assertj.core.api.Assertions.assertThat;
import static org.avoj.survey.well.SyntheticWell.SAMPLING;
import static org.avoj.survey.well.SyntheticWell.STACKS;

import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.avoj.analysis.condition.Conditioning;
import org.avoj.analysis.condition.PreparedSurvey;
import org.avoj.analysis.condition.Scales;
import org.avoj.api.Position;
import org.avoj.signal.Range;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.volume.MemoryVolume;
import org.avoj.survey.well.SyntheticWell;
import org.avoj.survey.well.WellControl;
import org.junit.jupiter.api.Test;

/** The surveys begin at 10/20, and each sample is 100 times its inline plus its crossline. */
class TracePanelTest {
  private static TracePanel panel(int inlines, int crosslines, Position at) {
    Survey survey =
        Survey.ofStacks(
            List.of(
                MemoryVolume.grid(
                        inlines,
                        crosslines,
                        SAMPLING,
                        (inline, crossline, i) -> 100 * inline + crossline)
                    .as(STACKS.get(0).withScale(1))),
            true);
    WellControl none = new WellControl(Optional.empty(), Optional.empty(), List.of());
    SiteReader reader =
        new SiteReader(
            new PreparedSurvey(
                survey,
                Conditioning.NONE,
                probe -> new Scales(survey.stacks(), Scales.Origin.TIED, none)));
    SyntheticWell truth = new SyntheticWell();
    Well well = new Well(truth.log(), Range.ALL, truth.timeOfDepth(0), at);
    return TracePanel.around(new TiedWell(reader.site(well, 0), 0, 0, new TreeMap<>()), reader);
  }

  private static float sample(TracePanel.Trace trace) {
    return trace.byStack()[0][100];
  }

  @Test
  void aLineGivesItsTracesInOrderUpToItsEnd() {
    TracePanel panel = panel(1, 12, new Position(10, 22));
    assertThat(panel.before()).map(TracePanelTest::sample).containsExactly(1020f, 1021f);
    assertThat(sample(panel.atWell())).isEqualTo(1022f);
    assertThat(panel.after()).map(panel::numberOf).containsExactly(23, 24, 25, 26);
  }

  @Test
  void theCrosslineServesWhereItHasMoreTraces() {
    TracePanel panel = panel(5, 2, new Position(12, 21));
    assertThat(panel.alongInline()).isFalse();
    assertThat(panel.before()).map(panel::numberOf).containsExactly(10, 11);
    assertThat(panel.after()).map(TracePanelTest::sample).containsExactly(1321f, 1421f);
  }

  @Test
  void aLoneTraceHasNoNeighbours() {
    assertThat(panel(1, 1, new Position(10, 20)).neighbours()).isZero();
  }
}
