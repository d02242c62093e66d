package org.avoj.plugin;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.avoj.api.AngleStack;
import org.avoj.api.Availability;
import org.avoj.api.Caution;
import org.avoj.api.RockTrend;
import org.avoj.api.Settings;
import org.avoj.api.WaveMode;

/** What an attribute needs of a well tie, if it applies the wavelets itself. */
final class TiedStacks {
  private TiedStacks() {}

  /** The stacks whose wavelet and noise are known. */
  static BitSet among(List<AngleStack> stacks) {
    BitSet tied = new BitSet();
    for (int s = 0; s < stacks.size(); s++) {
      tied.set(s, stacks.get(s).wavelet().isPresent() && stacks.get(s).noise().isPresent());
    }
    return tied;
  }

  /**
   * Reads all tied stacks, if one is PP and the wells gave a trend.
   *
   * @param subject in the plural, as in "Layer properties"
   */
  static Availability availability(String subject, List<AngleStack> stacks, Settings settings) {
    BitSet tied = among(stacks);
    if (!tied.intersects(Stacks.ofMode(stacks, WaveMode.PP))) {
      return Availability.unavailable(
          subject
              + " need PP stacks with their wavelets and noise. Calibrate the stacks at a well, and"
              + " use that calibration. "
              + Stacks.inventory(stacks));
    }
    if (settings.trend().isEmpty()) {
      return Availability.unavailable(
          subject
              + " need the wells' trend of Vp, Vs and density. Calibrate the stacks at a well that"
              + " has all three, or have the tie fill the logs, and use that calibration.");
    }
    return Availability.reading(tied.stream().boxed().toList())
        .withCautions(cautions(stacks, settings));
  }

  private static List<Caution> cautions(List<AngleStack> stacks, Settings settings) {
    List<Caution> cautions = new ArrayList<>();
    BitSet untied = among(stacks);
    untied.flip(0, stacks.size());
    untied.stream()
        .forEach(
            s ->
                cautions.add(
                    new Caution(
                        stacks.get(s)
                            + " is left out, since its wavelet or its noise is not known.",
                        "Calibrate with all the stacks.")));
    if (settings.trend().flatMap(RockTrend::scatter).isEmpty()) {
      cautions.add(
          new Caution(
              "The wells measured too little of Vp, Vs and density together to tell how the rocks"
                  + " vary, so usual sands and shales stand in. The sizes of anomalies and of their"
                  + " errors rest on that.",
              "Calibrate with a well that has all three logs."));
    }
    return cautions;
  }
}
