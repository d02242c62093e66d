package org.avoj.opendtect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.avoj.api.AngleStack;
import org.avoj.api.Attribute;
import org.avoj.api.Catalog;
import org.avoj.api.NoiseSpectrum;
import org.avoj.api.RockTrend;
import org.avoj.api.Wavelet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TieFieldsTest {
  private static final RockTrend TREND =
      RockTrend.of(
          List.of(
              new RockTrend.Knot(0, 2400, 1100, 2.15, 0.05),
              new RockTrend.Knot(400, 3200, 1700, 2.35, 0.08)));

  private static final List<AngleStack> STACKS =
      Stream.of(12, 24, 36)
          .map(
              angle ->
                  AngleStack.pp("input", angle)
                      .withScale(0.00201952)
                      .withWavelet(
                          Wavelet.of(4, -50, -200, -150, 250, 500, 150 + angle, -250, -200, -50))
                      .withNoise(NoiseSpectrum.white(1, 4))
                      .withScaleError(0.1 / 3, 0.5))
          .toList();

  @TempDir Path folder;

  private Tie kept(List<AngleStack> stacks) throws IOException {
    Tie tie = new Tie(folder.resolve("launchers.tie"), stacks, Optional.of(TREND));
    Files.writeString(tie.file(), tie.text());
    return tie;
  }

  private SimulatedOpendTect host(String id) throws IOException {
    Attribute attribute = Catalog.load().get(id);
    List<String> words =
        new Installation(
                attribute, STACKS, attribute.descriptor().defaults(), Optional.of(kept(STACKS)))
            .arguments();
    return new SimulatedOpendTect(words.subList(1, words.size()));
  }

  private static SimulatedOpendTect.Reply compute(SimulatedOpendTect host, JsonObject form) {
    float[][] traces = new float[STACKS.size()][60];
    for (int s = 0; s < traces.length; s++) {
      for (int i = 0; i < traces[s].length; i++) {
        traces[s][i] = (float) (20 * Math.sin(1 + 0.6 * i + 0.1 * s));
      }
    }
    return host.compute(
        SimulatedOpendTect.Release.LONG_HEADER_7_0_9, form, List.<float[][]>of(traces));
  }

  private static void assertRefused(SimulatedOpendTect.Reply reply, String... words) {
    assertThat(reply.outputs().get(0)[0]).containsOnly(1e30f);
    assertThat(reply.log()).singleElement().asString().contains(words).doesNotContain("--");
  }

  @Test
  void theFileKeepsEveryBit() throws IOException {
    RockTrend scattered =
        TREND.withScatter(
            RockTrend.Scatter.of(
                new double[][] {{0.1 / 3, 0, 0}, {0, 0.02, 0}, {0, 0, 0.001}}, 7.7));
    Tie tie = new Tie(folder.resolve("kept"), STACKS, Optional.of(scattered));
    assertThat(Tie.read(Files.writeString(tie.file(), tie.text()))).isEqualTo(tie);
  }

  @Test
  void aSetSavedWithoutTheFieldsHasThemOff() throws IOException {
    SimulatedOpendTect host = host("lambda-ratio");
    JsonObject saved = host.describe();
    assertThat(saved.remove("Deconvolve").getAsJsonObject().get("Value").getAsString())
        .isEqualTo("no");
    assertThat(saved.remove("Background vpvs").getAsJsonObject().get("Value").getAsString())
        .isEqualTo("constant");
    SimulatedOpendTect.Reply reply = compute(host, saved);
    assertThat(reply.log()).isEmpty();
    assertThat(reply.outputs().get(0)).isEqualTo(compute(host, host.describe()).outputs().get(0));
  }

  @Test
  void aScaleThatTheEditorRoundedIsDeconvolvedAsTheExactOne() throws IOException {
    SimulatedOpendTect host = host("lambda-ratio");
    SimulatedOpendTect.Reply rounded =
        compute(host, host.form(Map.of("Deconvolve", "yes", "PP 2 scale", 0.00202)));
    assertThat(rounded.log()).isEmpty();
    assertThat(rounded.outputs().get(0))
        .isEqualTo(compute(host, host.form(Map.of("Deconvolve", "yes"))).outputs().get(0));
  }

  @Test
  void anEditedStackIsNotDeconvolved() throws IOException {
    SimulatedOpendTect host = host("lambda-ratio");
    assertRefused(
        compute(host, host.form(Map.of("Deconvolve", "yes", "PP 2 scale", 0.003))),
        "'PP 2 scale' at 0.00201952",
        "set 'Deconvolve' to 'no'");
  }

  @Test
  void anEditedStackIsNotInverted() throws IOException {
    SimulatedOpendTect host = host("layer-properties");
    assertRefused(compute(host, host.form(Map.of("PP 3 angle", 40))), "'PP 3 angle' at 36");
  }

  @Test
  void anEditedStackServesWhereNoWaveletIsNeeded() throws IOException {
    SimulatedOpendTect host = host("lambda-ratio");
    SimulatedOpendTect.Reply reply = compute(host, host.form(Map.of("PP 2 scale", 0.003)));
    assertThat(reply.outputs().get(0)[0]).doesNotContain(1e30f);
    assertThat(reply.log())
        .singleElement()
        .asString()
        .contains("'PP 2 scale' at 0.00201952", "estimated or assumed");
  }

  @Test
  void theDefaultWindowServesBedsAndTheirInterval() throws IOException {
    SimulatedOpendTect host = host("lambda-ratio");
    float[][] beds = compute(host, host.form(Map.of("beds", "12"))).outputs().get(0);
    float[] value = beds[0];
    assertThat(value)
        .doesNotContain(1e30f)
        .isNotEqualTo(compute(host, host.describe()).outputs().get(0)[0]);
    for (int i = 0; i < value.length; i++) {
      assertThat(value[i]).isStrictlyBetween(beds[beds.length - 2][i], beds[beds.length - 1][i]);
    }
  }

  @Test
  void anEditedStackGivesNoRatioBetweenBeds() throws IOException {
    SimulatedOpendTect host = host("lambda-ratio");
    assertRefused(
        compute(host, host.form(Map.of("beds", "12", "PP 3 angle", 40))), "'PP 3 angle' at 36");
  }

  @Test
  void aSurveyInDepthServesSamplesButNotBeds() throws IOException {
    Installation ratio = Installation.parse(host("lambda-ratio").launcher(), Catalog.load());
    SurveyHeader inDepth =
        SurveyHeader.of(ByteBuffer.allocate(SurveyHeader.BYTES).putFloat(20, 5).putFloat(32, 1));
    assertThat(new Computation(ratio, new Entries("{}"), inDepth, line -> {}).outputCount())
        .isEqualTo(ratio.outputs().size());
    Entries beds = new Entries("{\"beds\": {\"Value\": \"12\"}}");
    assertThatThrownBy(() -> new Computation(ratio, beds, inDepth, line -> {}))
        .hasMessageContaining("this survey is in depth");
  }

  @Test
  void aValueThatTheTrendReplacesIsToldOf() throws IOException {
    SimulatedOpendTect host = host("lambda-ratio");
    assertThat(compute(host, host.form(Map.of("Background vpvs", "well trend", "vpvs", 2.5))).log())
        .singleElement()
        .asString()
        .contains("'vpvs' is ignored");
  }

  @Test
  void theZWindowMustCoverTheFilters() throws IOException {
    SimulatedOpendTect host = host("lambda-ratio");
    JsonObject form = host.form(Map.of("Deconvolve", "yes", "ZSampMargin", List.of(-20, 20)));
    assertRefused(compute(host, form), "Z Window of 20 is too small for 'value'");
  }

  @Test
  void aLauncherNeedsItsOwnCopyOfTheCalibration() throws IOException {
    SimulatedOpendTect host = host("lambda-ratio");
    JsonObject form = host.describe();
    Tie other = kept(STACKS.stream().map(stack -> stack.withScale(1)).toList());
    assertRefused(compute(host, form), "left over from another calibration");
    Files.writeString(other.file(), "{");
    assertRefused(compute(host, form), "launchers.tie, is missing or damaged");
  }

  @Test
  void aSurveyInDepthCannotUseTheTrend() throws IOException {
    Installation layers = Installation.parse(host("layer-properties").launcher(), Catalog.load());
    SurveyHeader inDepth =
        SurveyHeader.of(ByteBuffer.allocate(SurveyHeader.BYTES).putFloat(20, 5).putFloat(32, 1));
    assertThatThrownBy(() -> new Computation(layers, new Entries("{}"), inDepth, line -> {}))
        .hasMessageContaining("this survey is in depth");
  }
}
