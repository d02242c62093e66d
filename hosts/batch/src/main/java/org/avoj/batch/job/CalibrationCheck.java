package org.avoj.batch.job;

import static java.util.stream.Collectors.joining;
import static org.avoj.api.internal.Words.format;
import static org.avoj.api.internal.Words.plain;
import static org.avoj.api.internal.Words.rounded;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.avoj.analysis.condition.Conditioning;
import org.avoj.analysis.condition.Scales;
import org.avoj.analysis.recognition.StackIdentity;
import org.avoj.analysis.recognition.TiedStack;
import org.avoj.api.AngleStack;
import org.avoj.api.BadInputException;
import org.avoj.api.Quantity;
import org.avoj.api.Sectors;
import org.avoj.api.WaveMode;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.setting.Command;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.Message;
import org.avoj.survey.setting.RefusalException;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.well.WellInTime;

/**
 * Applies a calibration to any part of the stacks that it was made from, and to no others.
 *
 * @param trusted whether the user vouches that these are those stacks
 */
record CalibrationCheck(Calibration calibration, boolean trusted, Survey survey) {
  /** The stacks with what the tie found, for a run that conditions them so. */
  Scales scales(Conditioning conditioning) {
    List<TiedStack> tied = survey.stacks().stream().map(calibration::entryFor).toList();
    List<StackIdentity> identities =
        survey.all().stream().map(s -> identity(s, tied.get(s))).toList();
    List<AngleStack> stacks =
        survey.all().stream().map(s -> accept(s, tied.get(s), identities)).toList();
    unproven(identities).ifPresent(survey.findings()::add);
    survey.findings().add(CalibrationCode.CALIBRATION_USED.note(origin()));
    checkPsTime();
    survey.findings().addAll(calibration.doubts(conditioning));
    if (conditioning.deconvolve()) {
      requireSameCompany();
    } else {
      otherConditioning(conditioning).ifPresent(survey.findings()::add);
    }
    return new Scales(stacks, Scales.Origin.TIED, calibration.control());
  }

  /** Version 1 has nothing to go on without the well, so it needs trust, which then settles it. */
  private StackIdentity identity(int s, TiedStack tied) {
    StackIdentity identity = calibration.survey().identity(survey, s, tied);
    boolean lacksTheWell =
        identity instanceof StackIdentity.OtherFingerprint other && Double.isNaN(other.ratio());
    return trusted && lacksTheWell ? new StackIdentity.Unproven(OptionalDouble.empty()) : identity;
  }

  private AngleStack accept(int s, TiedStack tied, List<StackIdentity> identities) {
    StackIdentity identity = identities.get(s);
    AngleStack stack = survey.stacks().get(s);
    if (identity instanceof StackIdentity.Swapped swapped) {
      throw new BadInputException(
          format(
              "%s is the stack that was tied as %s. Correct the %s.",
              stack,
              swapped.tiedAs(),
              stack.sharesAngleWith(swapped.tiedAs()) ? "azimuths" : "angles"));
    }
    Sectors sectors = Sectors.of(survey.stacks());
    List<Integer> fellows = sectors.byAngle().get(sectors.angleOf(s));
    // Against anything but itself, a sector's own gain holds its change with azimuth.
    double gain =
        gain(
            (tied.stack().azimuth().equals(stack.azimuth()) ? List.of(s) : fellows)
                .stream().map(identities::get));
    objection(identity)
        .ifPresent(
            objection -> {
              String use = gain == 1 ? "as it is" : "with the scale divided by " + rounded(gain, 4);
              if (!trusted) {
                throw new RefusalException(
                    "The calibration is for '%s', and %s may not be that stack: %s. %s on these"
                        + " stacks. If you know that the tie holds for them, %s uses it %s.",
                    tied.file(),
                    survey.stored().get(s).cutOuts().stream()
                        .map(cutOut -> cutOut.file().path().toString())
                        .collect(joining(" with ")),
                    objection,
                    Command.CALIBRATE.use(),
                    JobKey.TRUST_CALIBRATION,
                    use);
              }
              survey
                  .findings()
                  .add(
                      CalibrationCode.CALIBRATION_ON_TRUST
                          .warning(
                              "%s differs from the stack that was tied: %s. The calibration is"
                                  + " used on trust, %s.",
                              stack, objection, use)
                          .on(stack));
            });
    return tied.applyTo(stack, gain, fellows.size());
  }

  private static double gain(Stream<StackIdentity> identities) {
    return identities
        .filter(
            identity ->
                identity instanceof StackIdentity.Rescaled
                    || identity instanceof StackIdentity.Same)
        .mapToDouble(
            identity -> identity instanceof StackIdentity.Rescaled rescaled ? rescaled.gain() : 1)
        .average()
        .orElse(1);
  }

