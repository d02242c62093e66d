package org.avoj.report.well;

import static org.avoj.api.internal.Words.format;

import java.util.List;
import java.util.stream.Stream;
import org.avoj.analysis.well.TieCheck;
import org.avoj.analysis.well.TiedWell;
import org.avoj.analysis.well.TracePanel;
import org.avoj.api.WaveMode;
import org.avoj.report.plot.Page;
import org.avoj.report.plot.Tracks;
import org.avoj.report.plot.Tracks.Track;
import org.avoj.survey.volume.Numbering;

/** The figures of one well of a tie, all on one scale of time. */
record WellFigures(TiedWell tied, TieCheck.AtWell check, TracePanel panel, Numbering numbering) {
  private static final String FITTED_HERE = "that were fitted here, so the match is optimistic";

  /** The logs and the synthetics, in a figure for each wave mode. The main mode comes first. */
  void addSynthetics(Page page, List<WaveMode> modes) {
    page.heading(heading(""));
    synthetics(
        page,
        scale(),
        check.fairest(),
        modes.get(0),
        check.blind().isPresent() ? "of the other wells" : FITTED_HERE);
    // Only the main mode is ever predicted.
    TimeScale delayed = TimeScale.of(tied.well(), check.tied()).delayed(tied.psDelay());
    modes.stream()
        .skip(1)
        .forEach(mode -> synthetics(page, delayed, check.tied(), mode, FITTED_HERE));
  }

  /** The attributes against the logs, if any can be compared. */
  void addAttributes(Page page) {
    TimeScale scale = scale();
    AttributeTracks attributes =
        new AttributeTracks(scale, check.fairest().attributes().comparisons());
    if (!attributes.comparisons().isEmpty()) {
      page.heading(heading("Attributes at "));
      List<Track> gammaRay = new TiedLogTracks(scale).gammaRay().stream().toList();
      figure(page, scale, gammaRay, attributes.all(), attributes.caption());
    }
  }

  private String heading(String opening) {
    return opening
        + tied.well().name()
        + (check.blind().isPresent() ? ", predicted from the other wells" : "");
  }

  private TimeScale scale() {
    return TimeScale.of(tied.well(), check.fairest());
  }

  private void synthetics(
      Page page, TimeScale scale, TieCheck.Trial trial, WaveMode mode, String wavelets) {
    SeismicTracks seismic = new SeismicTracks(scale, trial, mode, panel, numbering);
    List<Track> stacks = seismic.all();
    if (!stacks.isEmpty()) {
      String caption =
          format(
              "The logs are shifted by %+.1f ms. The synthetics are drawn where they are"
                  + " compared. They and their correlations use the"
                  + " wavelets %s. %s",
              scale.inTime().shift(), wavelets, seismic.caption());
      figure(page, scale, new TiedLogTracks(scale).all(), stacks, caption);
    }
  }

  private static void figure(
      Page page, TimeScale scale, List<Track> logs, List<Track> others, String caption) {
    Tracks tracks = scale.beside(Stream.concat(logs.stream(), others.stream()).toList());
    page.figure(tracks, caption, tracks.width(), tracks.height(scale.pixels()));
  }
}
