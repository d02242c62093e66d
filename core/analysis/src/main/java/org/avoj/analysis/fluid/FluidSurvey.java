package org.avoj.analysis.fluid;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.avoj.analysis.trend.Trends;
import org.avoj.api.AngleStack;
import org.avoj.api.FluidModel;
import org.avoj.api.NoiseSpectrum;
import org.avoj.api.Position;
import org.avoj.api.RockTrend;
import org.avoj.api.Sampling;
import org.avoj.api.Sectors;
import org.avoj.api.Wavelet;
import org.avoj.physics.Ricker;
import org.avoj.physics.Rock;
import org.avoj.survey.well.TimedCurve;
import org.avoj.survey.well.WellInTime;

/**
 * The survey that would look for a fluid: as it was tied, or as it is planned.
 *
 * @param stacks one for each angle, with its scale, wavelet and noise; all wavelets have one step
 */
public record FluidSurvey(List<AngleStack> stacks, RockTrend trend) {
  private static final double WAVELET_HALF_MS = 100;

  /** A planned survey's noise is just as stated, but its rocks still vary beyond the well's. */
  private static final RockTrend.Allowance PLANNED =
      new RockTrend.Allowance(1, 0, RockTrend.Allowance.ASSUMED.vpSpread());

  /** The stacks and the trend of a calibration. */
  public static FluidSurvey tied(List<AngleStack> stacks, RockTrend trend) {
    return new FluidSurvey(Sectors.of(stacks).averaged(), trend);
  }

  /**
   * Stacks with a Ricker wavelet, and noise of its colour.
   *
   * @param frequency the peak's, in hertz
   * @param signalToNoise the RMS of the nearest stack around the wet reservoir, over that of the
   *     noise
   */
  public static FluidSurvey planned(
      List<AngleStack> angles, double frequency, double signalToNoise, FluidLogs logs) {
    TimedRocks rocks = TimedRocks.of(logs);
    Ricker ricker = new Ricker(frequency);
    double step = frequency <= 35 ? 4 : frequency <= 70 ? 2 : 1;
    int half = (int) (Math.max(WAVELET_HALF_MS, 1500 / frequency) / step);
    Wavelet wavelet =
        Wavelet.of(
            step,
            IntStream.rangeClosed(-half, half).mapToDouble(k -> ricker.at(k * step)).toArray());
    AngleStack nearest =
        Collections.min(angles, Comparator.comparingDouble(AngleStack::angle)).withWavelet(wavelet);
    List<Rock> wet = new PseudoWells(rocks, 20, 0, new Random(1)).with(PoreFluid.BRINE);
    double[] signal = SimulatedStacks.signal(nearest, wet, SimulatedStacks.axisOf(wet, step), 0);
    double rms = Math.sqrt(StatUtils.sumSq(signal) / signal.length) / signalToNoise;
    NoiseSpectrum noise = coloured(rms, frequency, step);
    return new FluidSurvey(
        angles.stream()
            .map(stack -> stack.withWavelet(wavelet).withNoise(noise).withScaleError(0, 0))
            .toList(),
        trendOf(rocks).withAllowance(PLANNED));
  }

  /** The interval of its traces, in ms. */
  public double step() {
    return stacks.get(0).wavelet().orElseThrow().step();
  }

  /** How much later than a reflector attributes show it, in ms: the nearest stack's delay. */
  public double delay() {
    return Collections.min(
            stacks, Comparator.comparing(AngleStack::mode).thenComparingDouble(AngleStack::angle))
        .wavelet()
        .orElseThrow()
        .delay();
  }

  public RockTrend.Allowance allowance() {
    return trend.allowance().orElse(RockTrend.Allowance.ASSUMED);
  }

  public FluidSurvey with(FluidModel fluids) {
    return new FluidSurvey(stacks, trend.withFluids(fluids));
  }

  /** The Ricker's power, over a white floor of a hundredth of its peak. */
  private static NoiseSpectrum coloured(double rms, double frequency, double step) {
    int count = (int) (500 / step) + 1;
    double[] shape =
        IntStream.range(0, count)
            .mapToDouble(hertz -> Math.pow(hertz / frequency, 2))
            .map(x -> 0.01 + x * x * Math.exp(2 - 2 * x))
            .toArray();
    return NoiseSpectrum.of(1, MathArrays.scale(rms * rms / StatUtils.sum(shape), shape));
  }

  /** The trend of the wet log, on times that start at its top. */
  private static RockTrend trendOf(TimedRocks rocks) {
    List<Rock> wet = rocks.with(PoreFluid.BRINE);
    int perCell = (int) TimedRocks.CELL_MS;
    Sampling times = new Sampling(0, 1, perCell * wet.size());
    Function<ToDoubleFunction<Rock>, TimedCurve> curve =
        property ->
            TimedCurve.measured(
                IntStream.range(0, times.count())
                    .mapToDouble(ms -> property.applyAsDouble(wet.get(ms / perCell)))
                    .toArray());
    WellInTime well =
        new WellInTime(
            "",
            0,
            times,
            curve.apply(Rock::vp),
            curve.apply(Rock::vs),
            curve.apply(Rock::rho),
            curve.apply(rock -> Double.NaN),
            List.of(new WellInTime.Waypoint(0, new Position(0, 0), Optional.empty())),
            List.of());
    return Trends.of(List.of(well)).orElseThrow();
  }
}
