package org.avoj.analysis.map;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.analysis.attribute.AttributeInstance;
import org.avoj.analysis.attribute.Calculator;
import org.avoj.analysis.attribute.UsualStacks;
import org.avoj.analysis.condition.PreparedSurvey;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.signal.Resampler;
import org.avoj.survey.horizon.Surface;
import org.avoj.survey.stack.SurveyReader;
import org.jspecify.annotations.Nullable;

/**
 * Computes attributes at or around one time on a trace, reading only the samples near it. It serves
 * one thread.
 *
 * <p>The stacks are interpolated to that time and the kernels run on the result. Interpolating the
 * attributes instead would be wrong for classes, and poor for anything that is not linear.
 */
public final class HorizonSampler {
  /** Between samples, the extremum is sought at this many places. */
  private static final int FINE_STEPS = 8;

  /** How far beyond its ends, in samples, a pick still lies on a trace. */
  private static final double END_ROUNDING = 1e-3;

  private final PreparedSurvey prepared;
  private final int shown;
  private final Snap snap;
  private final Sampling axis;
  private final int[] stacks;
  private @Nullable SurveyReader reader;
  private final Calculator calculator;
  private final Extractor extractor;
  private final int snappedOn;

  /** How many samples on either side of a pick are read. */
  private final int reach;

  /** By stack, the traces as they are interpolated for the kernels. */
  private final float[][] levels;

  /** The usual stacks of each computed volume. */
  private final List<UsualStacks> usual;

  /** A resampler for each stack. */
  private final Resampler[] resamplers;

  /**
   * What lies at one pick.
   *
   * @param time after snapping
   * @param amplitude of the chosen stack, scaled
   * @param outputs one for each volume of each attribute
   * @param isCutShort whether an output is undefined for want of only a part of its window
   * @param onStandIns the outputs that rest on stand-in stacks, anywhere in their window
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Reading(
      float time, float amplitude, float[] outputs, boolean isCutShort, BitSet onStandIns) {}

  /** Samples one stack, by its index, and any attributes. */
  public HorizonSampler(
      PreparedSurvey prepared,
      List<AttributeInstance> instances,
      int shown,
      Snap snap,
      Optional<Extraction> extraction) {
    this.shown = shown;
    this.prepared = prepared;
    this.snap = snap;
    axis = prepared.survey().sampling();
    snappedOn = snap.stackIn(prepared.survey());
    stacks =
        Stream.concat(
                Stream.of(prepared.survey().nearest(), snappedOn, shown),
                instances.stream().flatMap(p -> p.availability().stacksRead().stream()))
            .distinct()
            .mapToInt(Integer::intValue)
            .toArray();
    extractor = new Extractor(instances, extraction, axis);
    calculator = new Calculator(prepared, extractor.computed());

    int search =
        snap.movesPicks() ? (int) Math.min(axis.count(), snap.window() / axis.step() + 2) : 0;
    reach = search + extractor.reach() + calculator.margin() + Resampler.REACH + 1;
    levels = new float[prepared.stacks().size()][axis.count()];
    Stream.of(levels).forEach(level -> Arrays.fill(level, Float.NaN));
    usual =
        extractor.computed().stream()
            .flatMap(instance -> instance.volumes().stream())
            .map(volume -> new UsualStacks(volume.instance()))
            .toList();
    resamplers =
        prepared.stacks().stream()
            .map(stack -> new Resampler(axis.count()))
            .toArray(Resampler[]::new);
  }

  /** Only snaps, and gives the amplitude of the stack that it snaps on. */
  public static HorizonSampler snapping(PreparedSurvey prepared, Snap snap) {
    return new HorizonSampler(
        prepared, List.of(), snap.stackIn(prepared.survey()), snap, Optional.empty());
  }

  /** What lies at the pick of a position; nothing if there is none, or nothing to snap to. */
  public Optional<Reading> sample(Position position, Surface horizon) {
    double time = horizon.at(position);
    if (Double.isNaN(time)) {
      return Optional.empty();
    }
    if (reader == null) {
      reader = prepared.newReader(stacks(), 1);
    }
    return sample(position, time, reader.read(position, from(time), to(time), prepared.probe()));
  }

