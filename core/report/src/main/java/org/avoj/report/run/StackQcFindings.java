package org.avoj.report.run;

import static org.avoj.api.internal.Words.rounded;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.avoj.analysis.review.QcCode;
import org.avoj.analysis.review.StackQc;
import org.avoj.analysis.well.ReversedGradient;
import org.avoj.analysis.well.TieCheck;
import org.avoj.analysis.well.TieCode;
import org.avoj.api.AngleStack;
import org.avoj.report.well.TieAdvice;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.setting.JobKey;

/** Warnings of stacks that seem to have the wrong angle, sign or scale, or to be equalised. */
public final class StackQcFindings {
  private static final String SWAPPED = "Are their angles swapped?";

  private StackQcFindings() {}

  /** A warning, if the names, the spectra or the mutes of the stacks run against their angles. */
  public static Optional<Finding> swappedAngles(StackQc qc) {
    return qc.misnamed()
        .map(StackQcFindings::byNames)
        .or(() -> qc.sharperFar().map(StackQcFindings::bySpectra))
        .or(() -> qc.nearMuted().map(StackQcFindings::byMutes));
  }

  /** One warning for all the stacks whose amplitudes were equalised. */
  static Optional<Finding> equalised(StackQc qc) {
    List<AngleStack> stacks = qc.equalised().stream().map(StackQc.Equalised::stack).toList();
    String names = stacks.stream().map(Captions::modeAndAngle).collect(Collectors.joining(", "));
    return qc.equalised().stream()
        .findFirst()
        .map(first -> first.how().warning(QcCode.QC_EQUALISED, names).on(stacks));
  }

  /** What a calibration keeps of the faults of the stacks that it ties. */
  public static List<Finding> doubts(StackQc qc, TieCheck check) {
    Optional<Finding> swapped =
        swappedAngles(qc)
            .map(found -> asDoubt(TieCode.TIE_SWAPPED, found))
            .or(() -> ReversedGradient.in(check).map(StackQcFindings::byLogs));
    return Stream.concat(
            equalised(qc).map(found -> asDoubt(TieCode.TIE_EQUALISED, found)).stream(),
            swapped.stream())
        .toList();
  }

  private static Finding asDoubt(TieCode code, Finding found) {
    return TieAdvice.warning(code, "%s", found.statement()).on(found.scope().stacks());
  }

  private static Finding byLogs(ReversedGradient reversed) {
    return TieAdvice.warning(
        TieCode.TIE_SWAPPED,
        "The change with angle is the opposite of the logs': Poisson far/near correlates with them"
            + " at %.2f.",
        reversed.correlation());
  }

  private static Finding byMutes(StackQc.NearMuted pair) {
    return QcCode.QC_NEAR_MUTED
        .warning(
            "The top mute of %s is deeper than that of %s, where it nearly always deepens with"
                + " angle.",
            pair.near(), pair.far())
        .advising(SWAPPED)
        .on(List.of(pair.near(), pair.far()));
  }

  static List<Finding> mismatchedScales(StackQc qc) {
    List<Finding> warnings = new ArrayList<>();
    for (StackQc.Neighbours pair : qc.neighbours()) {
      if (pair.areOpposed()) {
        warnings.add(opposed(pair));
      }
      if (pair.areUnequal()) {
        warnings.add(unequal(pair));
      }
    }
    qc.unequalSectors()
        .filter(pair -> !pair.areUnequal())
        .map(StackQcFindings::unequalSectors)
        .ifPresent(warnings::add);
    return warnings;
  }

  private static Finding unequalSectors(StackQc.Neighbours pair) {
    return QcCode.QC_UNEQUAL_SECTORS
        .warning(
            "%s is %s times as strong as %s over whole traces. A difference in gain or fold"
                + " between sectors passes for fractures.",
            pair.far(), rounded(pair.strengthRatio(), 3), pair.near())
        .advising(
            "Unless one reflector dominates the traces, give each sector a %s that makes them equal"
                + " above the target.",
            JobKey.SCALE)
        .on(List.of(pair.near(), pair.far()));
  }

  private static Finding byNames(StackQc.Misnamed pair) {
    return QcCode.QC_MISNAMED
        .warning("By their names, %s and %s are out of order.", pair.near(), pair.far())
        .advising(SWAPPED)
        .on(List.of(pair.near(), pair.far()));
  }

  private static Finding bySpectra(StackQc.SharperFar pair) {
    return QcCode.QC_SHARPER_FAR
        .warning(
            "%s has frequencies %.0f%% higher than %s, where a far stack nearly always has"
                + " lower ones.",
            pair.far(), 100 * (pair.centroidRatio() - 1), pair.near())
        .advising(SWAPPED)
        .on(List.of(pair.near(), pair.far()));
  }

  private static Finding opposed(StackQc.Neighbours pair) {
    return QcCode.QC_OPPOSED
        .warning(
            "%s and %s are mostly opposite in sign once scaled (correlation %.2f).",
            pair.near(), pair.far(), pair.correlation())
        .advising(
            "If one has the other polarity, negate its %s; or they are half a cycle apart.",
            JobKey.SCALE)
        .on(List.of(pair.near(), pair.far()));
  }

  private static Finding unequal(StackQc.Neighbours pair) {
    return QcCode.QC_UNEQUAL_STRENGTH
        .warning(
            "%s is %s times as strong as %s once scaled.",
            pair.far(), rounded(pair.strengthRatio(), 2), pair.near())
        .advising(
            "Unless one reflector dominates the traces, that is no geology: check the %s of each.",
            JobKey.SCALE)
        .on(List.of(pair.near(), pair.far()));
  }
}
