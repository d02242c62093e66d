package org.avoj.viewer;

import static org.avoj.api.internal.Words.plain;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.avoj.analysis.well.Recommendation;
import org.avoj.api.Attribute;
import org.avoj.api.Catalog;
import org.avoj.api.Descriptor;
import org.avoj.api.Quantity;
import org.avoj.batch.job.AttributeSpec;
import org.avoj.batch.job.JobDocument;
import org.avoj.survey.setting.JobKey;

/**
 * The run that came nearest the logs at a tie's wells.
 *
 * @param lead the attribute by which the runs were judged
 */
record TieAdvice(Recommendation best, Descriptor lead) {
  /**
   * Sets a job's deconvolution, Vp/Vs and beds as advised, and puts the leading attribute first.
   */
  JobDocument applyTo(JobDocument job, Catalog catalog) {
    Map<String, AttributeSpec> specs = new LinkedHashMap<>();
    Stream.concat(Stream.of(lead), catalog.attributes().stream().map(Attribute::descriptor))
        .filter(each -> each.equals(lead) || takesAdvisedBeds(each))
        .forEach(each -> specs.put(each.id(), AttributeSpec.parse(each.id())));
    TieSummary.stacksOf(job)
        .attributes()
        .forEach(own -> specs.put(own.name().orElse(own.id()), own));
    job.remove(JobKey.VPVS)
        .set(JobKey.VPVS, best.followsVpvs() ? "well" : null)
        .set(JobKey.DECONVOLVE, best.deconvolve());
    return job.set(
        JobKey.ATTRIBUTES,
        specs.values().stream()
            .map(spec -> advised(spec, catalog.get(spec.id()).descriptor()).json())
            .toList());
  }

  /** What following the advice does, in a sentence. */
  String text() {
    return "'Use it' shows "
        + lead.displayName()
        + (best.beds().isPresent()
            ? " between " + plain(best.beds().getAsDouble()) + " ms beds"
            : " at single samples")
        + (best.deconvolve() ? ", on deconvolved stacks" : "")
        + (best.followsVpvs() ? ", with Vp/Vs from the wells' trend" : ", with one Vp/Vs")
        + ", which came nearest the logs.";
  }

  private boolean takesAdvisedBeds(Descriptor attribute) {
    return best.beds().isPresent() && attribute.parameterFor(Quantity.BED_THICKNESS).isPresent();
  }

  /**
   * An attribute's own values would win over the tie's, so those that the tie gives are dropped.
   */
  private AttributeSpec advised(AttributeSpec spec, Descriptor attribute) {
    Map<String, String> values = new LinkedHashMap<>(spec.parameters());
    for (Quantity tied : List.of(Quantity.VPVS, Quantity.VPVS_SIGMA, Quantity.BED_THICKNESS)) {
      attribute.parameterFor(tied).ifPresent(parameter -> values.remove(parameter.name()));
    }
    attribute
        .parameterFor(Quantity.BED_THICKNESS)
        .ifPresent(beds -> best.beds().ifPresent(ms -> values.put(beds.name(), plain(ms))));
    return new AttributeSpec(spec.id(), spec.name(), values, spec.outputs());
  }
}
