package org.avoj.batch.job;

import static org.avoj.api.internal.Words.plain;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.avoj.analysis.condition.PreparedSurvey;
import org.avoj.analysis.condition.Scales;
import org.avoj.analysis.review.StackCopies;
import org.avoj.analysis.trend.RockBackground;
import org.avoj.api.Attribute;
import org.avoj.api.WaveMode;
import org.avoj.batch.engine.Listener;
import org.avoj.formats.horizon.HorizonOptions;
import org.avoj.formats.horizon.HorizonReader;
import org.avoj.formats.rock.BackgroundReader;
import org.avoj.report.run.BadTraceFindings;
import org.avoj.report.run.StackFindings;
import org.avoj.signal.Range;
import org.avoj.survey.field.Field;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.horizon.Placement;
import org.avoj.survey.horizon.Surface;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.RefusalException;
import org.avoj.survey.setting.Setting;
import org.avoj.survey.setting.StackSetting;
import org.avoj.survey.stack.Probe;
import org.avoj.survey.stack.Registration;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.volume.IrregularGridException;
import org.avoj.survey.well.Elastic;
import org.avoj.survey.well.WellControl;
import org.avoj.volumes.Volumes;

/** Opens the files that a job names. */
public final class Inputs {
  private Inputs() {}

  /**
   * Does some work on the stacks. The grid of a large file is guessed at first; if a trace then
   * proves to be out of place, the work starts again with every header read.
   */
  public static <T> T withSurvey(Job.Input input, Listener listener, Function<Survey, T> work) {
    try (Survey survey = survey(input, false)) {
      return work.apply(survey);
    } catch (IrregularGridException e) {
      listener.tell(
          JobCode.JOB_GRID_IRREGULAR.note(
              "%s Starting again, with an index of every trace.", RefusalException.reasonOf(e)));
      try (Survey survey = survey(input, true)) {
        return work.apply(survey);
      }
    }
  }

  /** Opens and indexes the stacks. With {@code scan}, every header is read first. */
  public static Survey survey(Job.Input input, boolean scan) {
    if (input.isEmpty()) {
      throw new RefusalException(
          "No stacks were given. Name each as in %s or %s, or %s.",
          StackSetting.PP.is("12=near.sgy"), StackSetting.PS.is("60=ps.sgy"), JobKey.GATHERS.use());
    }
    if (input.gathers().isPresent()) {
      return Survey.ofGathers(Volumes.openGathers(input.gathers().get(), input.options()));
    }
    List<Survey.Source> sources =
        input.stacks().stream()
            .map(
                given ->
                    new Survey.Source(
                        given.stack(), () -> Volumes.open(given.file(), given.options())))
            .toList();
    boolean hasPs = sources.stream().anyMatch(source -> source.stack().mode() == WaveMode.PS);
    return input
        .psTime()
        .filter(any -> hasPs)
        .map(
            timing ->
                Survey.ofStacksInPsTime(
                    sources, scan, survey -> timing.registration(survey, input)))
        .orElseGet(() -> Survey.ofStacks(sources, scan));
  }

  /** Settles the scales and the conditioning of a survey, and adds to its findings how. */
  public static PreparedSurvey prepared(Survey survey, Job.Input input) {
    input.psTime().ifPresent(timing -> timing.review(survey, input));
    PreparedSurvey prepared =
        new PreparedSurvey(
            survey,
            input.conditioning(),
            probe -> scales(survey, probe, input),
            input
                .vpvs()
                .map(
                    source ->
                        survey
                            .registration()
                            .map(Registration::field)
                            .orElseGet(() -> source.open(survey, input))));
    StackCopies.refuseIn(prepared);
    survey.findings().addAll(StackFindings.conditioning(prepared));
    BadTraceFindings.update(survey.findings(), survey);
    return prepared;
  }

  /**
   * Lays a background of rocks under a survey, if one of some attributes can use it and the wells
   * give a trend.
   */
  public static PreparedSurvey withBackground(
      PreparedSurvey prepared, Job job, List<Attribute> attributes) {
    return withBackground(
        prepared,
        job,
        attributes,
        () -> horizons(job.mapping(), prepared.survey(), prepared.survey().findings()));
  }

