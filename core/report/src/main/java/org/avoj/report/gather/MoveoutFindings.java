package org.avoj.report.gather;

import static java.util.stream.Collectors.joining;
import static org.avoj.analysis.gather.MoveoutCode.MOVEOUT_BEYOND_VELOCITIES;
import static org.avoj.analysis.gather.MoveoutCode.MOVEOUT_DIX_FAILS;
import static org.avoj.analysis.gather.MoveoutCode.MOVEOUT_FLAT_ALREADY;
import static org.avoj.analysis.gather.MoveoutCode.MOVEOUT_NOT_FLAT;
import static org.avoj.analysis.gather.MoveoutCode.MOVEOUT_NO_ELLIPSE;
import static org.avoj.analysis.gather.MoveoutCode.MOVEOUT_PS_ANISOTROPY;
import static org.avoj.analysis.gather.MoveoutCode.MOVEOUT_PS_ASSUMED_RADIAL;
import static org.avoj.analysis.gather.MoveoutCode.MOVEOUT_PS_SPLITTING;
import static org.avoj.api.internal.Words.format;
import static org.avoj.api.internal.Words.rounded;
import static org.avoj.survey.setting.GatherSetting.AZIMUTH;
import static org.avoj.survey.setting.GatherSetting.MOVEOUT;
import static org.avoj.survey.setting.GatherSetting.VELOCITY_COLUMNS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.avoj.analysis.gather.Flatness;
import org.avoj.analysis.gather.VelocityCheck;
import org.avoj.signal.Range;
import org.avoj.signal.gather.StackDesign;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.setting.Command;
import org.avoj.survey.setting.Message;
import org.avoj.survey.setting.ModelSetting;
import org.avoj.survey.volume.Numbering;

/** Words the doubts about velocities and moveout that arise before stacking. */
public final class MoveoutFindings {
  private static final int MAX_LISTED = 3;

  private MoveoutFindings() {}

  /** Warns of velocities that Dix's formula rejects, and of gathers far from any function. */
  public static List<Finding> of(VelocityCheck check) {
    List<Finding> findings = new ArrayList<>();
    if (!check.falls().isEmpty()) {
      findings.add(falls(check.falls(), check.numbering()));
    }
    check.shortfall().ifPresent(beyond -> findings.add(shortfall(beyond, check.numbering())));
    return findings;
  }

  /** Warns of gathers that would be corrected twice, or not at all. */
  public static Optional<Finding> of(Flatness flatness, StackDesign design) {
    if (!flatness.contradicts(design)) {
      return Optional.empty();
    }
    Message coherence =
        Message.of(
            "The gathers have a coherence of %.2f as stored, and %.2f after moveout.",
            flatness.asStored(), flatness.corrected());
    return Optional.of(
        design.isFlat()
            ? MOVEOUT_NOT_FLAT
                .warning("%s", coherence)
                .advising("They seem not to be flat: leave out %s.", MOVEOUT.is("none"))
            : MOVEOUT_FLAT_ALREADY
                .warning("%s", coherence)
                .advising("They seem to be flat already: %s.", MOVEOUT.use("none")));
  }

  /** What the moveout of converted waves assumes. */
  public static List<Finding> converted(
      StackDesign design, double greatestEta, boolean elliptical) {
    Findings findings = new Findings();
    findings.add(
        MOVEOUT_PS_ASSUMED_RADIAL.note(
            "The gathers are taken as radial PS, sorted by conversion point. The stacks are in PS"
                + " time, by the P wave's angle of incidence."));
    if (VelocityCheck.suggestsAnisotropy(greatestEta)) {
      findings.add(
          MOVEOUT_PS_ANISOTROPY
              .warning(
                  "η reaches %.2f, so the rock may be anisotropic. At wide PS angles a contrast of"
                      + " anisotropy passes for one of density. And the rays take %s, which can"
                      + " leave far traces several ms from flat.",
                  greatestEta, design.needsEta() ? "Thomsen's δ as 0" : "the rock as isotropic")
              .advising(
                  "%s what it does to your target with %s %s.",
                  design.needsEta() ? "See" : Message.of("%s, and see", MOVEOUT.use("eta")),
                  Command.MODEL,
                  ModelSetting.LAYERS));
    }
    if (elliptical) {
      findings.add(
          MOVEOUT_PS_SPLITTING
              .warning(
                  "The velocities vary with azimuth, and the PS rays take their mean. Shear waves"
                      + " split in such rock, which dims and mixes the stacks below it.")
              .advising("Trust the PS stacks only down to the top of that rock."));
    }
    return findings.all();
  }

  /** Notes that the sectors of a design are all moved out alike, if they are. */
  public static Optional<Finding> noEllipse(StackDesign design, boolean elliptical) {
    return elliptical || design.isFlat()
        ? Optional.empty()
        : Optional.of(
            MOVEOUT_NO_ELLIPSE.note(
                "The velocities are the same in every azimuth. Under fractured rock they are not,"
                    + " and the moveout that is left passes for azimuthal AVO; %s %s checks that.",
                Command.VELAN, AZIMUTH));
  }

  private static Finding falls(List<VelocityCheck.Fall> falls, Numbering numbering) {
    String listed =
        falls.stream()
            .limit(MAX_LISTED)
            .map(
                fall ->
                    format(
                        "%s between %s and %s ms",
                        numbering.describe(fall.place()),
                        rounded(fall.times().from(), 6),
                        rounded(fall.times().to(), 6)))
            .collect(joining("; "));
    String others =
        falls.size() > MAX_LISTED ? "; and at " + (falls.size() - MAX_LISTED) + " more places" : "";
    Range times =
        new Range(
            falls.stream().mapToDouble(fall -> fall.times().from()).min().orElseThrow(),
            falls.stream().mapToDouble(fall -> fall.times().to()).max().orElseThrow());
    return MOVEOUT_DIX_FAILS
        .warning(
            "The velocity falls so fast that Dix's formula is negative, or gives under half of"
                + " it, at %s%s. The angles are doubtful there.",
            listed, others)
        .advising("Correct those picks.")
        .during(times);
  }

  private static Finding shortfall(VelocityCheck.Shortfall beyond, Numbering numbering) {
    Finding finding =
        MOVEOUT_BEYOND_VELOCITIES.warning(
            "About %.0f%% of the gathers, such as %s, lie beyond the velocities, which run from"
                + " %s to %s. The nearest are used, so the far stacks may be wrong there.",
            beyond.percent(),
            numbering.describe(beyond.example()),
            numbering.describe(beyond.first()),
            numbering.describe(beyond.last()));
    return beyond.suggestsMisnumbering()
        ? finding.advising(
            "Check that they are numbered alike, and the order of the columns (%s).",
            VELOCITY_COLUMNS)
        : finding;
  }
}
