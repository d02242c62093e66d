package org.avoj.report.well;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.avoj.survey.well.SyntheticWell.RICKER;
import static org.avoj.survey.well.SyntheticWell.SAMPLING;
import static org.avoj.survey.well.SyntheticWell.SHIFT;
import static org.avoj.survey.well.SyntheticWell.STACKS;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.analysis.well.Blocking;
import org.avoj.analysis.well.SurveyTie;
import org.avoj.analysis.well.TieCheck;
import org.avoj.analysis.well.TieSetup;
import org.avoj.analysis.well.TracePanel;
import org.avoj.analysis.well.Well;
import org.avoj.analysis.well.WellSite;
import org.avoj.api.Catalog;
import org.avoj.api.Position;
import org.avoj.signal.Polyline;
import org.avoj.signal.Range;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.volume.Numbering;
import org.avoj.survey.well.Depth;
import org.avoj.survey.well.DepthKind;
import org.avoj.survey.well.Elastic;
import org.avoj.survey.well.SyntheticWell;
import org.avoj.survey.well.Top;
import org.avoj.survey.well.WellInTime;
import org.avoj.survey.well.WellLog;
import org.junit.jupiter.api.Test;

/** Reads the figures back from the page. The PS stack is 10 ms later than the others. */
class TiePageTest {
  private static final SyntheticWell TRUTH = new SyntheticWell();
  private static final Position AT = new Position(1, 50);
  private static final double PS_DELAY = 10;

  /** 4000 ft. */
  private static final double TOP = 1219.2;

  private static final List<String> FIGURES = figures(well(false, Range.ALL));

  private static Well well(boolean feet, Range depths) {
    WellLog log = TRUTH.log();
    return new Well(
        "A-1",
        new WellLog(
            log.path(),
            log.head(),
            log.samples(),
            feet,
            log.findings(),
            List.of(new WellLog.Repair(1400, Elastic.VP, 5200))),
        depths,
        TRUTH.timeOfDepth(0),
        Polyline.of(new double[] {1100, 1500}, new double[] {0, 6}),
        AT,
        List.of(new WellInTime.Waypoint(0, AT, Optional.empty())),
        List.of(
            new Top(
                "Upper Sand of the Brent Group", new Depth(TOP, DepthKind.MD), Optional.empty())),
        Blocking.DEFAULT);
  }

  private static List<String> figures(Well... wells) {
    float[][] traces = TRUTH.traces(RICKER, 0.02, 6);
    traces[2] = TRUTH.traces(time -> RICKER.applyAsDouble(time - PS_DELAY), 0.02, 6)[2];
    SurveyTie tie =
        SurveyTie.of(
            new TieSetup(
                STACKS.stream().map(stack -> stack.withScale(1)).toList(),
                SAMPLING,
                40,
                Optional.empty()),
            Stream.of(wells).map(well -> new WellSite(well, traces, List.of())).toList());
    List<TracePanel.Trace> after =
        Stream.of(51, 52, 53, 54, 55, 56)
            .map(cdp -> new TracePanel.Trace(new Position(1, cdp), traces))
            .toList();
    TracePanel panel = new TracePanel(true, List.of(), new TracePanel.Trace(AT, traces), after);
    String html =
        TiePage.html(
            tie, TieCheck.of(tie, Catalog.load()), well -> panel, Numbering.BY_CDP, new Findings());
    return all("<figure.*?</figure>", html).stream().map(MatchResult::group).toList();
  }

  private static List<MatchResult> all(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().toList();
  }

  /** The height on the page of the first text that reads so. */
  private static double rowOf(String text, String figure) {
    return Double.parseDouble(
        all(" y=\"([^\"]+)\"[^>]*>" + text + "</text>", figure).get(0).group(1));
  }

  private static double timeOfRow(double row, String figure) {
    return 400 + 200 * (row - rowOf("400", figure)) / (rowOf("600", figure) - rowOf("400", figure));
  }

  /** Each path with some attributes, as pixels across against pixels down. */
  private static List<Polyline> paths(String attributes, String figure) {
    return all("<path d=\"([^\"]+)\"[^>]*" + attributes, figure).stream()
        .map(path -> all("[ML]([-.\\d]+) ([-.\\d]+)", path.group(1)))
        .map(points -> Polyline.of(coordinates(points, 2), coordinates(points, 1)))
        .toList();
  }

  private static double[] coordinates(List<MatchResult> points, int group) {
    return points.stream().mapToDouble(point -> Double.parseDouble(point.group(group))).toArray();
  }

