package org.avoj.api;

import static org.avoj.api.internal.Words.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Asks and binds an attribute as a host must where a parameter may {@link Settings#varying vary},
 * or stacks may be {@link Sectors}. An attribute that does not {@linkplain Descriptor#usesAzimuths
 * use azimuths} is given the mean of each angle's sectors. Otherwise the call is only passed on.
 */
public final class Kernels {
  /** At so many even steps over a variation, an attribute is asked whether it can run. */
  private static final int STEPS = 16;

  private Kernels() {}

  /**
   * Whether an attribute can run at all values of what varies. Its estimates are those of the value
   * at which they amplify noise most.
   */
  public static Availability availability(
      Attribute attribute, List<AngleStack> stacks, Settings settings) {
    if (averages(attribute, stacks)) {
      Sectors sectors = Sectors.of(stacks);
      return availability(attribute, sectors.averaged(), settings)
          .sharedAmong(sectors, stacks.size());
    }
    Availability overall = attribute.availability(stacks, settings);
    if (settings.variation().isEmpty()) {
      return overall;
    }
    Availability worst = overall;
    Variation variation = settings.variation().get();
    Set<Integer> read = new TreeSet<>(worst.stacksRead());
    List<Double> refused = new ArrayList<>();
    Optional<String> reason = Optional.empty();
    List<Settings> trials = trials(settings, variation);
    for (Settings trial : trials) {
      Availability there = attribute.availability(stacks, trial);
      read.addAll(there.stacksRead());
      if (!there.isAvailable()) {
        refused.add(trial.valueOf(variation.quantity()).orElseThrow());
        reason = reason.or(there::reason);
      } else if (!worst.isAvailable() || noiseGain(there) > noiseGain(worst)) {
        worst = there;
      }
    }
    if (reason.isEmpty()) {
      return worst.alsoReading(read).withCautionsOf(overall);
    }
    return Availability.unavailable(
        refused.size() == trials.size()
            ? reason.get()
            : format(
                "Its %s varies from %.2f to %.2f, and at %.2f: %s",
                variation.quantity(),
                variation.least(),
                variation.greatest(),
                refused.get(0),
                reason.get()));
  }

  /**
   * A kernel that follows what varies, to be called with a {@link TraceContext}. Unless the
   * attribute's own kernel {@link Kernel#follows} it, kernels for close constant values are
   * blended. Samples whose value the parameter does not allow are undefined.
   *
   * @throws BadInputException if the attribute is unavailable
   */
  public static Kernel bind(
      Attribute attribute, List<AngleStack> stacks, Sampling sampling, Settings settings) {
    if (averages(attribute, stacks)) {
      List<AngleStack> means = Sectors.of(stacks).averaged();
      return new AveragingKernel(
          bind(attribute, means, sampling, settings),
          availability(attribute, means, settings),
          stacks);
    }
    if (settings.variation().isEmpty()) {
      return attribute.bind(stacks, sampling, settings);
    }
    availability(attribute, stacks, settings).require();
    Variation variation = settings.variation().get();
    Kernel own = attribute.bind(stacks, sampling, settings);
    if (own.follows(variation.quantity())) {
      return own;
    }
    int margin =
        trials(settings, variation).stream()
            .mapToInt(trial -> attribute.bind(stacks, sampling, trial).margin())
            .max()
            .orElseThrow();
    KernelCache cache = new KernelCache(attribute, stacks, sampling, settings);
    return new BlendedKernel(
        cache, settings, new PaddedWindow(stacks.size(), sampling.step(), margin));
  }

  private static boolean averages(Attribute attribute, List<AngleStack> stacks) {
    return !attribute.descriptor().usesAzimuths() && Sectors.of(stacks).needAveraging();
  }

  private static List<Settings> trials(Settings settings, Variation variation) {
    double step = (variation.greatest() - variation.least()) / STEPS;
    return IntStream.rangeClosed(0, STEPS)
        .mapToObj(k -> settings.nearest(variation.quantity(), variation.least() + k * step))
        .toList();
  }

  private static double noiseGain(Availability availability) {
    return availability.estimates().stream().mapToDouble(Estimate::noiseGain).max().orElse(0);
  }
}
