package org.avoj.report.well;

import static org.avoj.api.internal.Words.format;

import java.util.List;
import org.avoj.analysis.well.Comparison;
import org.avoj.analysis.well.Layers;
import org.avoj.report.plot.Axis;
import org.avoj.report.plot.Canvas;
import org.avoj.report.plot.Plot;
import org.avoj.report.plot.Tracks.Track;
import org.avoj.signal.Coverage;
import org.avoj.survey.well.WellInTime;

/** Each attribute along a well, beside the ratio that the logs give. */
record AttributeTracks(TimeScale scale, List<Comparison> comparisons) {
  private static final int WIDTH = 200;
  private static final int LOW_VPVS = 0xfdeab8;
  private static final Canvas.Pen SEISMIC = Canvas.Pen.solid(Plot.INK);
  private static final Canvas.Pen FROM_LOG = Canvas.Pen.solid(Plot.series(1));

  List<Track> all() {
    return comparisons.stream().map(this::track).toList();
  }

  String caption() {
    double lag =
        comparisons.stream().mapToDouble(comparison -> Math.abs(comparison.lag())).max().orElse(0);
    return "The attributes beside the logs' own ratios, in the seismic's band."
        + (lag < 1
            ? ""
            : format(
                " The ratios are shifted by up to %.1f ms more than the logs, to meet the wavelets'"
                    + " main lobe.",
                lag));
  }

  private Track track(Comparison comparison) {
    TimedValues seismic = new TimedValues(scale);
    TimedValues fromLog = new TimedValues(scale);
    for (int i = 0; i < comparison.axis().count(); i++) {
      seismic.add(comparison.seismic()[i], comparison.axis().at(i));
      fromLog.add(comparison.log()[i], comparison.axis().at(i));
    }
    WellInTime well = scale.inTime();
    Coverage predicted =
        Coverage.where(well.sampling(), i -> well.vs().isPredicted(i) || well.rho().isPredicted(i));
    Plot plot =
        new Plot(
                format(
                    "%s\ncorrelation %.2f",
                    comparison.attribute().displayName(), comparison.correlation()),
                Axis.symmetric("ln(upper/lower)", seismic.values(), fromLog.values()).rounded(),
                scale.axis())
            .curve("From the seismic", seismic.values(), seismic.times(), SEISMIC)
            .curve("From the log", fromLog.values(), fromLog.times(), FROM_LOG)
            .shade("Predicted logs", predicted.stretches(), TiedLogTracks.PREDICTED)
            .shade(format("Vp/Vs under %.1f", Layers.LEAST_VPVS), comparison.held(), LOW_VPVS);
    return Track.scaled(plot, WIDTH);
  }
}
