package org.avoj.analysis.attribute;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import org.avoj.analysis.condition.PreparedSurvey;
import org.avoj.api.AngleStack;
import org.avoj.api.AttributeReader;
import org.avoj.api.Position;
import org.avoj.api.Quantity;
import org.avoj.api.RockTrend;
import org.avoj.api.Sampling;
import org.avoj.api.Settings;
import org.avoj.api.StackSource;
import org.avoj.api.Variation;
import org.avoj.signal.Range;
import org.avoj.survey.field.Field;

/**
 * The adapter of a prepared survey, for batch runs and the viewer. It lends the conditioned traces
 * that it was last handed, so its callers read in blocks or from a cache. It serves one thread.
 */
public final class SurveySource implements StackSource {
  private final PreparedSurvey prepared;
  private final Range times;
  private final Map<Quantity, Optional<Field>> fields = new HashMap<>();
  private final Function<Quantity, Optional<Field>> lookUp;
  private float[][] traces = {};
  private Sampling axis;
  private int from;
  private int to;

  /** Once a stretch has been read, the reader's auxiliary traces are no longer whole. */
  private boolean hasHeldStretch;

  /** A source for results at some times. */
  public SurveySource(PreparedSurvey prepared, Range times) {
    this.prepared = prepared;
    this.times = times;
    lookUp = prepared::auxiliary;
    axis = prepared.survey().sampling();
  }

  /** Settings that take from the survey all that it can give, but for the fixed quantities. */
  public Settings complete(Settings settings, Set<Quantity> fixed) {
    OptionalDouble vpvs = prepared.vpvs().map(Field::constant).orElse(OptionalDouble.empty());
    boolean takesConstant = vpvs.isPresent() && !fixed.contains(Quantity.VPVS);
    return AttributeReader.following(
        this, takesConstant ? settings.with(Quantity.VPVS, vpvs.getAsDouble()) : settings, fixed);
  }

  /** Takes the traces to lend, their axis, and the samples at which auxiliaries are needed. */
  void hold(float[][] traces, Sampling axis, int from, int to) {
    this.traces = traces;
    this.axis = axis;
    this.from = from;
    this.to = to;
    hasHeldStretch |= to - from < axis.count();
  }

  @Override
  public List<AngleStack> stacks() {
    return prepared.stacks();
  }

  @Override
  public Sampling sampling() {
    return prepared.survey().sampling();
  }

  @Override
  public Sampling samplingAt(Position position) {
    return axis;
  }

  @Override
  public float[] lend(int stack, Position position) {
    return traces[stack];
  }

  @Override
  public boolean read(int stack, Position position, float[] samples) {
    System.arraycopy(traces[stack], 0, samples, 0, samples.length);
    return true;
  }

  @Override
  public Optional<RockTrend> trend() {
    return prepared.scales().control().trend();
  }

  @Override
  public boolean supplies(Quantity quantity) {
    return field(quantity).isPresent();
  }

  @Override
  public Optional<Variation> variation(Quantity quantity) {
    return field(quantity)
        .filter(field -> field.constant().isEmpty())
        .map(field -> field.range(times))
        .map(range -> new Variation(quantity, range.from(), range.to()));
  }

  @Override
  public boolean isSameEverywhere(Quantity quantity) {
    Optional<Field> field = field(quantity);
    return !hasHeldStretch && field.isPresent() && !field.get().variesLaterally();
  }

  @Override
  public boolean readAuxiliary(Quantity quantity, Position position, float[] samples) {
    Optional<Field> field = field(quantity);
    if (field.isPresent() && to - from == axis.count()) {
      field.get().read(position, axis, samples);
    } else if (field.isPresent()) {
      field.get().read(position, new Sampling(axis.at(from), axis.step(), to - from), samples);
      System.arraycopy(samples, 0, samples, from, to - from);
    }
    return field.isPresent();
  }

  private Optional<Field> field(Quantity quantity) {
    return fields.computeIfAbsent(quantity, lookUp);
  }
}
