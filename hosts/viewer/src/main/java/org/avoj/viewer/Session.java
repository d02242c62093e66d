package org.avoj.viewer;

import static org.avoj.api.internal.Words.rounded;

import java.util.List;
import java.util.Optional;
import org.avoj.analysis.attribute.AttributeInstance;
import org.avoj.analysis.attribute.BetweenBeds;
import org.avoj.analysis.attribute.ReservoirFluids;
import org.avoj.analysis.condition.PreparedSurvey;
import org.avoj.analysis.layer.SurveyWells;
import org.avoj.analysis.map.Snap;
import org.avoj.analysis.map.Snapping;
import org.avoj.analysis.track.TrackedHorizon;
import org.avoj.analysis.trend.RockBackground;
import org.avoj.api.Attribute;
import org.avoj.api.Availability;
import org.avoj.api.Catalog;
import org.avoj.api.Kernels;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.api.Settings;
import org.avoj.batch.job.AttributeSpec;
import org.avoj.batch.job.Inputs;
import org.avoj.batch.job.Job;
import org.avoj.batch.job.JobDocument;
import org.avoj.batch.job.StackFile;
import org.avoj.batch.run.RunPlan;
import org.avoj.report.plot.Axis;
import org.avoj.report.run.PickFindings;
import org.avoj.report.run.ScaleFindings;
import org.avoj.signal.Range;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.horizon.Surface;
import org.avoj.survey.setting.Message;
import org.avoj.survey.setting.RefusalException;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.volume.Outline;
import org.avoj.survey.well.Elastic;

/**
 * An open survey with its horizons, and what can be asked of it. It may be shared between threads.
 */
public final class Session implements AutoCloseable {
  private final JobDocument document;
  private final Job job;
  private final Catalog catalog;
  private final Survey survey;

  /** Without the background of rocks, which hangs from the horizons. */
  private final PreparedSurvey conditioned;

  private final PreparedSurvey prepared;
  private final Outline outline;
  private final SurveyWells wells;
  private final List<Surface> horizons;
  private final boolean isTracked;
  private final List<Finding> atOpening;

  /** Opens a job's stacks and horizons. */
  public Session(JobDocument document, Catalog catalog) {
    this.document = document;
    this.catalog = catalog;
    job = document.parse();
    isTracked = false;
    // A session cannot start again when it meets a stray trace, so no grid is guessed.
    survey = Inputs.survey(job.input(), true);
    try {
      conditioned = Inputs.prepared(survey, job.input());
      outline = Outline.of(survey.master().index(), position -> true);
      wells = new SurveyWells(conditioned);
      horizons =
          Inputs.surfaces(job.mapping(), survey, survey.findings()).stream()
              .filter(surface -> !surface.isSlice())
              .toList();
      prepared = Inputs.withBackground(conditioned, job, catalog.attributes(), () -> horizons);
      // Refuses a part that holds nothing.
      RunPlan.of(job, prepared, List.of());
      atOpening = survey.findings().all();
    } catch (RuntimeException | OutOfMemoryError e) {
      survey.close();
      throw e;
    }
  }

  private Session(Session opened, Surface tracked) {
    document = opened.document;
    job = opened.job;
    catalog = opened.catalog;
    survey = opened.survey;
    conditioned = opened.conditioned;
    outline = opened.outline;
    wells = opened.wells;
    atOpening = opened.atOpening;
    isTracked = true;
    horizons = List.of(tracked);
    // Cubes stay open from seed to seed. If they give every property, no horizon guides anything.
    prepared =
        opened
            .prepared
            .background()
            .map(RockBackground::cubes)
            .filter(cubes -> cubes.size() < Elastic.values().length)
            .flatMap(
                cubes ->
                    RockBackground.of(
                        conditioned.scales().control(), horizons, cubes, survey.master().index()))
            .map(conditioned::over)
            .orElse(opened.prepared);
  }

  /** This open survey, with a tracked horizon instead of the job's. */
  Session along(TrackedHorizon tracked) {
    return new Session(this, Surface.of("tracked horizon", survey, tracked.times()));
  }

  /** An attribute as the job has it, or with its defaults. */
  SelectedOutput initial(Attribute attribute) {
    Settings given = settings(attribute, spec(attribute));
    Settings settings = BetweenBeds.whereNeeded(attribute, prepared.stacks(), given).orElse(given);
    return new SelectedOutput(
        attribute, settings.withOutputs(List.of(settings.outputs().get(0).name())));
  }

