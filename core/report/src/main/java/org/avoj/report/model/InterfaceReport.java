package org.avoj.report.model;

import static org.avoj.api.internal.Words.format;
import static org.avoj.api.internal.Words.plain;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.avoj.analysis.model.InterfaceStudy;
import org.avoj.analysis.model.RatioEstimate;
import org.avoj.analysis.model.VtiInterface;
import org.avoj.api.Quantity;
import org.avoj.api.WaveMode;
import org.avoj.physics.Reflector;
import org.avoj.physics.Rock;
import org.avoj.physics.VtiMedium;
import org.avoj.report.Json;
import org.avoj.report.plot.Page;

/** Presents the study of one interface. */
public record InterfaceReport(InterfaceStudy study) implements ModelReport {
  private static final Listing KEY =
      new Listing(
          "Key",
          List.of(
              List.of("Name", "Approximation"),
              List.of("EI, EEI, PSEI", "Elastic impedance: plain, extended, and for PS"),
              List.of(
                  "RI, RIE, RIA",
                  "Reflection impedance: density a power of Vs, exponential, or linear"),
              List.of("SRI", "Shear reflection impedance")));

  @Override
  public List<Listing> listings() {
    return listings("");
  }

  /** The listings, with some words after the title of each table of coefficients. */
  List<Listing> listings(String proviso) {
    List<Listing> listings = new ArrayList<>();
    listings.add(CurvesView.listing(study.curves(), WaveMode.PP, proviso));
    listings.add(CurvesView.listing(study.curves(), WaveMode.PS, proviso));
    listings.add(KEY);
    listings.add(attributes());
    study.anisotropy().map(this::anisotropy).ifPresent(listings::add);
    return listings;
  }

  @Override
  public JsonObject json() {
    JsonObject json = CurvesView.json(study.curves());
    json.add("attributes", json(study.estimates()));
    study.anisotropy().ifPresent(vti -> json.add("anisotropy", anisotropyJson(vti)));
    return json;
  }

  static JsonObject json(List<RatioEstimate> estimates) {
    JsonObject attributes = new JsonObject();
    for (RatioEstimate e : estimates) {
      attributes.add(e.attribute().id(), Json.object("estimate", e.estimate(), "truth", e.truth()));
    }
    return attributes;
  }

  @Override
  public String html() {
    Reflector reflector = study.curves().reflector();
    Page page =
        new Page("One interface")
            .lead(
                format(
                    "Upper: %s. Lower: %s.",
                    describe(reflector.upper()), describe(reflector.lower())));
    addTo(page);
    return page.html();
  }

  void addTo(Page page) {
    for (WaveMode mode : WaveMode.values()) {
      page.figure(
          CurvesView.plot(study.curves().reflector(), study.anisotropy(), mode),
          "Real parts. The scale follows the exact curve, so a failing approximation leaves the"
              + " frame.");
    }
    listings().forEach(listing -> listing.addTo(page));
  }

  private Listing attributes() {
    return Listing.of(
        format(
            "The five attributes, from exact isotropic coefficients, with %s %.3f",
            Quantity.VPVS, study.vpvs()),
        List.of("Attribute", "Estimate", "Truth"),
        study.estimates(),
        e ->
            List.of(
                e.attribute().displayName(),
                format("% .4f", e.estimate()),
                format("% .4f", e.truth())));
  }

  private Listing anisotropy(VtiInterface vti) {
    Map<String, double[]> columns = new LinkedHashMap<>();
    columns.put("Added to PP", study.curves().at(vti::ppTerm));
    columns.putAll(phaseVelocities("upper ", vti.upper().medium()));
    columns.putAll(phaseVelocities("lower ", vti.lower().medium()));
    return CurvesView.byAngle(
        "Layering alone: the weak VTI term, and phase velocities from the Christoffel matrix",
        study.curves().angles(),
        columns);
  }

  private JsonObject anisotropyJson(VtiInterface vti) {
    Map<String, double[]> velocities = phaseVelocities("upper", vti.upper().medium());
    velocities.putAll(phaseVelocities("lower", vti.lower().medium()));
    return Json.object("ppTerm", study.curves().at(vti::ppTerm), "phaseVelocities", velocities);
  }

  private Map<String, double[]> phaseVelocities(String prefix, VtiMedium medium) {
    Map<String, double[]> velocities = new LinkedHashMap<>();
    velocities.put(prefix + "P", study.curves().at(angle -> medium.planeWaves(angle).p()));
    velocities.put(prefix + "SV", study.curves().at(angle -> medium.planeWaves(angle).sv()));
    velocities.put(prefix + "SH", study.curves().at(angle -> medium.planeWaves(angle).sh()));
    return velocities;
  }

  static String describe(Rock rock) {
    return "Vp " + plain(rock.vp()) + ", Vs " + plain(rock.vs()) + ", density " + plain(rock.rho());
  }
}
