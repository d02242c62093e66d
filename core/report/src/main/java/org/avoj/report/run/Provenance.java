package org.avoj.report.run;

import static org.avoj.api.internal.Words.plain;
import static org.avoj.api.internal.Words.rounded;

import java.util.ArrayList;
import java.util.List;
import org.avoj.analysis.attribute.AttributeInstance;
import org.avoj.analysis.condition.Conditioning;
import org.avoj.analysis.condition.PreparedSurvey;
import org.avoj.api.AngleStack;
import org.avoj.api.Estimate;
import org.avoj.api.Quantity;
import org.avoj.report.Version;

/** How a volume was made, in the lines that its own header holds. */
public final class Provenance {
  private Provenance() {}

  /** The lines that say how one volume was made. */
  public static List<String> of(
      AttributeInstance.Volume volume, PreparedSurvey prepared, UndefinedValue placeholder) {
    AttributeInstance instance = volume.instance();
    Conditioning conditioning = prepared.conditioning();
    List<String> lines = new ArrayList<>();
    lines.add(Version.text() + ": " + Captions.title(volume));
    lines.add("Attribute " + instance.descriptor().id() + ", output " + volume.output().name());
    if (instance.weighsFluids()) {
      lines.add("Holds only at the modelled reservoir's top; elsewhere it means nothing");
    }
    lines.add("Parameters: " + Captions.parameters(instance));
    if (prepared.survey().registration().isPresent()) {
      lines.add("PS stacks registered from PS time to PP time");
    }
    prepared
        .vpvs()
        .filter(field -> instance.settings().varies(Quantity.VPVS))
        .ifPresent(field -> lines.add("Vp/Vs follows " + BackgroundFindings.source(field)));
    prepared
        .background()
        .filter(any -> instance.restsOnBackground())
        .map(RockBackgroundFindings::source)
        .ifPresent(lines::add);
    if (conditioning.align()) {
      lines.add(
          "Stacks aligned, by at most "
              + plain(conditioning.maxShift())
              + " "
              + prepared.survey().unit());
    }
    if (conditioning.balance()) {
      lines.add("Stacks balanced to a common spectrum");
    }
    if (conditioning.deconvolve()) {
      lines.add("Stacks deconvolved to zero phase, with the wavelets of the calibration");
    }
    lines.add(
        "Undefined samples hold "
            + placeholder.in(volume)
            + ". The full recipe is in "
            + RunJson.FILE
            + ".");
    for (Estimate estimate : instance.availability().estimates()) {
      lines.add(estimate.label() + ", noise gain " + rounded(estimate.noiseGain(), 3));
    }
    for (int s : instance.availability().stacksRead()) {
      AngleStack stack = prepared.stacks().get(s);
      lines.add(stack + ", scale " + rounded(stack.scale(), 6));
    }
    return lines;
  }
}
