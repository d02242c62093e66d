package org.avoj.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.util.List;
import org.junit.jupiter.api.Test;

class ListCommandTest {
  @Test
  void eachAttributeHasOneLineWithTheFiveFirst() {
    List<String> lines =
        Avoj.run("list").succeeds().out().lines().filter(line -> line.startsWith(" ")).toList();
    assertThat(lines)
        .hasSize(Avoj.run("list", "--json").json().getAsJsonArray("attributes").size())
        .allMatch(line -> line.length() <= 100)
        .map(line -> line.strip().split(" ", -1)[0])
        .startsWith("impedance-j", "t-indicator", "lambda-ratio", "rho-ratio", "poisson-far-near");
  }

  @Test
  void anIdGivesThatAttributeInFull() {
    assertThat(Avoj.run("list", "lambda-ratio").succeeds().out())
        .contains("- vpvs", "Outputs:", "total-sigma")
        .doesNotContain("rho-ratio");
    JsonObject manifest = Avoj.run("list", "lambda-ratio", "--json").json();
    assertThat(manifest.getAsJsonArray("attributes")).hasSize(1);
    assertThat(Avoj.at(manifest, "attributes.0.id").getAsString()).isEqualTo("lambda-ratio");
  }

  @Test
  void aMistypedIdGetsTheNearest() {
    Avoj.run("list", "lamda-ratio").refuses("Did you mean 'lambda-ratio'?");
  }
}
