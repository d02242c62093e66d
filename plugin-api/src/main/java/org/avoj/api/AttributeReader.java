package org.avoj.api;

import static java.util.stream.Collectors.toMap;
import static org.avoj.api.internal.Words.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs attributes on a {@link StackSource}. It reads each stack and auxiliary trace once for all
 * its attributes, and lets their kernels share work. A reader serves one thread at a time.
 */
public final class AttributeReader {
  private static final double MAX_IMPOSSIBLE_SHARE = 0.01;

  private final StackSource source;
  private final Sampling usualAxis;
  private final List<Bound> attributes = new ArrayList<>();
  private final float[][] inputs;
  private final float[][] buffers;
  private int[] stacksRead = {};
  private Quantity[] varied = {};
  private TraceContext context = new TraceContext(Map.of());

  /** The axis of the last trace; null until the arrays have been made for these attributes. */
  private @Nullable Sampling loaded;

  /** A kernel, with slots for its own among the caller's output arrays. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Bound(String id, Kernel kernel, float[][] outputs) {}

  private AttributeReader(StackSource source) {
    this.source = source;
    usualAxis = source.sampling();
    inputs = new float[source.stacks().size()][];
    buffers = new float[inputs.length][];
  }

  /**
   * Binds an attribute to a host's stacks.
   *
   * @throws BadInputException with the reason, if the attribute is unavailable
   * @throws IllegalArgumentException if the settings are another attribute's
   */
  public static AttributeReader open(Attribute attribute, Settings settings, StackSource source) {
    return open(source).add(attribute, settings);
  }

  /** A reader of a host's stacks, to {@link #add} attributes to. */
  public static AttributeReader open(StackSource source) {
    return new AttributeReader(source);
  }

  /**
   * Settings that take what the attribute can use from a source: the wells' trend, its {@link
   * Descriptor#auxiliaries()}, a Vp/Vs that varies, and with that Vp/Vs its error.
   *
   * @param fixed the quantities whose parameters the user has set, which keep their values
   * @throws BadInputException if the attribute allows none of the source's values of Vp/Vs
   */
  public static Settings following(StackSource source, Settings settings, Set<Quantity> fixed) {
    Descriptor descriptor = settings.descriptor();
    Settings chosen = settings.trend().or(source::trend).map(settings::withTrend).orElse(settings);
    if (descriptor.parameterFor(Quantity.VPVS).isPresent() && !fixed.contains(Quantity.VPVS)) {
      Optional<Variation> vpvs = source.variation(Quantity.VPVS);
      if (vpvs.isPresent()) {
        chosen = chosen.varying(Quantity.VPVS, vpvs.get().least(), vpvs.get().greatest());
      }
    }
    for (Quantity auxiliary : descriptor.auxiliaries()) {
      chosen = source.supplies(auxiliary) ? chosen.varying(auxiliary) : chosen;
    }
    boolean errorVaries =
        chosen.varies(Quantity.VPVS)
            && !fixed.contains(Quantity.VPVS_SIGMA)
            && source.supplies(Quantity.VPVS_SIGMA);
    return errorVaries ? chosen.varying(Quantity.VPVS_SIGMA) : chosen;
  }

  /**
   * The first of some stacks that an attribute takes for reflection coefficients, although over 1%
   * of its scaled samples reach ±1. A host should refuse it: the kernel leaves out only those
   * samples, and the rest would look plausible.
   *
   * @param stacks indexes, usually {@link Availability#stacksRead()}
   * @param share for an index, the {@link #impossibleShare} of some traces of that stack
   */
  public static Optional<Integer> unscaledStack(
      Descriptor descriptor, List<Integer> stacks, IntToDoubleFunction share) {
    return stacks.stream()
        .filter(
            s -> descriptor.needsReflectivity() && share.applyAsDouble(s) > MAX_IMPOSSIBLE_SHARE)
        .findFirst();
  }

  /** The share of the live samples that reach ±1 once scaled. A lone spike counts as none. */
  public static double impossibleShare(float[] samples, double scale) {
    int live = 0;
    int impossible = 0;
    for (float sample : samples) {
      live += Float.isNaN(sample) ? 0 : 1;
      impossible += Math.abs(sample * scale) >= 1 ? 1 : 0;
    }
    return impossible < 2 ? 0 : (double) impossible / live;
  }

