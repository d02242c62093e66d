package org.avoj.opendtect;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.avoj.api.Catalog;
import org.junit.jupiter.api.Test;

class RecommendedTest {
  private static final Recommended DECONVOLVED =
      new Recommended(true, OptionalDouble.empty(), true);
  private static final Recommended BEDS = new Recommended(false, OptionalDouble.of(16), false);

  private static Installation installed(String id) {
    return Installation.parse(
        List.of(
            id,
            "PP:12:12:0.00534401/PP:20:28:0.00492406/PP:36:36:0.0047523",
            "tie:src/test/resources/launchers-0.2.0.tie"),
        Catalog.load());
  }

  private static List<String> defaults(Recommended recommended) {
    JsonObject form =
        SimulatedOpendTect.of(recommended.applyTo(installed("lambda-ratio"))).describe();
    return Stream.of("beds", "Deconvolve", "Background vpvs")
        .map(field -> form.getAsJsonObject(field).get("Value").getAsString())
        .toList();
  }

  @Test
  void theFieldsStartAsRecommended() {
    assertThat(defaults(DECONVOLVED)).containsExactly("", "yes", "well trend");
    assertThat(defaults(BEDS)).containsExactly("16", "no", "constant");
    assertThat(defaults(Recommended.NONE)).containsExactly("", "no", "constant");
  }

  @Test
  void theFieldsThatMatterComeFirst() {
    JsonObject form = SimulatedOpendTect.of(installed("lambda-ratio")).describe();
    assertThat(
            form.keySet().stream()
                .filter(key -> form.get(key) instanceof JsonObject field && field.has("Type")))
        .startsWith("beds", "Deconvolve", "Background vpvs", "sample interval", "vpvs");
  }

  @Test
  void onlyAnAttributeThatStartsOtherwiseGetsASecondLauncher() {
    List<Installation> all = List.of(installed("lambda-ratio"), installed("layer-properties"));
    assertThat(new Launchers(Path.of("od"), all, DECONVOLVED).files())
        .containsKeys("lambda-ratio.sh", "lambda-ratio.recommended.sh", "layer-properties.sh")
        .doesNotContainKey("layer-properties.recommended.sh");
  }

  @Test
  void theSetHasRatiosAtSamplesOnlyWhereBedsAreNotRecommended() {
    List<Installation> all = List.of(installed("fatti"), installed("lambda-ratio"));
    assertThat(SetEntry.chosen(all, BEDS))
        .extracting(SetEntry::name)
        .containsExactly(
            "λ-ratio between beds", "λ-ratio between beds (low)", "λ-ratio between beds (high)");
    assertThat(SetEntry.chosen(all, DECONVOLVED))
        .extracting(SetEntry::name)
        .hasSize(4)
        .endsWith("λ-ratio");
  }
}
