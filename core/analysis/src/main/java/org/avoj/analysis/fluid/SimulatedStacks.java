package org.avoj.analysis.fluid;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.avoj.analysis.model.Synthetic;
import org.avoj.api.AngleStack;
import org.avoj.api.Attribute;
import org.avoj.api.AttributeReader;
import org.avoj.api.Kernels;
import org.avoj.api.NoiseSpectrum;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.api.Settings;
import org.avoj.api.StackSource;
import org.avoj.physics.Reflector;
import org.avoj.physics.Rock;
import org.avoj.signal.Coverage;
import org.avoj.signal.Reflectivity;
import org.avoj.signal.Resampler;

/**
 * What a survey would record of some pseudo-wells, as one long trace of each stack: through its
 * wavelets, with its noise and with the errors of its scales.
 */
final class SimulatedStacks implements StackSource {
  private static final Position ANYWHERE = new Position(0, 0);

  /** The time between the tops of two wells, in ms. */
  private static final double PERIOD = PseudoWells.LENGTH * TimedRocks.CELL_MS;

  /** A pick misses the top by up to this many ms. */
  private static final double PICK_ERROR = 2;

  private static final double NOISE_FILTER_MS = 100;

  private final FluidSurvey survey;
  private final Sampling axis;
  private final double[][] traces;
  private final double[] picks;

  /** An interface at a two-way time in ms. */
  record Event(double time, Reflector reflector) {}

  SimulatedStacks(FluidSurvey survey, PseudoWells wells, PoreFluid fluid, Random random) {
    this(survey, wells.count(), events(wells.with(fluid)));
    disturb(random);
  }

  /** Some wells without noise or errors, each with its top at {@link #topOf}. */
  SimulatedStacks(FluidSurvey survey, int wells, List<Event> events) {
    this.survey = survey;
    axis = new Sampling(0, survey.step(), (int) (wells * PERIOD / survey.step()));
    picks = IntStream.range(0, wells).mapToDouble(SimulatedStacks::topOf).toArray();
    traces =
        survey.stacks().stream()
            .map(stack -> trace(stack, events, axis, -survey.delay()))
            .toArray(double[][]::new);
  }

  /** The time of the reservoir's top in one of the wells, in ms. */
  static double topOf(int well) {
    return (well + 0.5) * PERIOD;
  }

  /** Adds the noise, and the errors of the scales and of the picks. */
  void disturb(Random random) {
    Arrays.setAll(picks, w -> picks[w] + random.nextDouble(-PICK_ERROR, PICK_ERROR));
    double[] common = gaussians(picks.length, random);
    double[] white = gaussians(axis.count(), random);
    List<AngleStack> stacks = survey.stacks();

    for (int s = 0; s < traces.length; s++) {
      AngleStack stack = stacks.get(s);
      white = mixed(white, s == 0 ? 0 : noiseCorrelation(stacks.get(s - 1), stack), random);
      AngleStack.ScaleError error = stack.scaleError().orElse(new AngleStack.ScaleError(0, 0));
      double[] errors = mixed(common, Math.sqrt(Math.max(0, error.correlation())), random);

      double[] noise = convolved(white, noiseFilter(stack.noise().orElseThrow()));
      for (int i = 0; i < noise.length; i++) {
        int well = Math.min(errors.length - 1, (int) (axis.at(i) / PERIOD));
        traces[s][i] = traces[s][i] * Math.exp(error.sigma() * errors[well]) + noise[i];
      }
    }
  }

  static Sampling axisOf(List<Rock> cells, double step) {
    return new Sampling(0, step, (int) (cells.size() * TimedRocks.CELL_MS / step));
  }

  /** The stored amplitudes of some cells without noise, later by a delay in ms. */
  static double[] signal(AngleStack stack, List<Rock> cells, Sampling axis, double delay) {
    return trace(stack, events(cells), axis, delay);
  }

  /** The stored amplitudes of some events without noise, later by a delay in ms. */
  static double[] trace(AngleStack stack, List<Event> events, Sampling axis, double delay) {
    AngleStack atMeanAngle = AngleStack.of("", stack.mode(), stack.angle(), stack.angle());
    List<Reflectivity.Spike> spikes =
        events.stream()
            .map(
                event ->
                    new Reflectivity.Spike(
                        event.time(), Synthetic.coefficient(atMeanAngle, event.reflector())))
            .toList();
    return convolved(
        new Reflectivity(spikes, new Coverage(List.of())).sampled(axis, delay),
        stack.wavelet().orElseThrow().samples());
  }

  /** The main output of an attribute at the pick of each well; empty if it cannot run. */
  Optional<double[]> atTops(Attribute attribute, Settings settings) {
    Settings tied = settings.withTrend(survey.trend());
    if (!Kernels.availability(attribute, stacks(), tied).isAvailable()) {
      return Optional.empty();
    }
    float[] values = AttributeReader.open(attribute, tied, this).read(ANYWHERE)[0];
    Resampler between = new Resampler(values.length).load(values);
    return Optional.of(
        DoubleStream.of(picks).map(pick -> between.at(axis.indexOf(pick))).toArray());
  }

  @Override
  public List<AngleStack> stacks() {
    return survey.stacks();
  }

  @Override
  public Sampling sampling() {
    return axis;
  }

  @Override
  public boolean read(int stack, Position position, float[] samples) {
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (float) traces[stack][i];
    }
    return true;
  }

  private static List<Event> events(List<Rock> cells) {
    return IntStream.range(1, cells.size())
        .mapToObj(
            k -> new Event(k * TimedRocks.CELL_MS, new Reflector(cells.get(k - 1), cells.get(k))))
        .toList();
  }

  private double noiseCorrelation(AngleStack one, AngleStack other) {
    return one.mode() == other.mode()
        ? survey.allowance().noiseCorrelationAt(Math.abs(one.angle() - other.angle()))
        : 0;
  }

  /** The zero-phase filter that gives white noise of variance 1 a spectrum, times the allowance. */
  private double[] noiseFilter(NoiseSpectrum spectrum) {
    double nyquist = 500 / axis.step();
    int half = (int) (NOISE_FILTER_MS / axis.step());
    double[] gains =
        IntStream.range(0, half)
            .mapToDouble(
                k ->
                    Math.sqrt(
                        survey.allowance().noiseFactor()
                            * nyquist
                            * spectrum.at((k + 0.5) * nyquist / half)))
            .toArray();
    return IntStream.range(1 - half, half)
        .mapToDouble(
            lag ->
                IntStream.range(0, half)
                        .mapToDouble(k -> gains[k] * Math.cos(Math.PI * (k + 0.5) * lag / half))
                        .sum()
                    / half)
        .toArray();
  }

  private static double[] convolved(double[] series, double[] taps) {
    int half = taps.length / 2;
    return Arrays.copyOfRange(MathArrays.convolve(series, taps), half, half + series.length);
  }

  /** New Gaussians, which have a correlation with some others. */
  private static double[] mixed(double[] others, double correlation, Random random) {
    double own = Math.sqrt(1 - correlation * correlation);
    return DoubleStream.of(others)
        .map(other -> correlation * other + own * random.nextGaussian())
        .toArray();
  }

  private static double[] gaussians(int count, Random random) {
    return DoubleStream.generate(random::nextGaussian).limit(count).toArray();
  }
}
