package org.avoj.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CatalogTest {
  /** A provider that works. */
  public static class Sound implements Attribute {
    @Override
    public Descriptor descriptor() {
      return Descriptor.builder("lambda-ratio", "λ-ratio")
          .output(Output.diverging("value", "", 1))
          .build();
    }

    @Override
    public Availability availability(List<AngleStack> stacks, Settings settings) {
      return Availability.unavailable("Only a name.");
    }

    @Override
    public Kernel bind(List<AngleStack> stacks, Sampling sampling, Settings settings) {
      throw new BadInputException("Only a name.");
    }
  }

  /** A provider whose id is taken. */
  public static class Twin extends Sound {}

  /** A provider that cannot describe itself. */
  public static class Mute extends Sound {
    @Override
    public Descriptor descriptor() {
      throw new IllegalStateException("no licence");
    }
  }

  @Test
  void brokenAndClashingProvidersAreReportedAndTheRestLoad(@TempDir Path folder)
      throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.write(
        services.resolve(Attribute.class.getName()),
        List.of(
            "org.example.Missing",
            Mute.class.getName(),
            Sound.class.getName(),
            Twin.class.getName()));
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      Catalog catalog = Catalog.load(loader);
      assertThat(catalog.attributes()).singleElement().isExactlyInstanceOf(Sound.class);
      assertThat(catalog.problems())
          .satisfiesExactly(
              p -> assertThat(p).contains("org.example.Missing"),
              p -> assertThat(p).contains("Mute", "no licence"),
              p -> assertThat(p).contains("Sound", "Twin", "lambda-ratio"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"lambda-ratio", "LAMBDA-RATIO", "λ-ratio", "Λ-Ratio", " lambda_ratio "})
  void findsAnIdHoweverItIsSpelt(String name) {
    assertThat(Catalog.of(List.of(new Sound())).find(name)).isPresent();
  }

  @Test
  void anUnknownIdGetsTheNearest() {
    assertThatThrownBy(() -> Catalog.of(List.of(new Sound())).get("lamda-ration"))
        .hasMessageContaining("Did you mean 'lambda-ratio'?");
  }
}
