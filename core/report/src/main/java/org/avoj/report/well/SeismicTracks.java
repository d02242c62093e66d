package org.avoj.report.well;

import static org.avoj.api.internal.Words.format;

import edu.mines.jtk.dsp.SincInterpolator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.avoj.analysis.well.TieCheck;
import org.avoj.analysis.well.TracePanel;
import org.avoj.api.AngleStack;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.api.WaveMode;
import org.avoj.report.plot.Axis;
import org.avoj.report.plot.Plot;
import org.avoj.report.plot.Tracks.Track;
import org.avoj.report.plot.Wiggle;
import org.avoj.signal.Polyline;
import org.avoj.signal.Range;
import org.avoj.signal.Subsample;
import org.avoj.signal.tie.Overlay;
import org.avoj.survey.volume.Numbering;

/** For some stacks of a wave mode, the synthetic set into the seismic around a well. */
final class SeismicTracks {
  private static final int REPEATS = 3;
  private static final int MOST_PANELS = 4;
  private static final int MOST_LONE_TRACES = 5;
  private static final int TRACE_PIXELS = 12;
  private static final int LEAST_WIDTH = 104;

  /** Narrower tracks have no room to say what their numbers are. */
  private static final int LABELLED_WIDTH = 140;

  private static final double PIXELS_PER_POINT = 3;

  /** How far the RMS amplitude swings, and how far any does, in trace spacings. */
  private static final double RMS_SWING = 0.45;

  private static final Range SWINGS = new Range(-1.5, 1.5);
  private static final int NEIGHBOUR = 0x6e7781;
  private static final SincInterpolator SINC = new SincInterpolator();

  static {
    SINC.setExtrapolation(SincInterpolator.Extrapolation.CONSTANT);
  }

  private final TimeScale scale;
  private final TieCheck.Trial trial;
  private final TracePanel panel;
  private final Numbering numbering;
  private final List<Integer> shown;
  private final double[] times;

  /** One for all stacks, so that their change with angle shows. */
  private final double gain;

  SeismicTracks(
      TimeScale scale, TieCheck.Trial trial, WaveMode mode, TracePanel panel, Numbering numbering) {
    this.scale = scale;
    this.trial = trial;
    this.panel = panel;
    this.numbering = numbering;
    shown =
        Subsample.evenly(
            trial.overlays().keySet().stream()
                .filter(s -> stack(s).mode() == mode)
                .sorted(Comparator.comparingDouble(s -> stack(s).angle()))
                .toList(),
            isLone() ? MOST_LONE_TRACES : MOST_PANELS);
    double step = PIXELS_PER_POINT * scale.msPerPixel();
    times =
        DoubleStream.iterate(scale.shown().from(), scale.shown()::contains, time -> time + step)
            .toArray();
    double power =
        shown.stream()
            .flatMapToDouble(s -> DoubleStream.of(seismic(panel.atWell(), s)))
            .filter(Double::isFinite)
            .map(value -> value * value)
            .average()
            .orElse(1);
    gain = RMS_SWING / Math.sqrt(power);
  }

  /** None if no stack of the mode is live at the well. */
  List<Track> all() {
    return shown.stream().map(this::track).toList();
  }

  /** Which traces are drawn, and how. */
  String caption() {
    Position at = panel.atWell().position();
    String line = panel.alongInline() ? "inline " + at.inline() : "crossline " + at.crossline();
    String traces =
        isLone()
            ? "The well's trace has no neighbours, and is repeated."
            : "The traces are those of "
                + (numbering.is3d() ? line : "the line")
                + " around the well"
                + (scale.well().path().size() > 1 ? ", and follow the hole." : ".");
    return traces
        + " Peaks are filled, at the polarity of the files, and all stacks have one gain after"
        + " their scales.";
  }

  private boolean isLone() {
    return panel.neighbours() == 0;
  }

  private Track track(int s) {
    Overlay overlay = Objects.requireNonNull(trial.overlays().get(s));
    double[] atWell = seismic(panel.atWell(), s);
    double[] synthetic = scaled(overlay.axis(), i -> overlay.synthetic()[i], s);
    List<Column> columns = new ArrayList<>();
    panel.before().forEach(trace -> columns.add(neighbour(trace, s)));
    Column own = new Column("Seismic at the well", atWell, Plot.INK);
    columns.addAll(Collections.nCopies(isLone() ? REPEATS : 1, own));
    columns.addAll(
        Collections.nCopies(REPEATS, new Column("Synthetic", synthetic, Plot.series(1))));
    if (!isLone()) {
      columns.add(own);
    }
    panel.after().forEach(trace -> columns.add(neighbour(trace, s)));

    int width = Math.max(LEAST_WIDTH, TRACE_PIXELS * (columns.size() + 1));
    Plot plot =
        new Plot(
            format(
                "%s %s°\ncorrelation %.2f",
                stack(s).mode(), stack(s).angleText(), overlay.correlation()),
            new Axis(width < LABELLED_WIDTH ? "" : numberName(), -1.2, columns.size() + 0.2),
            scale.axis());
    for (int k = 0; k < columns.size(); k++) {
      Column column = columns.get(k);
      double[] swings =
          DoubleStream.of(column.values()).map(value -> SWINGS.clamp(gain * value)).toArray();
      plot.wiggle(column.name(), new Wiggle(k, swings, times, column.colour()));
    }
    return new Track(
        plot, width, number(panel.before(), 0), number(panel.after(), panel.after().size() - 1));
  }

  @SuppressWarnings("ArrayRecordComponent") // Columns are never compared.
  private record Column(String name, double[] values, int colour) {}

  private Column neighbour(TracePanel.Trace trace, int s) {
    return new Column("Seismic nearby", seismic(trace, s), NEIGHBOUR);
  }

  private String numberName() {
    return panel.alongInline() ? numbering.crosslineName() : "Inline";
  }

  /** The number of the outermost trace on one side, which is the well's if there is no other. */
  private String number(List<TracePanel.Trace> side, int outermost) {
    return isLone()
        ? ""
        : String.valueOf(panel.numberOf(side.isEmpty() ? panel.atWell() : side.get(outermost)));
  }

  private double[] seismic(TracePanel.Trace trace, int s) {
    return scaled(trial.seismic().sampling(), i -> trace.byStack()[s][i], s);
  }

  /** A trace of a stack at the times that are drawn, scaled but with its polarity kept. */
  private double[] scaled(Sampling axis, IntToDoubleFunction trace, int s) {
    // Gaps are bridged for the interpolation, which would ring at a step to zero.
    Polyline bridged =
        Polyline.of(
            IntStream.range(0, axis.count()).asDoubleStream().toArray(),
            IntStream.range(0, axis.count()).mapToDouble(trace).toArray());
    float[] samples = new float[bridged.size() == 0 ? 0 : axis.count()];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (float) (Math.abs(stack(s).scale()) * bridged.clamped(i));
    }
    return DoubleStream.of(times)
        .map(
            time -> {
              int nearest = (int) Math.round(axis.indexOf(time));
              return nearest >= 0
                      && nearest < samples.length
                      && Double.isFinite(trace.applyAsDouble(nearest))
                  ? SINC.interpolate(samples.length, axis.step(), axis.start(), samples, time)
                  : Double.NaN;
            })
        .toArray();
  }

  private AngleStack stack(int s) {
    return trial.seismic().stacks().get(s);
  }
}
