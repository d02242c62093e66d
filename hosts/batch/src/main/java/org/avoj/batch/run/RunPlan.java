package org.avoj.batch.run;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.avoj.analysis.attribute.AttributeInstance;
import org.avoj.analysis.attribute.Calculation;
import org.avoj.analysis.attribute.Selection;
import org.avoj.analysis.attribute.Subvolume;
import org.avoj.analysis.condition.PreparedSurvey;
import org.avoj.analysis.map.HorizonMap;
import org.avoj.analysis.review.Focus;
import org.avoj.analysis.review.Review;
import org.avoj.analysis.well.TieCode;
import org.avoj.api.Attribute;
import org.avoj.api.BadInputException;
import org.avoj.api.Catalog;
import org.avoj.api.Descriptor;
import org.avoj.api.Sampling;
import org.avoj.batch.job.AttributeSpec;
import org.avoj.batch.job.Inputs;
import org.avoj.batch.job.Job;
import org.avoj.report.run.FluidFindings;
import org.avoj.report.run.RunFindings;
import org.avoj.report.run.ScaleFindings;
import org.avoj.report.run.UndefinedValue;
import org.avoj.signal.Range;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.horizon.Surface;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.RefusalException;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.volume.Outline;
import org.avoj.survey.volume.TraceIndex;
import org.avoj.survey.volume.VolumePlan;
import org.avoj.volumes.ResultFormat;
import org.avoj.volumes.Volumes;

/** All that a run will do, settled and checked before anything is written. */
public record RunPlan(Job job, Calculation calculation) {
  /** Plans a job, or refuses it. */
  public static RunPlan of(Job job, Survey survey, Catalog catalog) {
    PreparedSurvey prepared =
        Inputs.withBackground(
            Inputs.prepared(survey, job.input()),
            job,
            job.attributes().stream().map(spec -> catalog.get(spec.id())).toList());
    List<AttributeInstance> instances =
        job.attributes().stream()
            .map(spec -> instance(spec, catalog.get(spec.id()), job, prepared))
            .toList();
    for (AttributeInstance instance : instances) {
      Optional<Finding> objection =
          ScaleFindings.objection(prepared, instance.descriptor(), instance.availability());
      if (objection.isPresent()) {
        throw new RefusalException("%s cannot run. %s", instance.name(), objection.get().message());
      }
    }
    RunPlan plan = of(job, prepared, instances);
    plan.requireDistinctNames();
    return plan;
  }

  /**
   * Plans attribute instances on the subvolume that a job names, or refuses one that holds nothing.
   */
  public static RunPlan of(Job job, PreparedSurvey prepared, List<AttributeInstance> instances) {
    return new RunPlan(
        job, new Calculation(prepared, instances, selection(prepared.survey(), job.part())));
  }

  /** Adds to the survey's findings all that may make the results wrong. */
  public Review review() {
    return review(Focus.of(calculation));
  }

  /** Reviews the plan, and sets aside the warnings that lie outside a focus. */
  Review review(Focus focus) {
    return review(focus, calculation.survey().findings());
  }

  /** Reviews into other findings than the survey's, for a host that makes plan after plan. */
  public void reviewInto(Findings findings) {
    review(Focus.of(calculation), findings);
  }

  private Review review(Focus focus, Findings findings) {
    Review review = Review.of(calculation, focus);
    if (!calculation.showsWavelets()) {
      findings.withdraw(
          finding -> finding.code() instanceof TieCode code && code.isCuredByDeconvolution());
    }
    findings.addAll(RunFindings.of(review, focus, job.mapping().snap()));
    findings.addAll(
        FluidFindings.onlyAtTop(
            calculation, job.mapping().horizon().isPresent() && job.mapping().slice().isEmpty()));
    findings.revise(finding -> RunFindings.within(focus, finding));
    return review;
  }

  /** The volumes to write, of which a run for maps alone has none. */
  List<AttributeInstance.Volume> volumes() {
    return job.mapping().mapsOnly() ? List.of() : calculation.volumes();
  }

  ResultFormat volumeFormat() {
    return job.format()
        .orElseGet(() -> Volumes.resultFormat(calculation.survey().stored().get(0).file()));
  }

  /**
   * Lays the volumes out, or refuses what their format cannot hold. It may visit every position.
   */
  VolumePlan planVolumes() {
    return volumeFormat().plan(calculation.selection().sampling(), calculation.selection());
  }

  String fileName(AttributeInstance.Volume volume) {
    return volume.stem() + volumeFormat().extension();
  }

  UndefinedValue placeholder() {
    return new UndefinedValue(job.undefined());
  }

  /** Lays out a map along a horizon or a slice, or refuses one that holds nothing. */
  HorizonMap blankMap(Surface surface) {
    HorizonMap map =
        new HorizonMap(calculation, surface, job.mapping().snap(), job.mapping().extraction());
    if (map.size() == 0) {
      throw surface.isSlice()
          ? new RefusalException(
              "%s lies outside %s. Widen that, or leave it out.", JobKey.SLICE, JobKey.WINDOW)
          : new RefusalException(
              "The horizon '%s' has no pick within %s, %s and %s. Widen them.",
              surface.name(), JobKey.INLINES, JobKey.CROSSLINES, JobKey.WINDOW);
    }
    return map;
  }

  private void requireDistinctNames() {
    Set<String> taken = new HashSet<>();
    for (AttributeInstance.Volume volume : calculation.volumes()) {
      // Some file systems ignore letter case.
      if (!taken.add(volume.stem().toLowerCase(Locale.ROOT))) {
        throw new BadInputException(
            "Two results would be called "
                + fileName(volume)
                + ". Name one differently, as in "
                + volume.instance().descriptor().id()
                + ":as=other.");
      }
    }
  }

  private static AttributeInstance instance(
      AttributeSpec spec, Attribute attribute, Job job, PreparedSurvey prepared) {
    Sampling axis = prepared.survey().sampling();
    Range times = span(job.part().samplesOf(axis).orElse(axis));
    Descriptor descriptor = attribute.descriptor();
    return AttributeInstance.of(
        spec.name().orElse(descriptor.id()),
        attribute,
        spec.settings(descriptor, job.input().scaling(), prepared, times),
        prepared.stacks());
  }

  private static Selection selection(Survey survey, Subvolume part) {
    TraceIndex index = survey.master().index();
    if (part.ranksIn(index).findAny().isEmpty()) {
      Outline outline = Outline.of(index, position -> true);
      throw new RefusalException(
          "No trace lies within %s and %s. The survey has inlines %s and crosslines %s.",
          JobKey.INLINES, JobKey.CROSSLINES, span(outline.inlines()), span(outline.crosslines()));
    }
    if (part.samplesOf(survey.sampling()).isEmpty()) {
      throw new RefusalException(
          "No sample lies within %s. The traces cover %s %s, and the window is in %s" + " too.",
          JobKey.WINDOW.is(part.window()), span(survey.sampling()), survey.unit(), survey.unit());
    }
    return new Selection(survey, part);
  }

  private static Range span(Sampling axis) {
    return new Range(axis.start(), axis.end());
  }
}