  /**
   * Binds one more attribute, whose outputs follow those of the earlier ones.
   *
   * @return this reader
   * @throws BadInputException with the reason, if the attribute is unavailable
   * @throws IllegalArgumentException if the settings are another attribute's
   */
  public AttributeReader add(Attribute attribute, Settings settings) {
    Descriptor descriptor = attribute.descriptor();
    settings.requireFor(descriptor);
    List<AngleStack> stacks = source.stacks();
    List<Integer> read = Kernels.availability(attribute, stacks, settings).require().stacksRead();
    Kernel kernel = Kernels.bind(attribute, stacks, usualAxis, settings);
    attributes.add(new Bound(descriptor.id(), kernel, new float[settings.outputs().size()][]));
    stacksRead =
        IntStream.concat(IntStream.of(stacksRead), read.stream().mapToInt(s -> s))
            .distinct()
            .toArray();
    varied =
        Stream.concat(Stream.of(varied), settings.varied().stream())
            .distinct()
            .toArray(Quantity[]::new);
    loaded = null;
    return this;
  }

  /** Computes a whole trace, as a new array for each of {@link Settings#outputs()}. */
  public float[][] read(Position position) {
    int samples = samplingAt(position).count();
    int count = attributes.stream().mapToInt(bound -> bound.outputs().length).sum();
    float[][] outputs = new float[count][samples];
    read(position, 0, samples, outputs);
    return outputs;
  }

  /**
   * Computes samples {@code from} to {@code to - 1} into arrays as long as the whole trace. It
   * allocates nothing while traces keep their length.
   *
   * @throws IllegalStateException naming the attribute and the position, if a kernel fails
   */
  public void read(Position position, int from, int to, float[][] outputs) {
    Sampling axis = samplingAt(position);
    Objects.checkFromToIndex(from, to, axis.count());
    load(position, axis);
    int first = 0;
    for (int a = 0; a < attributes.size(); a++) {
      Bound bound = attributes.get(a);
      System.arraycopy(outputs, first, bound.outputs(), 0, bound.outputs().length);
      first += bound.outputs().length;
      compute(bound, from, to);
    }
  }

  /** The most samples that any of the attributes reads above and below a stretch. */
  public int margin() {
    return attributes.stream().mapToInt(bound -> bound.kernel().margin()).max().orElse(0);
  }

  /** What the kernels have counted so far, added up; see {@link Kernel#counts()}. */
  public Map<String, Long> counts() {
    Map<String, Long> sums = new TreeMap<>();
    for (Bound bound : attributes) {
      bound.kernel().counts().forEach((name, count) -> sums.merge(name, count, Long::sum));
    }
    return sums;
  }

  /** What one attribute's kernel has counted so far, by the order in which they were added. */
  public Map<String, Long> counts(int attribute) {
    return attributes.get(attribute).kernel().counts();
  }

  private Sampling samplingAt(Position position) {
    return Objects.requireNonNullElse(source.samplingAt(position), usualAxis);
  }

  private void load(Position position, Sampling axis) {
    if (loaded == null || loaded.count() != axis.count()) {
      Arrays.setAll(buffers, stack -> new float[axis.count()]);
      System.arraycopy(buffers, 0, inputs, 0, inputs.length);
      context =
          new TraceContext(Stream.of(varied).collect(toMap(q -> q, q -> new float[axis.count()])));
      loaded = null;
    }
    for (int stack : stacksRead) {
      float[] lent = source.lend(stack, position);
      inputs[stack] = lent != null ? lent : buffers[stack];
      if (lent == null && !source.read(stack, position, inputs[stack])) {
        Arrays.fill(inputs[stack], Float.NaN);
      }
    }
    for (Quantity quantity : varied) {
      float[] auxiliary = context.auxiliary(quantity);
      boolean isStale = !source.isSameEverywhere(quantity) || !axis.equals(loaded);
      if (isStale && !source.readAuxiliary(quantity, position, auxiliary)) {
        Arrays.fill(auxiliary, Float.NaN);
      }
    }
    loaded = axis;
    context.moveTo(position, axis.start());
  }

  private void compute(Bound bound, int from, int to) {
    try {
      bound.kernel().compute(context, inputs, from, to, bound.outputs());
    } catch (BadInputException e) {
      throw e;
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      throw new IllegalStateException(
          format(
              "The attribute %s failed at %s: %s. Tell its author, or leave it out.",
              bound.id(), context.position(), e),
          e);
    }
  }
}
