package org.avoj.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.avoj.api.AngleStack;
import org.avoj.api.Catalog;
import org.avoj.api.Descriptor;
import org.avoj.api.Quantity;
import org.avoj.api.WaveMode;
import org.avoj.manifest.Manifest;
import org.junit.jupiter.api.Test;

class ManifestTest {
  @Test
  void theShippedManifestMatchesTheDescriptors() throws IOException {
    Path shipped = Path.of("src/main/resources", Manifest.RESOURCE);
    String generated = Manifest.text(Catalog.load().attributes());
    if (Boolean.getBoolean("regenerate")) {
      Files.createDirectories(shipped.getParent());
      Files.writeString(shipped, generated);
    }
    assertThat(Files.readString(shipped))
        .as("Run 'mvn test -Dregenerate' to update the manifest")
        .isEqualToNormalizingNewlines(generated);
  }

  @Test
  void theFiveComeFirstUnderTheirDisplayNames() {
    assertThat(Catalog.load().attributes())
        .extracting(a -> a.descriptor().displayName())
        .startsWith("Impedance J", "T indicator", "λ-ratio", "ρ-ratio", "Poisson far/near");
  }

  @Test
  void idealStacksFollowTheSettings() {
    Descriptor poisson = new PoissonFarNear().descriptor();
    assertThat(poisson.idealStacks(poisson.defaults().with("far", 40)))
        .extracting(AngleStack::angle)
        .containsExactly(5.0, 40.0);
    Descriptor density = new RhoRatio().descriptor();
    AngleStack ps = density.idealStacks(density.defaults().with("vpvs", Math.sqrt(3))).get(0);
    assertThat(ps.mode()).isEqualTo(WaveMode.PS);
    assertThat(ps.angle()).isCloseTo(60, within(1e-4));
    Descriptor fit = new Fatti().descriptor();
    assertThat(fit.idealStacks(fit.defaults())).isEmpty();
  }

  @Test
  void eachOfTheFiveIsFoundByItsQuantity() {
    Catalog catalog = Catalog.load();
    Map.of(
            Quantity.IMPEDANCE_RATIO,
            "impedance-j",
            Quantity.IMPEDANCE_DROP,
            "t-indicator",
            Quantity.LAMBDA_RATIO,
            "lambda-ratio",
            Quantity.DENSITY_RATIO,
            "rho-ratio",
            Quantity.POISSON_RATIO,
            "poisson-far-near")
        .forEach(
            (quantity, id) -> assertThat(catalog.estimating(quantity)).contains(catalog.get(id)));
  }
}
