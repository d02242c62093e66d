package org.avoj.report.fluid;

import static org.avoj.api.internal.Words.format;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.avoj.analysis.fluid.FluidFeasibility;
import org.avoj.analysis.fluid.FluidFeasibility.Saturated;
import org.avoj.analysis.fluid.FluidSynthetic;
import org.avoj.analysis.fluid.PoreFluid;
import org.avoj.analysis.fluid.WedgeResponse;
import org.avoj.analysis.fluid.WedgeResponse.Reading;
import org.avoj.api.AngleStack;
import org.avoj.api.Sampling;
import org.avoj.api.WaveMode;
import org.avoj.physics.Rock;
import org.avoj.report.plot.Axis;
import org.avoj.report.plot.Canvas;
import org.avoj.report.plot.Plot;
import org.avoj.report.plot.Wiggle;
import org.avoj.signal.Range;
import org.avoj.survey.well.WellLog;

/** The figures of a reservoir with each fluid: brine in blue, oil in green and gas in red. */
record FluidPlots(FluidFeasibility feasibility) {
  private static final List<PoreFluid> FLUIDS = List.of(PoreFluid.values());
  private static final int RESERVOIR = 0xfdf3d7;

  /** The log is shown for at least so many metres above and below the reservoir. */
  private static final double AROUND = 40;

  /** Amplitudes are shown to at least this angle, in degrees. */
  private static final double WIDEST = 40;

  List<Plot> logs() {
    return List.of(
        log("Vp", "m/s", Rock::vp),
        log("Vs", "m/s", Rock::vs),
        log("Density", "g/cm³", Rock::rho),
        log("Vp/Vs", "ratio", rock -> rock.vp() / rock.vs()));
  }

  /** The stacks side by side, at one gain for all fluids. */
  Plot synthetic(PoreFluid fluid) {
    FluidSynthetic synthetic = feasibility.with(fluid).synthetic();
    Sampling axis = synthetic.times();
    double[] times = IntStream.range(0, axis.count()).mapToDouble(axis::at).toArray();
    List<AngleStack> stacks = feasibility.survey().stacks();
    Plot plot =
        new Plot(
                "With " + fluid.id(),
                new Axis("Stack", 0.05, stacks.size() + 0.95, true),
                new Axis("Time from the top (ms)", axis.end(), axis.start()))
            .shade("reservoir", List.of(new Range(0, synthetic.base())), RESERVOIR);
    double gain = 0.8 / greatestAmplitude();
    for (int s = 0; s < stacks.size(); s++) {
      double[] swings = values(synthetic.traces().get(s), amplitude -> gain * amplitude);
      plot.wiggle("", new Wiggle(s + 1, swings, times, colour(fluid)));
    }
    return plot;
  }

  /** The greatest amplitude of any synthetic. */
  double greatestAmplitude() {
    return FLUIDS.stream()
        .flatMap(fluid -> feasibility.with(fluid).synthetic().traces().stream())
        .flatMap(List::stream)
        .mapToDouble(Math::abs)
        .reduce(Double.MIN_NORMAL, Math::max);
  }

  Plot amplitudes() {
    double[] stacked =
        feasibility.survey().stacks().stream()
            .filter(stack -> stack.mode() == WaveMode.PP)
            .mapToDouble(AngleStack::angle)
            .toArray();
    int widest =
        (int) Math.min(89, DoubleStream.of(stacked).map(a -> a + 2).reduce(WIDEST, Math::max));
    double[] angles = IntStream.rangeClosed(0, widest).asDoubleStream().toArray();
    double[] zeros = new double[angles.length];
    Plot plot =
        new Plot(
                "Amplitude against angle",
                new Axis("Incidence angle (degrees)", 0, widest),
                Axis.covering(
                    "PP reflection coefficient", all(fluid -> amplitudes(fluid, angles)), zeros))
            .curve("", angles, zeros, Canvas.Pen.thin(Plot.INK));
    for (PoreFluid fluid : FLUIDS) {
      plot.curve(fluid.id(), angles, amplitudes(fluid, angles), Canvas.Pen.solid(colour(fluid)))
          .dots("", stacked, amplitudes(fluid, stacked), colour(fluid), 4);
    }
    return plot;
  }

