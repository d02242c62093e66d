package org.avoj.report.model;

import static org.avoj.api.internal.Words.format;
import static org.avoj.api.internal.Words.plain;

import com.google.gson.JsonObject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.avoj.analysis.model.Curves;
import org.avoj.analysis.model.VtiInterface;
import org.avoj.api.WaveMode;
import org.avoj.physics.Approximation;
import org.avoj.physics.Reflector;
import org.avoj.report.Json;
import org.avoj.report.plot.Axis;
import org.avoj.report.plot.Canvas;
import org.avoj.report.plot.Plot;

/** Functions of the incidence angle, as tables, JSON and plots. */
final class CurvesView {
  private static final int PLOTTED_TO = 80;

  private CurvesView() {}

  static Listing listing(Curves curves, WaveMode mode, String proviso) {
    Map<String, double[]> columns = new LinkedHashMap<>();
    columns.put("Exact", curves.exact(mode));
    columns.put("Modulus", curves.modulus(mode));
    curves.approximations(mode).forEach(a -> columns.put(a.displayName(), curves.of(a)));
    String remark = mode == WaveMode.PP ? criticalAngle(curves.reflector()) : "";
    return byAngle(mode + " coefficients" + proviso + remark, curves.angles(), columns);
  }

  /** A row for each angle. */
  static Listing byAngle(String title, List<Double> angles, Map<String, double[]> columns) {
    return Listing.of(
        title,
        row("Angle", columns.keySet().stream()),
        IntStream.range(0, angles.size()).boxed().toList(),
        k ->
            row(
                plain(angles.get(k)) + "°",
                columns.values().stream().map(values -> cell(values[k]))));
  }

  static JsonObject json(Curves curves) {
    JsonObject json =
        Json.object(
            "criticalAngle",
            curves.reflector().criticalAngle().orElse(Double.NaN),
            "angles",
            curves.angles());
    for (WaveMode mode : WaveMode.values()) {
      JsonObject ofMode = Json.object("exact", curves.exact(mode), "modulus", curves.modulus(mode));
      curves.approximations(mode).forEach(a -> ofMode.add(a.id(), Json.of(curves.of(a))));
      json.add(mode.name().toLowerCase(Locale.ROOT), ofMode);
    }
    return json;
  }

  /** The real parts, every half degree. */
  static Plot plot(Reflector reflector, Optional<VtiInterface> anisotropy, WaveMode mode) {
    Curves fine =
        new Curves(
            reflector, IntStream.rangeClosed(0, 2 * PLOTTED_TO).mapToObj(k -> k / 2.0).toList());
    double[] angles = fine.at(angle -> angle);
    double[] exact = fine.exact(mode);
    Plot plot =
        new Plot(
            mode.name(),
            new Axis("Incidence angle (degrees)", 0, PLOTTED_TO),
            Axis.covering(
                "Reflection coefficient", exact, MathArrays.scale(1.2, exact), new double[] {0}));
    plot.curve("Exact", angles, exact, new Canvas.Pen(Plot.INK, 3, false));
    List<Approximation> approximations = fine.approximations(mode);
    for (Approximation a : approximations) {
      plot.curve(
          a.displayName(),
          angles,
          fine.of(a),
          Canvas.Pen.solid(Plot.series(approximations.indexOf(a))));
    }
    if (mode == WaveMode.PP && anisotropy.isPresent()) {
      double[] withTerm = MathArrays.ebeAdd(exact, fine.at(anisotropy.get()::ppTerm));
      plot.curve("Exact + VTI term", angles, withTerm, new Canvas.Pen(Plot.INK, 2, true));
    }
    reflector
        .criticalAngle()
        .ifPresent(angle -> plot.mark("Critical angle", angle, Canvas.Pen.dashed(Plot.series(7))));
    return plot;
  }

  private static String criticalAngle(Reflector reflector) {
    OptionalDouble angle = reflector.criticalAngle();
    return angle.isPresent()
        ? format(" (critical angle %.1f°)", angle.getAsDouble())
        : " (no critical angle)";
  }

  private static List<String> row(String first, Stream<String> rest) {
    return Stream.concat(Stream.of(first), rest).toList();
  }

  static String cell(double value) {
    return format("% .4f", Math.abs(value) < 5e-5 ? 0 : value); // Never −0.
  }
}