  /**
   * What lies at a time on conditioned traces, valid {@link #from} one sample {@link #to} another.
   * They are not changed.
   */
  Optional<Reading> sample(Position position, double time, float[][] traces) {
    for (int s : stacks) {
      resamplers[s].load(traces[s], from(time), to(time));
    }
    double picked = axis.indexOf(time);
    double index = snap.movesPicks() ? snapped(traces[snappedOn], picked) : picked;
    if (Double.isNaN(index)) {
      return Optional.empty();
    }
    float amplitude = resamplers[shown].at(index) * (float) prepared.stacks().get(shown).scale();
    Extractor.Values values = extractor.extract(offset -> levelAt(position, index + offset));
    return Optional.of(
        new Reading(
            (float) axis.at(index),
            amplitude,
            values.outputs(),
            values.isCutShort(),
            values.onStandIns()));
  }

  /** The stacks that it reads. */
  List<Integer> stacks() {
    return IntStream.of(stacks).boxed().toList();
  }

  /** The first sample that a pick at a time needs. */
  int from(double time) {
    return Math.max(0, (int) axis.indexOf(time) - reach);
  }

  /** One past the last sample that a pick at a time needs. */
  int to(double time) {
    return Math.min(axis.count(), (int) axis.indexOf(time) + reach + 1);
  }

  /** The time of a pick after snapping, or NaN. */
  public double timeAt(Position position, Surface horizon) {
    return sample(position, horizon).map(Reading::time).orElse(Float.NaN);
  }

  public Calculator calculator() {
    return calculator;
  }

  /** The attributes as its calculator has them. */
  public List<AttributeInstance> instances() {
    return extractor.computed();
  }

  /** How many samples its kernels compute, and count, for each pick. */
  int samplesPerPick() {
    return extractor.samplesPerPick();
  }

  /** The outputs at a fractional index. Beyond the ends of the traces, all is undefined. */
  private Extractor.Level levelAt(Position position, double index) {
    int sample = (int) Math.max(0, Math.min(axis.count() - 1, Math.round(index)));
    int end = Math.min(axis.count(), sample + calculator.margin() + 1);
    for (int s : stacks) {
      for (int i = Math.max(0, sample - calculator.margin()); i < end; i++) {
        levels[s][i] = resamplers[s].at(i + index - sample);
      }
    }
    float[][] results = calculator.computeAt(position, levels, sample, index);
    boolean isOnTrace = index > -END_ROUNDING && index < axis.count() - 1 + END_ROUNDING;
    float[] outputs = new float[results.length];
    BitSet onStandIns = new BitSet();
    for (int v = 0; v < results.length; v++) {
      outputs[v] = isOnTrace ? results[v][sample] : Float.NaN;
      onStandIns.set(v, usual.get(v).areStoodInFor(levels, sample, outputs[v]));
    }
    return new Extractor.Level(outputs, onStandIns);
  }

  private double snapped(float[] trace, double picked) {
    double window = snap.window() / axis.step();
    double best = Double.NaN;
    for (int i = Math.max(1, (int) (picked - window));
        i <= Math.min(trace.length - 2, picked + window + 1);
        i++) {
      float sign = Math.signum(trace[i]);
      boolean wanted = snap.target() != (sign > 0 ? Snap.Target.TROUGH : Snap.Target.PEAK);
      if (wanted
          && sign * trace[i] > sign * trace[i - 1]
          && sign * trace[i] >= sign * trace[i + 1]) {
        double extremum = refined(i, sign);
        if (Math.abs(extremum - picked) <= window
            && !(Math.abs(extremum - picked) >= Math.abs(best - picked))) {
          best = extremum;
        }
      }
    }
    return best;
  }

  private double refined(int sample, float sign) {
    double[] fine = new double[2 * FINE_STEPS + 1];
    int top = 0;
    for (int k = 0; k < fine.length; k++) {
      fine[k] = sign * resamplers[snappedOn].at(sample + (double) (k - FINE_STEPS) / FINE_STEPS);
      top = fine[k] > fine[top] ? k : top;
    }
    return sample + (top - FINE_STEPS + Resampler.vertex(fine, top)) / FINE_STEPS;
  }
}
