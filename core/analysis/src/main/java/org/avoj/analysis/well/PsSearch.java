package org.avoj.analysis.well;

import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.avoj.analysis.condition.Conditioning;
import org.avoj.analysis.condition.PreparedSurvey;
import org.avoj.api.WaveMode;
import org.avoj.signal.Range;
import org.avoj.signal.tie.JointTie;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.well.PsAnchor;

/**
 * Where a well's logs lie on stacks in PS time. The logs' own Vp/Vs gives the stretch, and the
 * average Vp/Vs above them, which gives the bulk shift, is sought.
 *
 * @param rival the average above the logs of the best match elsewhere, if it is nearly as likely
 * @param isChance whether so good a match is to be expected somewhere in so wide a search
 */
public record PsSearch(PsAnchor anchor, OptionalDouble rival, boolean isChance) {
  /** The averages that are tried: from hard rock to the mud under a sea floor. */
  public static final Range VPVS_ABOVE = new Range(1.45, 6);

  /** Searches at each well of a survey that is in PS time. */
  public static List<PsSearch> at(List<Well> wells, Survey survey, TieSetup setup) {
    List<Double> shifts = ppShifts(wells, survey, setup);
    return IntStream.range(0, wells.size())
        .mapToObj(w -> new OverburdenScan(wells.get(w), shifts.get(w), survey, setup).search())
        .toList();
  }

  public boolean isSure() {
    return rival.isEmpty() && !isChance;
  }

  /** Without PP stacks, the wells' own times are the PP times. */
  private static List<Double> ppShifts(List<Well> wells, Survey survey, TieSetup setup) {
    List<Double> none = Collections.nCopies(wells.size(), 0.0);
    if (setup.mainMode() != WaveMode.PP) {
      return none;
    }
    SiteReader reader = new SiteReader(PreparedSurvey.unscaled(survey, Conditioning.NONE));
    List<WellSite> sites = wells.stream().map(well -> reader.site(well, 0)).toList();
    return JointTie.of(setup.problem(WaveMode.PP, sites))
        .map(tie -> tie.wells().stream().map(JointTie.Well::shift).toList())
        .orElse(none);
  }
}