  private static double trueTime(double md) {
    return TRUTH.timeOfDepth(0).at(md) + SHIFT;
  }

  @Test
  void aTopLiesAtItsTimeAndDepth() {
    String figure = FIGURES.get(0);
    double row = rowOf("Upper Sand of", figure);
    String depths = figure.substring(figure.indexOf(">MD<"));
    assertThat(figure).contains(">the Brent Group<");
    assertThat(timeOfRow(row, figure)).isCloseTo(trueTime(TOP), within(1.0));
    assertThat(row).isBetween(rowOf("1200", depths) + 10, rowOf("1300", depths));
    assertThat(timeOfRow(rowOf("1300", depths), figure)).isCloseTo(trueTime(1300), within(1.0));
  }

  @Test
  void depthsAreInTheLogsUnit() {
    String figure = figures(well(true, Range.ALL)).get(0);
    String depths = figure.substring(figure.indexOf(">ft<"));
    assertThat(rowOf("4000", depths)).isCloseTo(rowOf("Upper Sand of", figure), within(0.2));
  }

  @Test
  void thePsFigureHasItsOwnShift() {
    String figure = FIGURES.get(1);
    assertThat(figure).contains("PS 40°").doesNotContain("PP 10°");
    assertThat(timeOfRow(rowOf("Upper Sand of", figure), figure))
        .isCloseTo(trueTime(TOP) + PS_DELAY, within(1.0));
  }

  @Test
  void aSyntheticIsDrawnWithThePolarityTimeAndSizeOfTheSeismic() {
    for (String figure : FIGURES.subList(0, 2)) {
      Polyline seismic = paths("stroke=\"#22272e\" stroke-width=\"0.7\"", figure).get(0);
      Polyline synthetic = paths("stroke=\"#cb4a3c\" stroke-width=\"0.7\"", figure).get(0);
      // It stands one trace, of about 12 pixels, to the right.
      for (int k = 0; k < synthetic.size(); k++) {
        assertThat(synthetic.y(k) - seismic.at(synthetic.x(k))).isCloseTo(12, within(3.0));
      }
      assertThat(IntStream.range(0, synthetic.size()).mapToDouble(synthetic::y).summaryStatistics())
          .satisfies(swing -> assertThat(swing.getMax() - swing.getMin()).isGreaterThan(20));
    }
  }

  @Test
  void aSpikeIsDrawnAtItsRawValue() {
    String figure = FIGURES.get(0);
    MatchResult vp =
        all(
                ">m/s</text><text[^>]*>(\\d+)<.*?>(\\d+)</text>.*?<svg x=\"([^\"]+)\" y=\"[^\"]+\""
                    + " width=\"([^\"]+)\"",
                figure)
            .get(0);
    double[] track =
        IntStream.rangeClosed(1, 4).mapToDouble(k -> Double.parseDouble(vp.group(k))).toArray();
    Polyline spike = paths("stroke=\"#e09a12\" stroke-opacity", figure).get(0);
    assertThat(track[0] + (track[1] - track[0]) * (spike.y(0) - track[2]) / track[3])
        .isCloseTo(5200, within(10.0));
    assertThat(timeOfRow(spike.x(0), figure)).isCloseTo(trueTime(1400), within(1.0));
  }

  @Test
  void theDriftIsMarkedAtTheCheckshots() {
    String figure = FIGURES.get(0);
    Polyline shots = paths("stroke=\"#6b3408\" stroke-opacity", figure).get(0);
    assertThat(timeOfRow(shots.x(0), figure)).isCloseTo(trueTime(1100), within(1.0));
    assertThat(timeOfRow(shots.x(1), figure)).isCloseTo(trueTime(1500), within(1.0));
    assertThat(shots.y(1)).isGreaterThan(shots.y(0));
  }

  @Test
  void aLineIsNumberedByItsCdps() {
    assertThat(FIGURES.get(0)).contains(">50<", ">CDP<", ">56<").doesNotContain("inline");
  }

  @Test
  void eachOfSeveralWellsIsPredictedFromTheOthers() {
    List<String> figures =
        figures(well(false, new Range(1000, 1690)), well(false, new Range(1760, 2500)));
    assertThat(figures)
        .filteredOn(figure -> figure.contains("wavelets of the other wells"))
        .hasSize(2);
    assertThat(figures.get(0)).contains("Upper Sand");
    assertThat(figures.get(2)).contains("PP 10°").doesNotContain("Upper Sand");
  }
}
