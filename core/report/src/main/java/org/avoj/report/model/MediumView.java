package org.avoj.report.model;

import static org.avoj.api.internal.Words.format;
import static org.avoj.api.internal.Words.plain;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.analysis.model.AnisotropicRock;
import org.avoj.api.internal.Words;
import org.avoj.physics.BodyWave;
import org.avoj.physics.Fractures;
import org.avoj.physics.Medium;
import org.avoj.physics.PlaneWave;
import org.avoj.physics.Thomsen;
import org.avoj.physics.Tsvankin;
import org.avoj.report.Json;

/** An anisotropic rock, named "upper" or "lower", in words, tables and JSON. */
record MediumView(String name, AnisotropicRock rock) {
  static Listing listing(List<MediumView> views) {
    return Listing.of(
        "The media: Tsvankin's parameters along (1) and across (2) the fast shear wave's azimuth",
        List.of(
            "Rock",
            "Vertical Vp",
            "Fast azimuth",
            "Splitting",
            "ε1",
            "ε2",
            "δ1",
            "δ2",
            "δ3",
            "γ1",
            "γ2"),
        views,
        MediumView::row);
  }

  static Listing fractures(List<MediumView> views) {
    return Listing.of(
        "The fractures, and cracks as fractures",
        List.of("Rock", "Strike", "ΔN", "ΔT"),
        views.stream().flatMap(view -> view.rock.sets().stream().map(view::row)).toList(),
        row -> row);
  }

  String description() {
    List<String> parts = new ArrayList<>(List.of(InterfaceReport.describe(rock.intact())));
    Thomsen thomsen = rock.thomsen();
    if (!thomsen.equals(Thomsen.ISOTROPIC)) {
      parts.add(
          format(
              "ε %s, δ %s, γ %s",
              plain(thomsen.epsilon()), plain(thomsen.delta()), plain(thomsen.gamma())));
    }
    rock.fractures()
        .forEach(
            set ->
                parts.add(
                    format(
                        "fractures striking %s°, with ΔN %s and ΔT %s",
                        plain(set.strike()),
                        plain(set.normalWeakness()),
                        plain(set.tangentialWeakness()))));
    rock.cracks()
        .forEach(
            set ->
                parts.add(
                    format(
                        "%s cracks striking %s°, of density %s, by %s",
                        set.fluidModulus() > 0 ? "filled" : "dry",
                        plain(set.strike()),
                        plain(set.density()),
                        RockFindings.name(rock.theory()))));
    return "The " + name + " rock: " + String.join("; ", parts) + ".";
  }

  JsonObject json(List<Double> angles, List<Double> azimuths) {
    Medium medium = rock.medium();
    return Json.object(
        "stiffness",
            IntStream.rangeClosed(1, 6)
                .mapToObj(
                    i -> IntStream.rangeClosed(1, 6).mapToDouble(j -> medium.c(i, j)).toArray())
                .toList(),
        "density", medium.rho(),
        "fractures", rock.sets().stream().map(MediumView::json).toList(),
        "fastAzimuth", rock.isFractured() ? rock.fastAzimuth() : Double.NaN,
        "splitting", rock.splitting(),
        "tsvankin", tsvankin(),
        "velocities",
            azimuths.stream()
                .map(
                    azimuth ->
                        Json.object(
                            "azimuth", azimuth,
                            "phase", velocities(medium, angles, azimuth, PlaneWave::phaseVelocity),
                            "group",
                                velocities(
                                    medium,
                                    angles,
                                    azimuth,
                                    wave -> wave.groupVelocity().length())))
                .toList());
  }

  private static JsonObject json(Fractures set) {
    return Json.object(
        "strike",
        set.strike(),
        "normalWeakness",
        set.normalWeakness(),
        "tangentialWeakness",
        set.tangentialWeakness());
  }

  private static JsonObject velocities(
      Medium medium, List<Double> angles, double azimuth, ToDoubleFunction<PlaneWave> speed) {
    Function<BodyWave, double[]> of =
        wave ->
            angles.stream()
                .map(angle -> medium.planeWave(wave, angle, azimuth))
                .mapToDouble(speed)
                .toArray();
    return Json.object(
        "p",
        of.apply(BodyWave.P),
        "fastS",
        of.apply(BodyWave.FAST_S),
        "slowS",
        of.apply(BodyWave.SLOW_S));
  }

  private Map<String, Double> tsvankin() {
    Tsvankin all = rock.tsvankin();
    Map<String, Double> values = new LinkedHashMap<>();
    values.put("epsilon1", all.epsilon1());
    values.put("epsilon2", all.epsilon2());
    values.put("delta1", all.delta1());
    values.put("delta2", all.delta2());
    values.put("delta3", all.delta3());
    values.put("gamma1", all.gamma1());
    values.put("gamma2", all.gamma2());
    return values;
  }

  private List<String> row() {
    Stream<String> first =
        Stream.of(
            name,
            Words.rounded(rock.medium().planeWave(BodyWave.P, 0, 0).phaseVelocity(), 4),
            rock.isFractured() ? format("%.1f°", rock.fastAzimuth()) : "any",
            format("%.1f%%", 100 * Math.abs(rock.splitting())));
    return Stream.concat(first, tsvankin().values().stream().map(CurvesView::cell)).toList();
  }

  private List<String> row(Fractures set) {
    return List.of(
        name,
        plain(set.strike()) + "°",
        CurvesView.cell(set.normalWeakness()),
        CurvesView.cell(set.tangentialWeakness()));
  }
}
