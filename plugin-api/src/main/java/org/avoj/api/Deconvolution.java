package org.avoj.api;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.avoj.api.internal.FiniteFilter;
import org.avoj.api.internal.Holes;
import org.jspecify.annotations.Nullable;

/**
 * Makes stacks zero-phase and alike, given their wavelets and noise.
 *
 * <p>The stacks of each wave mode get one spectrum: the band in which all have more signal than
 * noise. An isolated reflector keeps its coefficient, and so its change with angle. It comes to lie
 * where its envelope peaks on the mode's nearest-angle stack, so picked horizons still apply.
 *
 * <p>A deconvolution may be shared between threads.
 */
public final class Deconvolution {
  private final List<PulseShaping.Shaped> shaped;
  private final int samples;

  /** Deconvolves traces in place. It allocates nothing, and serves one thread. */
  public interface Filter {
    /**
     * Replaces samples {@code from} to {@code to - 1} of a whole trace, of which it reads {@link
     * Deconvolution#margin()} more on each side. NaN counts as silence, and stays NaN.
     *
     * @param stack an index into {@link Deconvolution#stacks()}
     */
    void apply(int stack, float[] trace, int from, int to);
  }

  private Deconvolution(List<PulseShaping.Shaped> shaped, int samples) {
    this.shaped = shaped;
    this.samples = samples;
  }

  /**
   * Designs a filter for each stack, for traces in ms.
   *
   * @throws BadInputException if a stack lacks its wavelet or its noise
   */
  public static Deconvolution of(List<AngleStack> stacks, Sampling sampling) {
    Map<WaveMode, PulseShaping> byMode = new EnumMap<>(WaveMode.class);
    stacks.stream()
        .collect(Collectors.groupingBy(AngleStack::mode))
        .forEach((mode, members) -> byMode.put(mode, new PulseShaping(members, sampling.step())));
    return new Deconvolution(
        stacks.stream()
            .map(stack -> Objects.requireNonNull(byMode.get(stack.mode())).shape(stack))
            .toList(),
        sampling.count());
  }

  /**
   * A source of another's stacks, deconvolved. It serves one thread. A sample is undefined if the
   * filter reaches from it to a NaN between a trace's data.
   *
   * @throws BadInputException if a stack lacks its wavelet or its noise
   */
  public static StackSource wrap(StackSource source) {
    return new Deconvolved(source);
  }

  /**
   * The stacks as kernels must be told of them afterwards. The scales and their errors are as
   * before. The noise is the filtered noise, and each wavelet is symmetric about the delay of the
   * nearest-angle stack, with a peak of one over the scale.
   */
  public List<AngleStack> stacks() {
    return shaped.stream().map(PulseShaping.Shaped::stack).toList();
  }

  /** How many samples above and below a stretch are read in order to deconvolve it. */
  public int margin() {
    return shaped.stream().mapToInt(one -> one.taps().length / 2).max().orElse(0);
  }

  /** A filter for one thread. */
  public Filter newFilter() {
    return newFilter(samples);
  }

  /** A filter for one thread, for traces of another length at the same interval. */
  public Filter newFilter(int length) {
    FiniteFilter filter = new FiniteFilter(length, margin());
    return (stack, trace, from, to) -> filter.apply(shaped.get(stack).taps(), trace, from, to);
  }

  /** Lends no trace, since each is filtered in the reader's own array. */
  private static final class Deconvolved implements StackSource {
    private final StackSource stored;
    private final Deconvolution deconvolution;
    private final Holes holes = new Holes();
    private Filter filter;
    private int length;

    Deconvolved(StackSource stored) {
      this.stored = stored;
      deconvolution = of(stored.stacks(), stored.sampling());
      filter = deconvolution.newFilter();
      length = deconvolution.samples;
    }

    @Override
    public List<AngleStack> stacks() {
      return deconvolution.stacks();
    }

    @Override
    public Sampling sampling() {
      return stored.sampling();
    }

    @Override
    public boolean read(int stack, Position position, float[] samples) {
      if (!stored.read(stack, position, samples)) {
        return false;
      }
      if (samples.length != length) {
        length = samples.length;
        filter = deconvolution.newFilter(length);
      }
      holes.find(samples);
      filter.apply(stack, samples, 0, length);
      holes.blank(samples, deconvolution.margin());
      return true;
    }

    @Override
    public @Nullable Sampling samplingAt(Position position) {
      return stored.samplingAt(position);
    }

    @Override
    public Optional<RockTrend> trend() {
      return stored.trend();
    }

    @Override
    public boolean supplies(Quantity quantity) {
      return stored.supplies(quantity);
    }

    @Override
    public Optional<Variation> variation(Quantity quantity) {
      return stored.variation(quantity);
    }

    @Override
    public boolean isSameEverywhere(Quantity quantity) {
      return stored.isSameEverywhere(quantity);
    }

    @Override
    public boolean readAuxiliary(Quantity quantity, Position position, float[] samples) {
      return stored.readAuxiliary(quantity, position, samples);
    }
  }
}
