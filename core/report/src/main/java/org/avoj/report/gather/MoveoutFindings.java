package org.avoj.report.gather;

import static java.util.stream.Collectors.joining;
import static org.avoj.api.internal.Words.format;
import static org.avoj.api.internal.Words.rounded;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.avoj.analysis.gather.Flatness;
import org.avoj.analysis.gather.VelocityCheck;
import org.avoj.signal.Range;
import org.avoj.signal.gather.StackDesign;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.volume.Numbering;

/** Words the doubts about velocities and moveout that arise before stacking. */
public final class MoveoutFindings {
  private static final int MAX_LISTED = 3;

  /** The bending of rays in isotropic layers seldom gives more. */
  private static final double NOTABLE_ETA = 0.03;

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
    return Optional.of(
        Finding.warning(
            Finding.Kind.VELOCITY,
            format(
                "The gathers have a coherence of %.2f as stored, and %.2f after moveout.",
                flatness.asStored(), flatness.corrected()),
            design.isFlat()
                ? "They seem not to be flat: leave out --moveout none."
                : "They seem to be flat already: give --moveout none."));
  }

  /** What the moveout of converted waves assumes. */
  public static List<Finding> converted(
      StackDesign design, double greatestEta, boolean elliptical) {
    Findings findings = new Findings();
    findings.note(
        Finding.Kind.GEOMETRY,
        "The gathers are taken as radial PS, sorted by conversion point. The stacks are in PS time,"
            + " by the P wave's angle of incidence.");
    if (greatestEta > NOTABLE_ETA) {
      findings.warn(
          Finding.Kind.VELOCITY,
          format(
              "η reaches %.2f, so the rock may be anisotropic. At wide PS angles a contrast of"
                  + " anisotropy passes for one of density. And the rays take %s, which can leave"
                  + " far traces several ms from flat.",
              greatestEta, design.needsEta() ? "Thomsen's δ as 0" : "the rock as isotropic"),
          (design.needsEta() ? "See" : "Give --moveout eta, and see")
              + " what it does to your target with avoj model --layers.");
    }
    if (elliptical) {
      findings.warn(
          Finding.Kind.VELOCITY,
          "The velocities vary with azimuth, and the PS rays take their mean. Shear waves split"
              + " in such rock, which dims and mixes the stacks below it.",
          "Trust the PS stacks only down to the top of that rock.");
    }
    return findings.all();
  }

  /** For sectors that are moved out alike. */
  public static Finding noEllipse() {
    return Finding.note(
        Finding.Kind.VELOCITY,
        "The velocities are the same in every azimuth. Under fractured rock they are not, and the"
            + " moveout that is left passes for azimuthal AVO; avoj velan --azimuth checks that.");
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
    return Finding.warning(
            Finding.Kind.VELOCITY,
            format(
                "The velocity falls so fast that Dix's formula is negative, or gives under half of"
                    + " it, at %s%s. The angles are doubtful there.",
                listed, others),
            "Correct those picks.")
        .during(times);
  }

  private static Finding shortfall(VelocityCheck.Shortfall beyond, Numbering numbering) {
    return Finding.warning(
        Finding.Kind.VELOCITY,
        format(
            "About %.0f%% of the gathers, such as %s, lie beyond the velocities, which run from"
                + " %s to %s. The nearest are used, so the far stacks may be wrong there.",
            beyond.percent(),
            numbering.describe(beyond.example()),
            numbering.describe(beyond.first()),
            numbering.describe(beyond.last())),
        beyond.percent() > 50
            ? "Check that they are numbered alike, and the order of the columns"
                + " (--velocity-columns)."
            : "");
  }
}
