package org.avoj.batch.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.avoj.analysis.model.InterfaceCode.INTERFACE_ANISOTROPY_WITH_FLUID;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.avoj.analysis.model.AnisotropicRock;
import org.avoj.api.Catalog;
import org.avoj.batch.engine.Listener;
import org.avoj.physics.Rock;
import org.avoj.physics.Thomsen;
import org.avoj.report.model.ModelReport;
import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Finding;
import org.junit.jupiter.api.Test;

class ModellingTest {
  private static final Path ROCK_SETS =
      Path.of(System.getProperty("avoj.root"), "samples/rocks/gas-brine-shale-25.csv");

  @Test
  void theRockSetsGiveTheKnownCounts() {
    ModelReport report =
        new Modelling(Catalog.load(), Listener.SILENT).ofTable(ROCK_SETS, List.of(30.0));
    JsonObject json = report.json();
    assertThat(wins(json, "pp", "ri")).isEqualTo(97);
    assertThat(Stream.of("sri", "psei", "aki-richards-ps").map(id -> wins(json, "ps", id)))
        .containsExactly(48, 29, 23);
    // From the reference coefficients at 45°, with K as mean Vs over mean Vp.
    assertThat(json.getAsJsonObject("medianRelativeErrors").get("lambda-ratio").getAsDouble())
        .isCloseTo(0.26527, within(1e-5));
    assertThat(json.getAsJsonArray("separation"))
        .map(JsonElement::getAsJsonObject)
        .anyMatch(
            s ->
                s.get("output").getAsString().equals("t-indicator")
                    && s.get("paired").getAsInt() == 25);
    assertThat(report.html()).contains("100 interfaces", "25 of 25");
  }

  private static int wins(JsonObject json, String ranking, String approximation) {
    return json.getAsJsonObject("approximations")
        .getAsJsonObject(ranking)
        .getAsJsonObject(approximation)
        .get("best")
        .getAsInt();
  }

  @Test
  void anisotropyUnderWaterGetsOnlyTheWeakTerm() {
    AnisotropicRock water = AnisotropicRock.layered(new Rock(1500, 0, 1), Thomsen.ISOTROPIC);
    AnisotropicRock shale =
        AnisotropicRock.layered(new Rock(2500, 1100, 2.2), new Thomsen(0.1, 0.05, 0));
    List<Code> codes = new ArrayList<>();
    Listener listener =
        new Listener() {
          @Override
          public void tell(Finding finding) {
            codes.add(finding.code());
          }
        };
    new Modelling(Catalog.load(), listener).ofInterface(water, shale, List.of(10.0), List.of());
    assertThat(codes).containsExactly(INTERFACE_ANISOTROPY_WITH_FLUID);
  }
}
