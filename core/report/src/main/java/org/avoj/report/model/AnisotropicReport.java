package org.avoj.report.model;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.analysis.model.AnisotropicStudy;
import org.avoj.analysis.model.InterfaceStudy;
import org.avoj.analysis.model.RatioEstimate;
import org.avoj.api.WaveMode;
import org.avoj.report.Json;
import org.avoj.report.plot.Page;
import org.avoj.survey.finding.Finding;

/** Presents an interface between anisotropic rocks, after what isotropy would give. */
public record AnisotropicReport(InterfaceStudy isotropic, AnisotropicStudy study)
    implements ModelReport {
  @Override
  public List<Listing> listings() {
    return Stream.concat(
            new InterfaceReport(isotropic).listings(", as if isotropic").stream(),
            ownListings().stream())
        .toList();
  }

  @Override
  public JsonObject json() {
    JsonObject json = new InterfaceReport(isotropic).json();
    json.add("anisotropic", curves().json(WaveMode.PP));
    json.add("anisotropicPs", curves().json(WaveMode.PS));
    json.add(
        "anisotropicAttributes",
        Json.of(
            study.readings().stream()
                .map(
                    reading ->
                        Json.object(
                            "azimuth",
                            reading.azimuth(),
                            "attributes",
                            InterfaceReport.json(reading.estimates())))
                .toList()));
    JsonObject media = new JsonObject();
    rocks()
        .forEach(
            rock ->
                media.add(rock.name(), rock.json(isotropic.curves().angles(), study.azimuths())));
    json.add("media", media);
    return json;
  }

  @Override
  public String html() {
    Page page = new Page("One anisotropic interface");
    rocks().forEach(rock -> page.lead(rock.description()));
    page.worries(warnings().stream().map(Finding::text).toList());
    page.heading("Exact coefficients");
    curves().addFigures(page);
    attributes().addTo(page);
    List<MediumView> anisotropic =
        rocks().stream().filter(view -> !view.rock().isIsotropic()).toList();
    for (MediumView view : anisotropic) {
      page.heading("Velocity surfaces of the " + view.name() + " rock");
      VelocitySurfaces.addTo(page, view.rock());
    }
    tables().forEach(listing -> listing.addTo(page));
    return page.folded(
            "The same rocks, as if isotropic", () -> new InterfaceReport(isotropic).addTo(page))
        .html();
  }

  /** What puts the rocks beyond their theory. */
  public List<Finding> warnings() {
    return rocks().stream()
        .flatMap(view -> RockFindings.cracks(view.name(), view.rock()).stream())
        .toList();
  }

  private List<Listing> ownListings() {
    return Stream.concat(tables().stream(), Stream.of(attributes())).toList();
  }

  private List<Listing> tables() {
    List<Listing> tables = new ArrayList<>(List.of(MediumView.listing(rocks())));
    if (study.isFractured()) {
      tables.add(MediumView.fractures(rocks()));
    }
    tables.addAll(curves().listings());
    return tables;
  }

  private Listing attributes() {
    List<String> headings = new ArrayList<>(List.of("Attribute", "Truth", "If isotropic"));
    study.azimuths().forEach(azimuth -> headings.add(curves().label(azimuth)));
    return Listing.of(
        "What the five attributes would read, beside the truth of the "
            + (study.isFractured() ? "unfractured rocks" : "vertical velocities"),
        headings,
        IntStream.range(0, isotropic.estimates().size()).boxed().toList(),
        this::attributeRow);
  }

  private List<String> attributeRow(int index) {
    RatioEstimate plain = isotropic.estimates().get(index);
    List<String> row =
        new ArrayList<>(
            List.of(
                plain.attribute().displayName(),
                CurvesView.cell(plain.truth()),
                CurvesView.cell(plain.estimate())));
    study
        .readings()
        .forEach(reading -> row.add(CurvesView.cell(reading.estimates().get(index).estimate())));
    return row;
  }

  private AzimuthalCurvesView curves() {
    return new AzimuthalCurvesView(isotropic.curves(), study);
  }

  private List<MediumView> rocks() {
    return List.of(new MediumView("upper", study.upper()), new MediumView("lower", study.lower()));
  }
}
