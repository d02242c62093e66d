package org.avoj.report.gather;

import static org.avoj.analysis.gather.VelocityScanCode.VELAN_NARROW_AZIMUTHS;
import static org.avoj.analysis.gather.VelocityScanCode.VELAN_WEAK_ELLIPSE;
import static org.avoj.api.internal.Words.counted;
import static org.avoj.api.internal.Words.format;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.analysis.gather.VelocityScan;
import org.avoj.report.plot.Axis;
import org.avoj.report.plot.Canvas;
import org.avoj.report.plot.Page;
import org.avoj.report.plot.Plot;
import org.avoj.signal.gather.EllipseFit;
import org.avoj.signal.gather.EllipseFit.Verdict;
import org.avoj.signal.gather.Pick;
import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.setting.GatherSetting;

/** Words and draws the NMO ellipses of a velocity scan. */
public final class EllipseText {
  private EllipseText() {}

  /** Warns of picks whose ellipse could not be fitted. */
  static List<Finding> findings(VelocityScan scan) {
    return Stream.of(
            unfitted(
                    scan,
                    Verdict.NARROW,
                    VELAN_NARROW_AZIMUTHS,
                    "the long offsets lie in fewer than three directions, or in a fan under about"
                        + " 50° wide")
                .map(found -> found.advising("An ellipse takes a wide-azimuth survey.")),
            unfitted(
                    scan,
                    Verdict.WEAK,
                    VELAN_WEAK_ELLIPSE,
                    "the traces are too few, too short in offset or too noisy")
                .map(
                    found ->
                        found.advising(
                            "Raise %s if the offsets allow, or merge neighbouring gathers.",
                            GatherSetting.MAX_ANGLE)))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<Finding> unfitted(
      VelocityScan scan, Verdict verdict, Code code, String cause) {
    int count = scan.ellipses(verdict).size();
    return count == 0
        ? Optional.empty()
        : Optional.of(
            code.warning(
                "The azimuths cannot constrain an NMO ellipse at %,d of the %s: %s. Those keep"
                    + " one velocity for all azimuths, which does not show that the rock is"
                    + " unfractured.",
                count, counted(scan.picks().size(), "pick"), cause));
  }

  /** What was found, in a sentence or two; empty if nothing could be. */
  public static Optional<String> summary(VelocityScan scan) {
    if (!scan.constrainsEllipses()) {
      return Optional.empty();
    }
    List<EllipseFit> found = scan.ellipses(Verdict.ELLIPSE);
    String counts =
        format(
            "NMO ellipses: %,d of the %s; circles within their error: %,d.",
            found.size(),
            counted(scan.picks().size(), "pick"),
            scan.ellipses(Verdict.CIRCLE).size());
    return Optional.of(
        counts
            + found.stream()
                .map(EllipseFit::pick)
                .max(Comparator.comparingDouble(pick -> pick.ellipticity().strength()))
                .map(
                    pick ->
                        format(
                            " The strongest, at %.0f ms, is %.1f%% faster along %.0f° than across.",
                            pick.time(), excess(pick), pick.ellipse().fastAzimuth()))
                .orElse(""));
  }

  /** Adds the ellipses of one gather to a page. */
  static void addTo(Page page, List<EllipseFit> fits) {
    page.heading("NMO ellipses")
        .paragraph(
            "Azimuths are clockwise from grid north. An ellipse belongs to all the rock above its"
                + " reflection, and its fast axis lies along the strike of one set of vertical"
                + " fractures. Dip and lateral changes of velocity make ellipses too.");
    if (fits.stream().anyMatch(fit -> fit.verdict() == Verdict.ELLIPSE)) {
      page.figure(plot(fits), "The NMO velocity of each ellipse, against its mean.");
    }
    page.table(
        List.of("Time (ms)", "Fast (m/s)", "Slow (m/s)", "Fast over slow", "Fast azimuth"),
        fits.stream().map(EllipseText::row).toList());
  }

  private static List<String> row(EllipseFit fit) {
    Pick pick = fit.pick();
    return List.of(
        format("%.1f", pick.time()),
        format("%.0f", pick.ellipse().fast()),
        format("%.0f", pick.ellipse().slow()),
        switch (fit.verdict()) {
          case ELLIPSE -> format("%.2f%% ± %.2f%%", excess(pick), 100 * fit.error());
          case CIRCLE -> format("none, ± %.2f%%", 100 * fit.error());
          case NARROW -> "unknown: too few azimuths";
          case WEAK -> "unknown: too weak";
        },
        fit.verdict() == Verdict.ELLIPSE
            ? format("%.1f° ± %.1f°", pick.ellipse().fastAzimuth(), fit.azimuthError())
            : "-");
  }

  private static Plot plot(List<EllipseFit> fits) {
    List<Pick> picks =
        fits.stream()
            .filter(fit -> fit.verdict() == Verdict.ELLIPSE)
            .map(EllipseFit::pick)
            .toList();
    double[] azimuths = IntStream.rangeClosed(0, 90).mapToDouble(k -> 2 * k).toArray();
    double[][] curves =
        picks.stream()
            .map(Pick::ellipse)
            .map(
                ellipse ->
                    DoubleStream.of(azimuths)
                        .map(
                            azimuth ->
                                100 * (ellipse.velocity(azimuth) / ellipse.meanVelocity() - 1))
                        .toArray())
            .toArray(double[][]::new);
    Plot plot =
        new Plot(
            "NMO velocity by azimuth",
            new Axis("Azimuth (°)", 0, 180),
            Axis.symmetric("Departure (%)", curves));
    for (int k = 0; k < curves.length; k++) {
      plot.curve(
          format("%.0f ms", picks.get(k).time()),
          azimuths,
          curves[k],
          Canvas.Pen.thin(Plot.series(k)));
    }
    return plot;
  }

  /** The excess of the fast velocity over the slow, in percent. */
  private static double excess(Pick pick) {
    return 100 * (pick.ellipse().fast() / pick.ellipse().slow() - 1);
  }
}
