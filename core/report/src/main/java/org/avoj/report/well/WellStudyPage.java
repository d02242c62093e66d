package org.avoj.report.well;

import static org.avoj.api.internal.Words.format;

import java.util.List;
import java.util.stream.IntStream;
import org.avoj.analysis.well.Agreement;
import org.avoj.analysis.well.WellStudy;
import org.avoj.report.plot.Axis;
import org.avoj.report.plot.Canvas;
import org.avoj.report.plot.Page;
import org.avoj.report.plot.Plot;
import org.avoj.signal.Subsample;
import org.avoj.survey.well.WellLog;

/** The study of a log as a page: its tracks, and each attribute against the truth. */
public final class WellStudyPage {
  private static final int MAX_DOTS = 2500;
  private static final int TRACKS_WIDTH = 1060;

  private WellStudyPage() {}

  public static String html(WellStudy study, WellLog log) {
    Page page =
        new Page("The attributes at " + log.path().getFileName())
            .lead(
                "Exact reflection coefficients between adjacent samples, with no wavelet and no"
                    + " noise: the best that the attributes can do in these rocks.");
    WellStudyText.summary(study).forEach(page::paragraph);
    if (!study.agreements().isEmpty()) {
      page.table(WellStudyText.table(study));
    }
    page.findings(log.findings()).heading("Logs").paragraph(LogTracks.key(study.rocks()));
    List<Plot> tracks = new LogTracks(log, study.rocks().layers()).all();
    tracks.forEach(track -> page.figure(track, "", TRACKS_WIDTH / tracks.size(), 560));
    if (!study.agreements().isEmpty()) {
      addAgreements(page, study.agreements());
    }
    return page.html();
  }

  private static void addAgreements(Page page, List<Agreement> agreements) {

    page.heading("Estimated against true ratios");

    for (int k = 0; k < agreements.size(); k++) {
      page.figure(
          crossplot(agreements.get(k), k),
          format("Correlation %.3f.", agreements.get(k).correlation()),
          375,
          360);
    }
    page.figure(
        sweep(agreements),
        "Dashed lines mark the angles that theory prescribes. For Poisson far/near, near stays"
            + " at 5°.",
        760,
        400);
  }

  private static Plot crossplot(Agreement agreement, int series) {
    int[] shown = Subsample.over(agreement.truths().size(), MAX_DOTS);
    double[] truths = IntStream.of(shown).mapToDouble(agreement.truths()::get).toArray();
    double[] estimates = IntStream.of(shown).mapToDouble(agreement.estimates()::get).toArray();
    Axis axis = Axis.covering("True", truths);
    double[] diagonal = {axis.from(), axis.to()};
    return new Plot(
            agreement.descriptor().displayName(),
            axis,
            new Axis("Estimated", axis.from(), axis.to()))
        .curve("", diagonal, diagonal, Canvas.Pen.dashed(Plot.INK))
        .dots("", truths, estimates, Plot.series(series), 1.6);
  }

  private static Plot sweep(List<Agreement> agreements) {
    double[] angles =
        IntStream.range(0, agreements.get(0).byAngle().size()).asDoubleStream().toArray();
    Plot plot =
        new Plot(
            "Correlation against angle",
            new Axis("Incidence angle (degrees)", 0, angles.length - 1),
            new Axis("Correlation with the true ratio", 0, 1));
    for (int k = 0; k < agreements.size(); k++) {
      Agreement agreement = agreements.get(k);
      plot.curve(
              agreement.descriptor().displayName(),
              angles,
              agreement.byAngle().stream().mapToDouble(c -> c).toArray(),
              Canvas.Pen.solid(Plot.series(k)))
          .mark("", agreement.angle(), Canvas.Pen.dashed(Plot.series(k)));
    }
    return plot;
  }
}
