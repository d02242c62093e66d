package org.avoj.formats.velocity;

import static java.util.stream.Collectors.joining;
import static org.avoj.api.internal.Words.format;

import java.util.List;
import org.avoj.api.Position;
import org.avoj.physics.NmoEllipse;
import org.avoj.signal.gather.Pick;
import org.avoj.survey.velocity.GatherPicks;
import org.avoj.survey.volume.Numbering;

/**
 * Writes picks as a table that {@link VelocityTable} reads.
 *
 * @param numbering that of the gathers
 * @param eta whether the table has a column for η
 * @param ellipse whether it has columns for the NMO ellipse
 */
public record VelocityWriter(Numbering numbering, boolean eta, boolean ellipse) {
  /** Without the ellipse. */
  public VelocityWriter(Numbering numbering, boolean eta) {
    this(numbering, eta, false);
  }

  /** The whole table. */
  public String text(List<GatherPicks> gathers) {
    return text("Automatic picks", gathers);
  }

  /** The whole table, under a title that says where the velocities come from. */
  public String text(String title, List<GatherPicks> gathers) {
    String headings =
        (numbering.is3d() ? "inline crossline" : "cdp")
            + " time vrms"
            + (eta ? " eta" : "")
            + (ellipse ? " vfast vslow fast_azimuth" : "");
    return gathers.stream()
        .flatMap(gather -> gather.picks().stream().map(pick -> row(gather, pick)))
        .collect(joining("", "# " + title + ", in ms and m/s.\n" + headings + "\n", ""));
  }

  private String row(GatherPicks gather, Pick pick) {
    Position at = gather.position();
    String place =
        numbering.is3d() ? at.inline() + " " + at.crossline() : String.valueOf(gather.cdp());
    return place
        + format(" %.1f %.1f", pick.time(), pick.velocity())
        + (eta ? format(" %.4f", pick.eta()) : "")
        + (ellipse ? axes(pick.ellipse()) : "")
        + "\n";
  }

  private static String axes(NmoEllipse ellipse) {
    return format(" %.1f %.1f %.1f", ellipse.fast(), ellipse.slow(), ellipse.fastAzimuth());
  }
}
