package org.avoj.report.model;

import static org.avoj.api.internal.Words.plain;

import com.google.gson.JsonElement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.analysis.model.AnisotropicStudy;
import org.avoj.analysis.model.Curves;
import org.avoj.analysis.model.MediaInterface;
import org.avoj.api.WaveMode;
import org.avoj.report.Json;
import org.avoj.report.plot.Axis;
import org.avoj.report.plot.Canvas;
import org.avoj.report.plot.Page;
import org.avoj.report.plot.Plot;

/** The exact coefficients of anisotropic rocks by angle and azimuth, as tables, JSON and plots. */
record AzimuthalCurvesView(Curves isotropic, AnisotropicStudy study) {
  private static final int PLOTTED_TO = 60;
  private static final List<Double> SWING_ANGLES = List.of(15.0, 30.0, 45.0);

  List<Listing> listings() {
    List<Listing> listings = new ArrayList<>();
    for (WaveMode mode : WaveMode.values()) {
      Map<String, double[]> columns = new LinkedHashMap<>();
      columns.put("If isotropic", isotropic.exact(mode));
      study
          .azimuths()
          .forEach(azimuth -> columns.put(label(azimuth), exact(isotropic, mode, azimuth)));
      listings.add(
          CurvesView.byAngle(
              "Exact anisotropic " + mode + " coefficients (real parts)",
              isotropic.angles(),
              columns));
    }
    if (study.isFractured()) {
      listings.add(swings());
    }
    return listings;
  }

  JsonElement json(WaveMode mode) {
    String key = mode.name().toLowerCase(Locale.ROOT);
    return Json.of(
        study.azimuths().stream()
            .map(azimuth -> Json.object("azimuth", azimuth, key, exact(isotropic, mode, azimuth)))
            .toList());
  }

  void addFigures(Page page) {
    page.figure(
        byAngle(WaveMode.PP), "Real parts, against the phase angle of the incident P wave.");
    page.figure(
        byAngle(WaveMode.PS),
        "The motion of both reflected shear waves in the vertical plane of travel.");
    if (study.isFractured()) {
      page.figure(
          byAzimuth(),
          "Azimuthal AVO reports the azimuth of the most positive gradient. "
              + "See here whether that is the strike of these fractures or their normal.");
    }
  }

  /** Names a curve. With no fractures, all azimuths are alike. */
  String label(double azimuth) {
    return study.isFractured() || study.azimuths().size() > 1
        ? "Azimuth " + plain(azimuth) + "°"
        : "Anisotropic";
  }

  private Listing swings() {
    return Listing.of(
        "Where PP is most positive and most negative",
        List.of("Angle", "Most positive at", "PP", "Most negative at", "PP"),
        SWING_ANGLES.stream().map(study.media()::swing).toList(),
        swing -> {
          boolean varies = swing.most() - swing.least() > 1e-9;
          return List.of(
              plain(swing.angle()) + "°",
              varies ? swing.azimuthOfMost() + "°" : "any",
              CurvesView.cell(swing.most()),
              varies ? swing.azimuthOfLeast() + "°" : "any",
              CurvesView.cell(swing.least()));
        });
  }

  private double[] exact(Curves at, WaveMode mode, double azimuth) {
    MediaInterface media = study.media();
    return at.at(angle -> media.coefficient(mode, angle, azimuth));
  }

  private Plot byAngle(WaveMode mode) {
    Curves fine =
        new Curves(
            isotropic.reflector(),
            IntStream.rangeClosed(0, 2 * PLOTTED_TO).mapToObj(k -> k / 2.0).toList());
    double[] angles = fine.at(angle -> angle);
    List<Double> azimuths = study.azimuths();
    double[][] curves =
        Stream.concat(
                azimuths.stream().map(azimuth -> exact(fine, mode, azimuth)),
                Stream.of(fine.exact(mode)))
            .toArray(double[][]::new);
    Plot plot =
        new Plot(
            mode.name(),
            new Axis("Incidence angle (degrees)", 0, PLOTTED_TO),
            Axis.covering("Reflection coefficient", curves));
    for (int k = 0; k < azimuths.size(); k++) {
      plot.curve(label(azimuths.get(k)), angles, curves[k], Canvas.Pen.solid(Plot.series(k)));
    }
    return plot.curve("If isotropic", angles, curves[azimuths.size()], Canvas.Pen.dashed(Plot.INK));
  }

  private Plot byAzimuth() {
    MediaInterface media = study.media();
    double[] azimuths = IntStream.rangeClosed(0, 90).mapToDouble(k -> 2 * k).toArray();
    double[][] curves =
        SWING_ANGLES.stream()
            .map(
                angle ->
                    DoubleStream.of(azimuths)
                        .map(azimuth -> media.coefficient(WaveMode.PP, angle, azimuth))
                        .toArray())
            .toArray(double[][]::new);
    Plot plot =
        new Plot(
            "PP by azimuth",
            new Axis("Azimuth (degrees from grid north)", 0, 180),
            Axis.covering("Reflection coefficient", curves));
    for (int k = 0; k < curves.length; k++) {
      plot.curve(
          "Incidence " + plain(SWING_ANGLES.get(k)) + "°",
          azimuths,
          curves[k],
          Canvas.Pen.solid(Plot.series(k)));
    }
    Stream.of(study.upper(), study.lower())
        .flatMap(rock -> rock.strikes().stream())
        .distinct()
        .forEach(
            strike ->
                plot.mark("Strike " + plain(strike) + "°", strike, Canvas.Pen.dashed(Plot.INK)));
    return plot;
  }
}
