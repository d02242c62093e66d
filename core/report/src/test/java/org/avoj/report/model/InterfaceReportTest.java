package org.avoj.report.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.util.List;
import org.avoj.analysis.model.Curves;
import org.avoj.analysis.model.InterfaceStudy;
import org.avoj.analysis.model.VtiInterface;
import org.avoj.api.Catalog;
import org.avoj.physics.Reflector;
import org.avoj.physics.Rock;
import org.avoj.physics.Thomsen;
import org.junit.jupiter.api.Test;

class InterfaceReportTest {
  private static InterfaceReport report(Rock upper, Rock lower, Thomsen above) {
    Reflector reflector = new Reflector(upper, lower);
    return new InterfaceReport(
        InterfaceStudy.of(
            new Curves(reflector, List.of(15.0, 45.0)),
            VtiInterface.of(reflector, above, Thomsen.ISOTROPIC),
            Catalog.load()));
  }

  @Test
  void anAnisotropicInterfaceGivesItsCurvesAndTheAttributesBesideTheTruth() {
    InterfaceReport report =
        report(new Rock(3.27, 1.65, 2.20), new Rock(3.04, 1.74, 2.05), new Thomsen(0.2, 0.05, 0));
    JsonObject json = report.json();
    assertThat(json.getAsJsonObject("pp").getAsJsonArray("exact").get(0).getAsDouble())
        .isCloseTo(-0.075366491, within(1e-9));
    assertThat(json.getAsJsonObject("ps").getAsJsonArray("sri").get(0).getAsDouble())
        .isCloseTo(0.004454658, within(1e-9));
    assertThat(
            json.getAsJsonObject("attributes")
                .getAsJsonObject("rho-ratio")
                .get("truth")
                .getAsDouble())
        .isCloseTo(2.05 / 2.2, within(1e-9));
    assertThat(json.getAsJsonObject("anisotropy").getAsJsonArray("ppTerm").get(1).getAsDouble())
        .isCloseTo(-0.0625, within(1e-9));
    assertThat(report.html()).contains("Exact + VTI term");
  }

  @Test
  void aFluidIsListedWithItsCriticalAngleAndNoApproximation() {
    InterfaceReport report =
        report(new Rock(1500, 0, 1), new Rock(3000, 1500, 2), Thomsen.ISOTROPIC);
    Listing pp = report.listings().get(0);
    assertThat(pp.title()).contains("critical angle 30.0°");
    assertThat(pp.rows().get(0)).containsExactly("Angle", "Exact", "Modulus");
    assertThat(report.html()).doesNotContain("Aki", "VTI");
  }
}
