package org.avoj.survey.stack;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.avoj.api.Position;
import org.avoj.api.PsTime;
import org.avoj.api.Sampling;
import org.avoj.signal.Range;
import org.avoj.signal.Subsample;
import org.avoj.survey.field.Field;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.RefusalException;
import org.avoj.survey.well.PsAnchor;

/**
 * The PS time at each place of a survey. It may be shared between threads.
 *
 * <p>It follows a field of Vp/Vs, corrected so that it agrees with each anchor down to the base of
 * that well's logs. Between wells, corrections are weighted by the inverse square of the distance
 * in line numbers.
 */
public final class Registration {
  private static final double STEP_MS = 4;
  private static final int SAMPLED_POSITIONS = 64;

  private final Field field;
  private final Sampling times;
  private final List<PsAnchor> anchors;
  private final List<double[]> corrections;

  /** Registers PP times from zero down to {@code end}, in ms. */
  public Registration(Field field, double end, List<PsAnchor> anchors) {
    this.field = field;
    this.anchors = List.copyOf(anchors);
    times = new Sampling(0, STEP_MS, (int) (Math.max(0, end) / STEP_MS) + 2);
    corrections = anchors.stream().map(this::correction).toList();
  }

  /** This registration with other anchors. */
  public Registration anchoredAt(List<PsAnchor> others) {
    return new Registration(field, times.end(), others);
  }

  /** The Vp/Vs before any anchor corrects it. */
  public Field field() {
    return field;
  }

  public List<PsAnchor> anchors() {
    return anchors;
  }

  /** If not, one reading serves all traces. */
  boolean variesLaterally() {
    return field.variesLaterally() || anchors.size() > 1;
  }

  /** The PS time at a position, unless the field has no value there at any time. */
  public Optional<PsTime> at(Position position) {
    return vpvsAt(position).map(vpvs -> PsTime.of(times, corrected(vpvs, position)));
  }

  /** The PS times at some traces all over a stack; never none. */
  public List<PsTime> over(StoredStack stack) {
    List<PsTime> found =
        IntStream.of(Subsample.over(stack.index().size(), SAMPLED_POSITIONS))
            .mapToObj(stack.index()::positionAt)
            .flatMap(position -> at(position).stream())
            .toList();
    if (found.isEmpty()) {
      throw new RefusalException(
          "The Vp/Vs has no values at the traces of %s, so PS time is unknown. Check %s.",
          stack.stack(), JobKey.VPVS);
    }
    return found;
  }

  /** The PP times that a stack in PS time reaches, here or there. */
  public Range ppTimesOf(StoredStack stack) {
    Sampling own = stack.file().sampling();
    List<PsTime> found = over(stack);
    return new Range(
        found.stream().mapToDouble(time -> time.ppTime(own.start())).min().orElseThrow(),
        found.stream().mapToDouble(time -> time.ppTime(own.end())).max().orElseThrow());
  }

  /** The first PP time at which the field has a value of its own at a place; NaN if it has none. */
  public double knownFrom(Position position) {
    float[] values = read(position);
    return IntStream.range(0, values.length)
        .filter(i -> !Float.isNaN(values[i]))
        .mapToDouble(times::at)
        .filter(time -> time >= field.times().from())
        .findFirst()
        .orElse(Double.NaN);
  }

  private float[] read(Position position) {
    float[] values = new float[times.count()];
    field.read(position, times, values);
    return values;
  }

  /** An unknown value is the last known one above it, or else the first. */
  private Optional<double[]> vpvsAt(Position position) {
    float[] values = read(position);
    double known =
        IntStream.range(0, values.length)
            .mapToDouble(i -> values[i])
            .filter(Double::isFinite)
            .findFirst()
            .orElse(Double.NaN);
    double[] vpvs = new double[values.length];
    for (int i = 0; i < vpvs.length; i++) {
      known = Float.isFinite(values[i]) ? values[i] : known;
      vpvs[i] = known;
    }
    return Double.isNaN(known) ? Optional.empty() : Optional.of(vpvs);
  }

  private double[] corrected(double[] vpvs, Position position) {
    double[] weights =
        anchors.stream().mapToDouble(anchor -> weight(anchor.position(), position)).toArray();
    double total = DoubleStream.of(weights).sum();
    for (int i = 0; i < vpvs.length; i++) {
      for (int k = 0; k < weights.length; k++) {
        vpvs[i] += weights[k] / total * corrections.get(k)[i];
      }
      vpvs[i] = Math.max(1, vpvs[i]);
    }
    return vpvs;
  }

  private static double weight(Position well, Position position) {
    return 1
        / (1e-6
            + Math.pow(well.inline() - position.inline(), 2)
            + Math.pow(well.crossline() - position.crossline(), 2));
  }

  /** A well knows only the average of its overburden, so the field keeps its shape there. */
  private double[] correction(PsAnchor anchor) {
    double[] vpvs =
        vpvsAt(anchor.position())
            .orElseThrow(
                () ->
                    new RefusalException(
                        "The Vp/Vs has no value at %s, where the PS stacks were tied. Give %s a"
                            + " cube that covers the well, or leave it out.",
                        anchor.well(), JobKey.VPVS));
    double[] misfit =
        IntStream.range(0, vpvs.length)
            .mapToDouble(
                i -> times.at(i) > anchor.times().to() ? 0 : anchor.vpvsAt(times.at(i)) - vpvs[i])
            .toArray();
    int above = (int) Math.min(misfit.length, Math.ceil(times.indexOf(anchor.times().from())));
    // The sample at time zero stands for half an interval.
    double mean = (Arrays.stream(misfit, 0, above).sum() - misfit[0] / 2) / (above - 0.5);
    Arrays.fill(misfit, 0, above, mean);
    return misfit;
  }
}
