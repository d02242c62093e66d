package org.avoj.report.well;

import java.util.List;
import org.avoj.analysis.well.TieCode;
import org.avoj.analysis.well.WellCode;
import org.avoj.analysis.well.WellPlace;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.setting.WellSetting;
import org.avoj.survey.volume.Numbering;
import org.avoj.survey.well.WellPath;

/** What a user should know of where a well was placed. */
public final class PlaceFindings {
  private PlaceFindings() {}

  /** The findings about one well. */
  public static Findings of(String well, WellPlace place, Numbering numbering) {
    Findings findings = new Findings();
    String middle = numbering.describe(place.position());
    if (place.isDeviated()) {
      findings.add(
          place.mapped()
              ? WellCode.WELL_PATH_FOLLOWED.note(
                  "%s moves %.0f m over the map along its logs, and is tied along that path. Their"
                      + " middle is at %s.",
                  well, place.drift(), middle)
              : WellCode.WELL_PATH_NOT_FOLLOWED.note(
                  "%s moves %.0f m over the map along its logs, but is tied to one trace: the"
                      + " seismic has no map to follow it on.",
                  well, place.drift()));
    }
    if (place.beyondSurvey() > 0) {
      findings.add(
          TieAdvice.warning(
              TieCode.TIE_BEYOND_SURVEY,
              "The logs of %s run up to %.0f m outside the seismic, and are tied to its nearest"
                  + " traces there.",
              well,
              place.beyondSurvey()));
    }
    place
        .stated()
        .map(
            stated ->
                TieAdvice.warning(
                    TieCode.TIE_POSITION_CONFLICT,
                    "The coordinates of %s put the middle of its logs at %s, and it was placed at"
                        + " %s.",
                    well,
                    numbering.describe(stated),
                    middle))
        .ifPresent(findings::add);
    return findings;
  }

  /** Where the logs of a well were put, given the position of its head. */
  public static Finding fromWellhead(
      String well, WellPath path, WellPlace place, Numbering numbering) {
    String middle = numbering.describe(place.position());
    if (!path.hasOffsets()) {
      return WellCode.WELL_ASSUMED_UNDER_HEAD
          .warning(
              "The files of %s do not say which way its hole leans, so its logs are put under the"
                  + " wellhead, at %s.",
              well, middle)
          .advising(
              "%s with azimuths, or the position of the logs with %s.",
              WellSetting.DEVIATION.use(), WellSetting.AT);
    }
    return WellCode.WELL_PLACED_FROM_HEAD.note(
        path.equals(WellPath.VERTICAL)
            ? "%s has no deviation survey, so its logs are put under the wellhead, at %s."
            : "From its wellhead, the path of %s puts the middle of its logs at %s.",
        well,
        middle);
  }

  /** That some tops are left out, for want of a time. */
  public static Finding untimedTops(List<String> names) {
    return WellCode.WELL_TOPS_UNTIMED.note(
        "Neither sonic nor checkshots reach these tops, which are left out: %s.",
        String.join(", ", names));
  }

  /** That a hole in feet was laid on coordinates of no stated unit. */
  public static Finding mapUnitGuessed(String well) {
    return TieAdvice.warning(
        TieCode.TIE_MAP_UNIT_GUESSED,
        "The stacks do not state the unit of their coordinates, and the path of %s is laid on them"
            + " as if it were metres.",
        well);
  }
}
