package org.avoj.analysis.map;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.analysis.attribute.AttributeInstance;
import org.avoj.api.Output;
import org.avoj.api.Quantity;
import org.avoj.api.Sampling;
import org.avoj.signal.Range;

/**
 * A statistic over a window around each pick.
 *
 * @param window from the pick, positive down, in the unit of the traces' axis
 */
public record Extraction(Statistic statistic, Range window) {
  /** At 4 ms, this misses the peak of a 25 Hz Ricker wavelet by 0.5% at most. */
  private static final int STEPS_PER_SAMPLE = 4;

  private static final Set<Quantity> ERRORS =
      Set.of(
          Quantity.TOTAL_ERROR,
          Quantity.NOISE_ERROR,
          Quantity.SCALE_ERROR,
          Quantity.VPVS_ERROR,
          Quantity.NOISE_GAIN,
          Quantity.LOWER_BOUND,
          Quantity.UPPER_BOUND);

  /** Where the window is read, in samples from the pick: evenly, from end to end. */
  double[] offsets(Sampling axis) {
    int steps = (int) Math.max(1, Math.ceil(STEPS_PER_SAMPLE * window.length() / axis.step()));
    return IntStream.rangeClosed(0, steps)
        .mapToDouble(k -> (window.from() + k * window.length() / steps) / axis.step())
        .toArray();
  }

  /** Classes are labels, of which no statistic means anything. They are taken at the pick. */
  public static boolean appliesTo(Output output) {
    return output.classes().isEmpty();
  }

  /** Whether the statistic is an RMS, and the output is not zero where nothing reflects. */
  public boolean isSwampedByNeutral(Output output) {
    return statistic == Statistic.RMS && output.neutral() != 0;
  }

  /** The output of which a volume is the error, the noise gain or an end of the interval. */
  public static Optional<Output> subjectOf(AttributeInstance.Volume volume) {
    Output output = volume.output();
    boolean isError =
        ("-" + output.name()).endsWith(Output.SIGMA_SUFFIX)
            || output.quantity().filter(ERRORS::contains).isPresent();
    List<Output> all = volume.instance().descriptor().outputs();
    return Stream.concat(
            all.stream().filter(other -> output.name().equals(other.name() + Output.SIGMA_SUFFIX)),
            all.stream().filter(other -> isError && other.name().equals(Output.VALUE)))
        .findFirst();
  }

  /**
   * The strength of the anisotropy, if a volume is its orientation or the error of that. Whatever
   * the statistic, they are read where it is greatest: between events an orientation is noise, and
   * on side lobes it is 90° off.
   */
  public static Optional<Output> strengthOf(AttributeInstance.Volume volume) {
    return subjectOf(volume).orElse(volume.output()).isOrientation()
        ? volume.instance().descriptor().outputFor(Quantity.ANISOTROPIC_GRADIENT)
        : Optional.empty();
  }

  /** What stands for a volume's values in the window, given those of its guide. */
  ToDoubleBiFunction<float[], float[]> summaryOf(AttributeInstance.Volume volume) {
    if (strengthOf(volume).isPresent()) {
      return Statistic.MAX::of;
    }
    return volume.output().isOrientation()
        ? (values, guide) -> Statistic.meanOrientation(values)
        : statistic::of;
  }

  /**
   * The output whose extreme says where a volume is read. The least error is not the error of the
   * least value.
   */
  Output guideOf(AttributeInstance.Volume volume) {
    return strengthOf(volume)
        .or(() -> subjectOf(volume).filter(any -> statistic.isExtreme()))
        .orElse(volume.output());
  }

  /** An instance that also computes the guides of its outputs. */
  AttributeInstance withGuides(AttributeInstance instance) {
    List<String> names =
        Stream.concat(
                instance.settings().outputs().stream(),
                instance.volumes().stream().map(this::guideOf))
            .map(Output::name)
            .distinct()
            .toList();
    return new AttributeInstance(
        instance.name(),
        instance.attribute(),
        instance.settings().withOutputs(names),
        instance.availability());
  }
}
