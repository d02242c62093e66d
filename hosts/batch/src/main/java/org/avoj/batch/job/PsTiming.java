package org.avoj.batch.job;

import static org.avoj.api.internal.Words.format;
import static org.avoj.api.internal.Words.plain;
import static org.avoj.api.internal.Words.rounded;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.avoj.api.Attribute;
import org.avoj.api.Catalog;
import org.avoj.api.Kernels;
import org.avoj.api.Quantity;
import org.avoj.api.Sampling;
import org.avoj.api.Settings;
import org.avoj.api.WaveMode;
import org.avoj.report.run.PsTimeFindings;
import org.avoj.signal.Range;
import org.avoj.survey.field.Field;
import org.avoj.survey.field.Profile;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.RefusalException;
import org.avoj.survey.setting.StackSetting;
import org.avoj.survey.stack.Registration;
import org.avoj.survey.stack.StoredStack;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.well.PsAnchor;

/**
 * Where the Vp/Vs comes from that takes a job's PS stacks to PP time.
 *
 * @param attributes the job's, whose own Vp/Vs serves if there is no better
 */
public record PsTiming(List<AttributeSpec> attributes) {
  private static final double GUESS = 2;

  /** One Vp/Vs, and a phrase that says whose it is. */
  private record Constant(double vpvs, String origin) {}

  /** How a survey is to read its PS stacks. */
  Registration registration(Survey survey, Job.Input input) {
    List<PsAnchor> anchors = calibration(input).map(Calibration::psAnchors).orElse(List.of());
    Field field =
        input
            .vpvs()
            .map(source -> source.open(survey, input))
            .or(
                () ->
                    calibration(input)
                        .filter(any -> !anchors.isEmpty())
                        .flatMap(tie -> Profile.vpvsOf(tie.control())))
            .orElseGet(() -> Profile.constant(constant(survey, input).vpvs()));
    return new Registration(field, survey.latestTime(), anchors);
  }

  /** Adds to a survey's findings how far its registration can be trusted, or refuses it. */
  void review(Survey survey, Job.Input input) {
    Findings findings = survey.findings();
    if (survey.registration().isEmpty()) {
      findings.add(
          JobCode.JOB_PS_TIME_UNUSED.note(
              "%s does nothing, since no stack is given with %s.",
              JobKey.PS_TIME, StackSetting.PS));
      return;
    }
    List<PsAnchor> anchors = survey.registration().get().anchors();
    if (anchors.isEmpty()) {
      findings.add(untied(survey, input));
      input
          .vpvs()
          .filter(VpvsSource.Stored.class::isInstance)
          .flatMap(any -> PsTimeFindings.overburden(survey))
          .ifPresent(findings::add);
    } else {
      findings.add(PsTimeFindings.tied(anchors));
    }
    for (StoredStack stack : survey.stored()) {
      if (stack.stack().mode() == WaveMode.PS) {
        requireOverlap(survey, stack);
        PsTimeFindings.reach(survey, stack).ifPresent(findings::add);
      }
    }
  }

  private Finding untied(Survey survey, Job.Input input) {
    if (input.vpvs().isEmpty()) {
      return PsTimeFindings.assumed(survey, constant(survey, input).origin());
    }
    VpvsSource source = input.vpvs().get();
    if (source instanceof VpvsSource.Constant given) {
      return PsTimeFindings.assumed(survey, "a Vp/Vs of " + plain(given.value()));
    }
    return source instanceof VpvsSource.Wells
        ? PsTimeFindings.assumed(survey, "the wells' trend, which is level above the logs,")
        : PsTimeFindings.given(survey);
  }

  private static void requireOverlap(Survey survey, StoredStack stack) {
    Range times = survey.registration().orElseThrow().ppTimesOf(stack);
    Sampling axis = survey.sampling();
    if (times.from() > axis.end() || times.to() < axis.start()) {
      throw new RefusalException(
          "%s covers %.0f to %.0f ms of PP time, and %s covers %s to %s. They share no sample:"
              + " check %s, and whether it is in PS time.",
          stack.stack(),
          times.from(),
          times.to(),
          survey.master().stack(),
          plain(axis.start()),
          plain(axis.end()),
          JobKey.VPVS);
    }
  }

  /**
   * The Vp/Vs of the attributes that read PS stacks, or else the calibration's, or else a guess.
   */
  private Constant constant(Survey survey, Job.Input input) {
    Optional<Double> tied =
        calibration(input)
            .flatMap(tie -> tie.control().vpvs())
            .map(vpvs -> Double.parseDouble(rounded(vpvs, 6)));
    double usual = tied.orElse(GUESS);
    List<Double> own =
        attributes.stream()
            .flatMap(spec -> vpvsOf(spec, survey, input.scaling()).stream().boxed())
            .distinct()
            .toList();
    if (own.size() > 1) {
      throw new RefusalException(
          "The attributes that read PS stacks differ in %s, and %s needs one. Give it with %s.",
          Quantity.VPVS, JobKey.PS_TIME, JobKey.VPVS);
    }
    if (!own.isEmpty() && own.get(0) != usual) {
      return new Constant(own.get(0), "the attribute's Vp/Vs of " + plain(own.get(0)));
    }
    return new Constant(
        usual,
        tied.isPresent()
            ? format("the calibration's Vp/Vs of %.3f", usual)
            : "a guessed Vp/Vs of " + plain(usual));
  }

  private static OptionalDouble vpvsOf(AttributeSpec spec, Survey survey, Scaling scaling) {
    Attribute attribute = Catalog.load().get(spec.id());
    Settings settings = spec.applyTo(scaling.defaults(attribute.descriptor()));
    boolean readsPs =
        Kernels.availability(attribute, survey.stacks(), settings).stacksRead().stream()
            .anyMatch(s -> survey.stacks().get(s).mode() == WaveMode.PS);
    return readsPs ? settings.valueOf(Quantity.VPVS) : OptionalDouble.empty();
  }

  private static Optional<Calibration> calibration(Job.Input input) {
    return input.scaling() instanceof Scaling.Calibrated tie
        ? Optional.of(tie.calibration())
        : Optional.empty();
  }
}