  /** Lays a background of rocks under a survey, guided by other horizons than the job's. */
  public static PreparedSurvey withBackground(
      PreparedSurvey prepared,
      Job job,
      List<Attribute> attributes,
      Supplier<List<Surface>> hungFrom) {
    Survey survey = prepared.survey();
    WellControl control = prepared.scales().control();
    boolean isWanted =
        attributes.stream()
            .flatMap(attribute -> attribute.descriptor().auxiliaries().stream())
            .anyMatch(quantity -> Elastic.of(quantity).isPresent());
    if (!isWanted || control.trend().isEmpty()) {
      if (!job.input().background().isEmpty()) {
        survey
            .findings()
            .add(
                JobCode.JOB_BACKGROUND_UNUSED.warning(
                    "%s is ignored, since %s.",
                    JobKey.BACKGROUND,
                    isWanted
                        ? "there is no calibration with a trend"
                        : "none of these attributes takes one"));
      }
      return prepared;
    }
    Map<Elastic, Field> cubes = new EnumMap<>(Elastic.class);
    for (BackgroundReader.Source source : job.input().background()) {
      cubes.put(
          source.property(),
          BackgroundReader.read(source, survey, job.input().options(), control.trend().get()));
    }
    List<Surface> horizons = cubes.size() == Elastic.values().length ? List.of() : hungFrom.get();
    return RockBackground.of(control, horizons, cubes, survey.master().index())
        .map(prepared::over)
        .orElse(prepared);
  }

  /** The index of the stack that a setting names by its angle. */
  public static int stackAt(Survey survey, Range angles, Setting setting) {
    return survey
        .covering(angles)
        .orElseThrow(
            () ->
                new RefusalException(
                    "No stack covers %s degrees. Give %s one of: %s.",
                    angles,
                    setting,
                    survey.stacks().stream()
                        .map(stack -> plain(stack.angle()))
                        .distinct()
                        .collect(Collectors.joining(", "))));
  }

  /**
   * All that a job maps along: its horizons, then its slice. Refuses a mapping that does not fit
   * the survey.
   */
  public static List<Surface> surfaces(Mapping mapping, Survey survey, Findings findings) {
    mapping.snap().angles().ifPresent(angles -> stackAt(survey, angles, JobKey.SNAP_ON));
    return Stream.concat(
            horizons(mapping, survey, findings).stream(),
            mapping.slice().map(time -> slice(time, survey)).stream())
        .toList();
  }

  /** A level surface, which must lie within the traces. */
  public static Surface slice(double time, Survey survey) {
    Range traces = new Range(survey.sampling().start(), survey.sampling().end());
    if (!traces.contains(time)) {
      throw new RefusalException(
          "%s misses the traces, which cover %s %s. Give it in %s, within those.",
          JobKey.SLICE.is(plain(time)), traces, survey.unit(), survey.unit());
    }
    return Surface.slice("slice " + plain(time) + " " + survey.unit(), survey, time);
  }

  /** Reads a job's horizons onto a survey, and adds to some findings how they were understood. */
  private static List<Surface> horizons(Mapping mapping, Survey survey, Findings findings) {
    return mapping
        .horizon()
        .map(file -> horizons(file, mapping.options(), survey, findings))
        .orElse(List.of());
  }

  private static List<Surface> horizons(
      Path file, HorizonOptions options, Survey survey, Findings findings) {
    Findings ofFile = new Findings();
    Placement placement = new Placement(file, survey, options.address(), ofFile);
    List<Surface> surfaces =
        new HorizonReader(options, Optional.of(survey.unit()), ofFile)
            .read(file).stream().map(placement::place).toList();
    findings.include(file, ofFile);
    return surfaces;
  }

  private static Scales scales(Survey survey, Probe probe, Job.Input input) {
    if (input.scaling() instanceof Scaling.Given given) {
      return new Scales(given.applyTo(survey.stacks()), Scales.Origin.GIVEN);
    }
    if (input.scaling() instanceof Scaling.Calibrated tie) {
      return new CalibrationCheck(tie.calibration(), tie.trusted(), survey)
          .scales(input.conditioning());
    }
    if (input.scaling() instanceof Scaling.Rms rms) {
      double measured = probe.amplitudes(survey.nearest()).rms();
      if (!(measured > 0)) {
        throw new RefusalException(
            "%s found no live sample in %s. Give the scale as a number.",
            JobKey.SCALE.is("rms"), survey.stacks().get(survey.nearest()));
      }
      return new Scales(
          survey.stacks().stream().map(stack -> stack.withScale(rms.target() / measured)).toList(),
          Scales.Origin.GUESSED);
    }
    return new Scales(survey.stacks(), Scales.Origin.NONE);
  }
}
