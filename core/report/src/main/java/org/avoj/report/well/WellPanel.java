package org.avoj.report.well;

import static org.avoj.api.internal.Words.format;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.avoj.analysis.well.AttributeCheck;
import org.avoj.analysis.well.Comparison;
import org.avoj.analysis.well.Layers;
import org.avoj.analysis.well.TieCheck;
import org.avoj.api.AngleStack;
import org.avoj.api.Sampling;
import org.avoj.report.plot.Axis;
import org.avoj.report.plot.Canvas;
import org.avoj.report.plot.Plot;
import org.avoj.report.plot.Tracks;
import org.avoj.signal.Coverage;
import org.avoj.signal.Range;
import org.avoj.signal.Subsample;
import org.avoj.signal.tie.Overlay;
import org.avoj.survey.well.WellInTime;

/** One well's tracks: gamma ray, each attribute beside the log's, and synthetics beside seismic. */
final class WellPanel {
  private static final int MOST_SYNTHETICS = 3;
  private static final double CONTEXT_MS = 150;
  private static final int LEAST_HEIGHT = 640;

  /** A hot shale runs off its track, or sand and shale would look alike. */
  private static final Axis GAMMA_RAY = new Axis("API", 0, 200);

  private static final int PREDICTED = 0xe3edf7;
  private static final int LOW_VPVS = 0xfdeab8;
  private static final Canvas.Pen SEISMIC = Canvas.Pen.solid(Plot.INK);
  private static final Canvas.Pen FROM_LOG = Canvas.Pen.solid(Plot.series(1));

  private final TieCheck.Trial trial;
  private final WellInTime well;
  private final Axis time;
  private final List<Range> predicted;

  @SuppressWarnings("ArrayRecordComponent") // Curves are never compared.
  private record Curve(double[] values, double[] times) {}

  WellPanel(TieCheck.Trial trial) {
    this.trial = trial;
    well = trial.well();
    time = timeAxis(trial);
    predicted =
        Coverage.where(well.sampling(), i -> well.vs().isPredicted(i) || well.rho().isPredicted(i))
            .stretches();
  }

  Tracks tracks() {
    List<Plot> tracks = new ArrayList<>();
    if (!well.gammaRay().isEmpty()) {
      tracks.add(gammaRay());
    }
    trial.attributes().comparisons().forEach(comparison -> tracks.add(attribute(comparison)));
    Subsample.evenly(List.copyOf(trial.overlays().entrySet()), MOST_SYNTHETICS)
        .forEach(entry -> tracks.add(synthetic(entry.getKey(), entry.getValue())));
    return new Tracks(
        well.name(),
        tracks,
        well.tops().stream()
            .filter(top -> isVisible(top.time()))
            .map(top -> new Tracks.Level(top.name(), top.time()))
            .toList());
  }

  /**
   * Where there are synthetics, but not far beyond the measured logs: predicted ones may go on for
   * seconds.
   */
  private static Axis timeAxis(TieCheck.Trial trial) {
    DoubleSummaryStatistics tied =
        trial.overlays().values().stream()
            .flatMapToDouble(
                overlay -> DoubleStream.of(overlay.axis().start(), overlay.axis().end()))
            .summaryStatistics();
    DoubleSummaryStatistics measured =
        trial.attributes().comparisons().stream()
            .flatMapToDouble(Comparison::comparedTimes)
            .summaryStatistics();
    DoubleSummaryStatistics core = measured.getCount() > 0 ? measured : tied;
    double[] ends = {
      Math.max(tied.getMin(), core.getMin() - CONTEXT_MS),
      Math.min(tied.getMax(), core.getMax() + CONTEXT_MS)
    };
    return Axis.covering("Time (ms)", ends).reversed();
  }

  /** In pixels: about one for each ms, which keeps the lobes of a wavelet apart. */
  int height() {
    return (int) Math.max(LEAST_HEIGHT, Math.min(2 * LEAST_HEIGHT, time.from() - time.to()));
  }

  private Plot gammaRay() {
    Curve curve = visible(well.sampling(), well.gammaRay()::at);
    return new Plot("Gamma ray", GAMMA_RAY, time)
        .curve("", curve.values(), curve.times(), Canvas.Pen.thin(Plot.series(2)));
  }

  private Plot attribute(Comparison comparison) {
    return pair(
            title(comparison.attribute().displayName(), comparison.correlation()),
            "ln(upper/lower)",
            visible(comparison.axis(), i -> comparison.seismic()[i]),
            visible(comparison.axis(), i -> comparison.log()[i]))
        .shade(format("Vp/Vs under %.1f", Layers.LEAST_VPVS), comparison.held(), LOW_VPVS);
  }

  private Plot synthetic(int index, Overlay overlay) {
    AttributeCheck.Seismic seismic = trial.seismic();
    AngleStack stack = seismic.stacks().get(index);
    return pair(
        title(stack.mode() + " " + stack.angleText() + "°", overlay.correlation()),
        "Scaled amplitude",
        visible(seismic.sampling(), i -> stack.scale() * seismic.traces()[index][i]),
        visible(overlay.axis(), i -> stack.scale() * overlay.synthetic()[i]));
  }

  private Plot pair(String title, String unit, Curve seismic, Curve fromLog) {
    return new Plot(title, Axis.symmetric(unit, seismic.values(), fromLog.values()), time)
        .curve("Seismic", seismic.values(), seismic.times(), SEISMIC)
        .curve("From the log", fromLog.values(), fromLog.times(), FROM_LOG)
        .shade("Predicted logs", predicted, PREDICTED);
  }

  /** What is out of sight must not set a track's range. */
  private Curve visible(Sampling axis, IntToDoubleFunction value) {
    int[] samples = IntStream.range(0, axis.count()).filter(i -> isVisible(axis.at(i))).toArray();
    return new Curve(
        IntStream.of(samples).mapToDouble(value).toArray(),
        IntStream.of(samples).mapToDouble(axis::at).toArray());
  }

  private boolean isVisible(double at) {
    return at >= time.to() && at <= time.from();
  }

  private static String title(String name, double correlation) {
    return format("%s\ncorrelation %.2f", name, correlation);
  }
}
