package org.avoj.api;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The adapter that a host implements to supply its angle stacks.
 *
 * <p>An {@link AttributeReader} calls it only on the thread that calls the reader, so it need be
 * thread-safe only if readers on several threads share it.
 */
public interface StackSource {
  /** The stacks, in an order that does not change. */
  List<AngleStack> stacks();

  /** The vertical axis that all stacks share. */
  Sampling sampling();

  /**
   * Reads one trace as stored, without its scale, and with NaN where it is muted or undefined.
   *
   * @param stack an index into {@link #stacks()}
   * @param position where the trace is
   * @param samples to be filled; as long as the axis says
   * @return false if the stack has no trace there, in which case {@code samples} is ignored
   */
  boolean read(int stack, Position position, float[] samples);

  /**
   * The source's own array of a trace, to spare the copy that {@link #read} makes; by default null,
   * to have it read. The array is never modified, and is used only until the reader returns.
   */
  default float @Nullable [] lend(int stack, Position position) {
    return null;
  }

  /**
   * The axis of the traces at a position, for a host that is handed stretches whose start or length
   * changes. It has the step of {@link #sampling()}. By default null, which stands for that axis.
   */
  default @Nullable Sampling samplingAt(Position position) {
    return null;
  }

  /**
   * The wells' rocks against two-way time. Unless the methods below are overridden, the trend gives
   * the auxiliary traces: Vp, Vs, density, Vp/Vs and the error of Vp/Vs.
   */
  default Optional<RockTrend> trend() {
    return Optional.empty();
  }

  /** Whether {@link #readAuxiliary} has a quantity, for {@link AttributeReader#following}. */
  default boolean supplies(Quantity quantity) {
    return trend().isPresent() && TrendTraces.has(quantity);
  }

  /** The range of a parameter's quantity over what will be read; empty if it does not vary. */
  default Optional<Variation> variation(Quantity quantity) {
    return trend().flatMap(trend -> TrendTraces.variation(trend, quantity));
  }

  /** Whether one reading of an auxiliary trace serves all positions that have the same axis. */
  default boolean isSameEverywhere(Quantity quantity) {
    return false;
  }

  /**
   * Reads a quantity that {@link Settings#varies}, on the stacks' axis and with NaN where it is
   * unknown. By default a source has only those of its {@link #trend()}.
   *
   * @return false if it is unknown at this position, in which case {@code samples} is ignored
   */
  default boolean readAuxiliary(Quantity quantity, Position position, float[] samples) {
    if (trend().isEmpty() || !TrendTraces.has(quantity)) {
      throw new BadInputException(
          "This host supplies no " + quantity + " that varies. Give one value.");
    }
    Sampling axis = Objects.requireNonNullElseGet(samplingAt(position), this::sampling);
    TrendTraces.read(trend().orElseThrow(), quantity, axis, samples);
    return true;
  }
}