  Plot wedge(WedgeResponse wedge) {
    double[] metres = values(wedge.with(PoreFluid.BRINE), Reading::thickness);
    Function<PoreFluid, double[]> lows = f -> values(wedge.with(f), r -> r.value() - r.noise());
    Function<PoreFluid, double[]> highs = f -> values(wedge.with(f), r -> r.value() + r.noise());
    Function<PoreFluid, double[]> middles = f -> values(wedge.with(f), Reading::value);
    Plot plot =
        new Plot(
            FluidAnswer.name(wedge.form()),
            new Axis("Thickness of sand (m)", 0, metres[metres.length - 1]),
            Axis.covering("Value at the top", all(lows), all(highs), all(middles)));
    for (PoreFluid fluid : FLUIDS) {
      plot.band(metres, lows.apply(fluid), highs.apply(fluid), colour(fluid))
          .curve(fluid.id(), metres, middles.apply(fluid), Canvas.Pen.solid(colour(fluid)));
    }
    if (wedge.equals(feasibility.best())) {
      feasibility
          .leastThickness(PoreFluid.GAS)
          .ifPresent(
              least -> plot.mark(format("%.0f m", least), least, Canvas.Pen.dashed(Plot.INK)));
    }
    return plot;
  }

  /** A property of the reservoir as oil or gas replaces its brine. */
  Plot saturation(String name, String label, ToDoubleFunction<Rock> property) {
    Function<PoreFluid, double[]> curve =
        fluid ->
            values(feasibility.with(fluid).bySaturation(), s -> property.applyAsDouble(s.rock()));
    Plot plot =
        new Plot(
            name + " against saturation",
            new Axis("Hydrocarbon saturation", 0, 1),
            Axis.covering(label, all(curve)));
    for (PoreFluid fluid : List.of(PoreFluid.OIL, PoreFluid.GAS)) {
      plot.curve(
          fluid.id(),
          values(feasibility.with(fluid).bySaturation(), Saturated::saturation),
          curve.apply(fluid),
          Canvas.Pen.solid(colour(fluid)));
    }
    return plot.mark("modelled", feasibility.logs().saturation(), Canvas.Pen.dashed(Plot.INK));
  }

  private Plot log(String name, String unit, ToDoubleFunction<Rock> property) {
    Range reservoir = feasibility.logs().reservoir();
    WellLog wet = feasibility.with(PoreFluid.BRINE).log();
    double around = Math.max(AROUND, reservoir.length() / 2);
    Range shown =
        new Range(
            Math.max(wet.top(), reservoir.from() - around),
            Math.min(wet.base(), reservoir.to() + around));
    Function<PoreFluid, double[]> curve =
        fluid ->
            along(
                fluid, shown, s -> s.isComplete() ? property.applyAsDouble(s.rock()) : Double.NaN);
    Plot plot =
        new Plot(
            name, Axis.covering(unit, all(curve)), new Axis("Depth (m)", shown.to(), shown.from()));
    // Brine comes last, to cover the others where nothing was substituted.
    for (PoreFluid fluid : List.of(PoreFluid.GAS, PoreFluid.OIL, PoreFluid.BRINE)) {
      plot.curve(
          fluid.id(),
          curve.apply(fluid),
          along(fluid, shown, WellLog.Sample::depth),
          Canvas.Pen.thin(colour(fluid)));
    }
    return plot.shade("reservoir", List.of(reservoir), RESERVOIR);
  }

  /** A value for each sample within some depths, and NaN at each gap. */
  private double[] along(PoreFluid fluid, Range depths, ToDoubleFunction<WellLog.Sample> value) {
    return feasibility.with(fluid).log().samples().stream()
        .filter(sample -> depths.contains(sample.depth()))
        .flatMapToDouble(
            sample ->
                sample.afterGap()
                    ? DoubleStream.of(Double.NaN, value.applyAsDouble(sample))
                    : DoubleStream.of(value.applyAsDouble(sample)))
        .toArray();
  }

  private double[] amplitudes(PoreFluid fluid, double[] angles) {
    return DoubleStream.of(angles).map(feasibility.with(fluid)::amplitude).toArray();
  }

  private static double[] all(Function<PoreFluid, double[]> curve) {
    return FLUIDS.stream().map(curve).flatMapToDouble(DoubleStream::of).toArray();
  }

  private static <T> double[] values(List<T> items, ToDoubleFunction<T> value) {
    return items.stream().mapToDouble(value).toArray();
  }

  private static int colour(PoreFluid fluid) {
    return switch (fluid) {
      case BRINE -> Plot.series(0);
      case OIL -> Plot.series(2);
      case GAS -> Plot.series(1);
    };
  }
}
