package org.avoj.report.well;

import static org.avoj.api.internal.Words.format;

import org.avoj.analysis.well.WellPlace;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.volume.Numbering;

/** What a user should know of where a well was placed. */
public final class PlaceFindings {
  /** A hole that moves less than a usual bin, in metres, might as well be vertical. */
  private static final double NOTABLE_DRIFT = 25;

  private PlaceFindings() {}

  /** Those about one well. */
  public static Findings of(String well, WellPlace place, Numbering numbering) {
    Findings findings = new Findings();
    if (place.drift() > NOTABLE_DRIFT && place.mapped()) {
      findings.note(
          Finding.Kind.GEOMETRY,
          format(
              "%s moves %.0f m over the map along its logs, and is tied along that path. Their"
                  + " middle is at %s.",
              well, place.drift(), numbering.describe(place.position())));
    } else if (place.drift() > NOTABLE_DRIFT) {
      findings.note(
          Finding.Kind.GEOMETRY,
          format(
              "%s moves %.0f m over the map along its logs, but is tied to one trace: the seismic"
                  + " has no map to follow it on.",
              well, place.drift()));
    }
    if (place.beyondSurvey() > 0) {
      findings.warn(
          Finding.Kind.GEOMETRY,
          format(
              "The logs of %s run up to %.0f m outside the seismic, and are tied to its nearest"
                  + " traces there.",
              well, place.beyondSurvey()),
          "If the beds dip, leave that part out with --depths.");
    }
    place
        .stated()
        .ifPresent(
            stated ->
                findings.warn(
                    Finding.Kind.GEOMETRY,
                    format(
                        "The coordinates of %s put the middle of its logs at %s, and --at puts it"
                            + " at %s.",
                        well, numbering.describe(stated), numbering.describe(place.position())),
                    "--at is the position at the logs, not the wellhead's. Leave it out to go by"
                        + " the coordinates."));
    return findings;
  }
}