  private static Optional<String> objection(StackIdentity identity) {
    if (identity instanceof StackIdentity.Rescaled rescaled) {
      return Optional.of(
          "the same samples are " + rounded(rescaled.gain(), 4) + " times as strong");
    }
    if (identity instanceof StackIdentity.UnevenGain uneven) {
      return Optional.of(
          "in one of its cut-outs the same samples are "
              + rounded(uneven.gain(), 4)
              + " times as strong");
    }
    if (identity instanceof StackIdentity.OtherSamples other) {
      return Optional.of(
          format(
              "at the same lines and times their samples differ (correlation %.2f)",
              other.correlation()));
    }
    if (identity instanceof StackIdentity.OtherLevel other) {
      return Optional.of(
          "at the same times its RMS is " + rounded(other.ratio(), 3) + " times as great");
    }
    if (identity instanceof StackIdentity.OtherGrid) {
      return Optional.of("its lines lie on another map grid");
    }
    if (identity instanceof StackIdentity.OtherName other) {
      return Optional.of("a file of its name was tied as " + other.tiedAs());
    }
    if (identity instanceof StackIdentity.OtherFingerprint other) {
      return Optional.of(
          Double.isNaN(other.ratio())
              ? "it has another name, and no trace at the well to compare"
              : "its trace at the well is "
                  + rounded(other.ratio(), 4)
                  + " times as strong, or covers other times");
    }
    return Optional.empty();
  }

  private Optional<Finding> unproven(List<StackIdentity> identities) {
    List<AngleStack> stacks = new ArrayList<>();
    List<String> ratios = new ArrayList<>();
    for (int s : survey.all()) {
      if (identities.get(s) instanceof StackIdentity.Unproven unproven) {
        stacks.add(survey.stacks().get(s));
        unproven.ratio().ifPresent(ratio -> ratios.add(rounded(ratio, 2)));
      }
    }
    String statement =
        format(
            "The calibration holds no samples to compare with %s, so a swap, a change of gain or a"
                + " reversal may go unseen.%s",
            stacks.size() == identities.size()
                ? "these stacks"
                : stacks.stream().map(AngleStack::toString).collect(joining(", ")),
            ratios.isEmpty()
                ? ""
                : " Their RMS is "
                    + String.join(", ", ratios)
                    + " times that of the stacks that were tied.");
    Finding finding =
        trusted
            ? CalibrationCode.CALIBRATION_UNPROVEN.note(statement)
            : CalibrationCode.CALIBRATION_UNPROVEN
                .warning(statement)
                .advising(
                    "If they are cut from the same volumes, %s.", JobKey.TRUST_CALIBRATION.use());
    return stacks.isEmpty() ? Optional.empty() : Optional.of(finding.on(stacks));
  }

  private String origin() {
    List<WellInTime> wells = calibration.control().wells();
    return "The scales come from the tie at "
        + (wells.size() > 1
            ? wells.stream().map(WellInTime::name).collect(joining(", "))
            : calibration.well())
        + calibration
            .control()
            .vpvs()
            .map(vpvs -> format(", and %s is %.3f unless given", Quantity.VPVS, vpvs))
            .orElse("")
        + ".";
  }

  private void checkPsTime() {
    boolean tiedInPsTime = !calibration.psAnchors().isEmpty();
    if (survey.stacks().stream().noneMatch(stack -> stack.mode() == WaveMode.PS)
        || tiedInPsTime == survey.registration().isPresent()) {
      return;
    }
    Message statement =
        tiedInPsTime
            ? Message.of(
                "The calibration found the PS stacks in PS time, and this run reads them as PP"
                    + " time.")
            : Message.of(
                "The calibration took the PS stacks for PP time, and this run has %s, so their"
                    + " scales and wavelets may not hold.",
                JobKey.PS_TIME);
    Finding warning =
        CalibrationCode.CALIBRATION_OTHER_PS_TIME
            .warning("%s", statement)
            .advising("%s to both calibrate and run, or to neither.", JobKey.PS_TIME.use());
    if (tiedInPsTime && !trusted) {
      throw new RefusalException(warning.message());
    }
    survey.findings().add(warning);
  }

  /** Aligned wavelets depend on the nearest stack, and balanced ones on all of their mode. */
  private void requireSameCompany() {
    Conditioning tie = calibration.conditioning();
    AngleStack nearest = survey.stacks().get(survey.nearest());
    for (TiedStack tied : calibration.survey().stacks()) {
      AngleStack stack = tied.stack();
      boolean isReference =
          stack.mode() == nearest.mode()
              ? stack.angle() < nearest.angle()
              : stack.mode() == WaveMode.PP;
      boolean sharesMode = survey.stacks().stream().anyMatch(s -> s.mode() == stack.mode());
      if (((tie.align() && isReference) || (tie.balance() && sharesMode))
          && survey.stacks().stream().noneMatch(stack::sharesAngleWith)) {
        throw new RefusalException(
            "The calibration's wavelets are those of stacks that were aligned or balanced with"
                + " %s, so %s needs that stack too. Give it, or %s on these stacks alone.",
            stack, JobKey.DECONVOLVE, Command.CALIBRATE.use());
      }
    }
  }

  private Optional<Finding> otherConditioning(Conditioning run) {
    Conditioning tie = calibration.conditioning();
    Message other;
    if (tie.align() != run.align() || tie.balance() != run.balance()) {
      other = Message.of("other %s and %s options than this run has", JobKey.ALIGN, JobKey.BALANCE);
    } else if (tie.align() && !Double.isNaN(tie.maxShift()) && tie.maxShift() != run.maxShift()) {
      other =
          Message.of(
              "%s, and this run has %s",
              JobKey.MAX_SHIFT.is(plain(tie.maxShift())), plain(run.maxShift()));
    } else {
      return Optional.empty();
    }
    return Optional.of(
        CalibrationCode.CALIBRATION_OTHER_CONDITIONING
            .warning("The calibration was made with %s.", other)
            .advising("Use the same in both, so that the scales hold."));
  }
}