  /** Edited settings as a saved job would have them: the survey supplies what they leave open. */
  SelectedOutput asSaved(SelectedOutput edited) {
    return new SelectedOutput(
        edited.attribute(),
        settings(
            edited.attribute(), AttributeSpec.of(edited.id(), edited.id(), edited.settings())));
  }

  private AttributeSpec spec(Attribute attribute) {
    return job.attributes().stream()
        .filter(spec -> catalog.get(spec.id()).equals(attribute))
        .findFirst()
        .orElseGet(() -> AttributeSpec.parse(attribute.descriptor().id()));
  }

  private Settings settings(Attribute attribute, AttributeSpec spec) {
    return spec.settings(
        attribute.descriptor(),
        job.input().scaling(),
        prepared,
        new Range(survey.sampling().start(), survey.sampling().end()));
  }

  /** Why an attribute cannot be shown, if so. */
  Optional<Message> obstacle(SelectedOutput channel) {
    Availability availability =
        Kernels.availability(channel.attribute(), prepared.stacks(), channel.settings());
    return availability
        .reason()
        .map(
            reason ->
                ReservoirFluids.advised(
                    reason, channel.attribute().descriptor(), channel.settings()))
        .or(
            () ->
                ScaleFindings.objection(prepared, channel.attribute().descriptor(), availability)
                    .map(Finding::message));
  }

  /** Refuses to save what cannot run. */
  void requireRunnable(SelectedOutput channel) {
    Optional<Message> obstacle = obstacle(channel);
    if (obstacle.isPresent()) {
      throw new RefusalException(
          "Nothing was saved, since %s cannot run. %s", channel.id(), obstacle.get());
    }
  }

  /** Empty if there is an obstacle. */
  Optional<AttributeInstance> instance(SelectedOutput channel) {
    return obstacle(channel).isPresent()
        ? Optional.empty()
        : Optional.of(
            AttributeInstance.of(
                channel.id(), channel.attribute(), channel.settings(), prepared.stacks()));
  }

  /** The colour range that the job sets for an output. */
  Optional<Range> colourRange(SelectedOutput channel) {
    String name = spec(channel.attribute()).name().orElse(channel.id());
    return instance(channel)
        .map(
            own -> new AttributeInstance(name, own.attribute(), own.settings(), own.availability()))
        .flatMap(named -> job.colourRanges().of(named.volumes().get(0)));
  }

  /** What a run of some outputs would say. Snapping is judged from some of the picks. */
  Findings review(List<SelectedOutput> channels, Snap snap) {
    Findings findings = new Findings();
    findings.addAll(atOpening);
    RunPlan.of(
            job,
            prepared,
            channels.stream().flatMap(channel -> instance(channel).stream()).toList())
        .reviewInto(findings);
    if (snap.movesPicks()) {
      horizons.forEach(
          horizon ->
              findings.addAll(PickFindings.of(Snapping.sampled(prepared, horizon, snap), survey)));
    }
    return findings;
  }

  /** The numbers that {@link View#line()} can have. */
  Sampling lines(View.Cut cut) {
    return cut == View.Cut.INLINE ? outline.inlines() : outline.crosslines();
  }

  /** The whole of any line. */
  View.Zoom extent(View.Cut cut) {
    return new View.Zoom(
        Axis.around(
            cut == View.Cut.CROSSLINE ? "Inline" : survey.numbering().crosslineName(),
            lines(cut.other())),
        Axis.around(survey.verticalLabel(), survey.sampling()).reversed());
  }

  /** A point of the survey, in few words. */
  String describe(Position position, double time) {
    return (survey.numbering().is3d() ? position.toString() : survey.numbering().describe(position))
        + ", "
        + rounded(time, 5)
        + " "
        + survey.unit();
  }

  SurveyWells wells() {
    return wells;
  }

  /** A copy, which may be edited. */
  JobDocument document() {
    return document.copy();
  }

  Job job() {
    return job;
  }

  Catalog catalog() {
    return catalog;
  }

  Survey survey() {
    return survey;
  }

  PreparedSurvey prepared() {
    return prepared;
  }

  List<Surface> horizons() {
    return horizons;
  }

  /** Whether another has the same stacks, in the same order, and the same file of horizons. */
  boolean hasFilesOf(Session other) {
    return files().equals(other.files());
  }

  private List<Object> files() {
    return List.of(
        job.input().stacks().stream().map(StackFile::file).toList(),
        job.input().gathers(),
        job.mapping().horizon());
  }

  /** Whether the horizon was tracked here, and so is in no file. */
  boolean isTracked() {
    return isTracked;
  }

  @Override
  public void close() {
    survey.close();
  }
}
