package org.avoj.opendtect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.avoj.api.AngleStack;
import org.avoj.api.Attribute;
import org.avoj.api.Catalog;
import org.avoj.api.Output;
import org.avoj.api.Quantity;
import org.avoj.api.Sampling;
import org.avoj.api.Settings;
import org.avoj.api.WaveMode;
import org.avoj.opendtect.SimulatedOpendTect.Ending;
import org.avoj.opendtect.SimulatedOpendTect.Release;
import org.avoj.opendtect.SimulatedOpendTect.Reply;
import org.avoj.testkit.MemoryHost;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ProtocolTest {
  private static final int SAMPLES = 90;
  private static final float UNDEFINED = 1e30f;

  private final SimulatedOpendTect host =
      new SimulatedOpendTect(
          List.of("lambda-ratio", "PP:6:18:-0.00221234567/PP:24:24:-0.0024/PP:36:36:-0.0035"));
  private final List<float[][]> requests = List.of(stacks(0, 0), stacks(1, 0), stacks(2, 0));

  /** Whole numbers with zeros inside, none at the end, and a mute that deepens with angle. */
  private static float[][] stacks(int trace, float muted) {
    float[][] stacks = new float[3][SAMPLES];
    for (int s = 0; s < stacks.length; s++) {
      for (int i = 0; i < SAMPLES; i++) {
        stacks[s][i] =
            i < 4 + 9 * s
                ? muted
                : (float) Math.rint(30 * Math.sin(1 + trace + 0.6 * i + 0.2 * s * s));
      }
    }
    return stacks;
  }

  /** What a host gets that has the exact entries and knows where the mutes are. */
  private static float[][] expected(int trace) {
    float[][] stacks = stacks(trace, Float.NaN);
    Attribute attribute = Catalog.load().get("lambda-ratio");
    Settings settings = attribute.descriptor().defaults().with(Quantity.VPVS, 1.9);
    float[][] outputs =
        new MemoryHost(new Sampling(0, 4, SAMPLES))
            .add(AngleStack.of("near", WaveMode.PP, 6, 18).withScale(-0.00221234567), stacks[0])
            .add(AngleStack.pp("mid", 24).withScale(-0.0024), stacks[1])
            .add(AngleStack.pp("far", 37.1).withScale(-0.0035), stacks[2])
            .compute(
                attribute,
                settings.withOutputs(
                    attribute.descriptor().outputs().stream().map(Output::name).toList()));
    for (float[] output : outputs) {
      for (int i = 0; i < SAMPLES; i++) {
        output[i] = Float.isNaN(output[i]) ? UNDEFINED : output[i];
      }
    }
    return outputs;
  }

  private Reply compute(Map<String, ?> entries, List<float[][]> requests) {
    return host.compute(Release.LONG_HEADER_7_0_9, host.form(entries), requests);
  }

  @ParameterizedTest
  @EnumSource
  void everyReleaseGetsTheSamplesOfAnyOtherHost(Release release) {
    boolean cutsDecimals = release == Release.PLAIN_6_4 || release == Release.ENCODED_6_6;
    Map<String, Object> entries =
        Map.of(
            "vpvs",
            (double) 1.9f,
            "PP 3 angle",
            (double) 37.1f,
            "PP 1 scale",
            cutsDecimals ? -0.002212 : (double) -0.00221234567f,
            "OpendTect version",
            release == Release.SURVEY_KEYS_7_0_5 ? "7.0.5 to 7.0.8" : "detect");
    Reply reply = host.compute(release, host.form(entries), requests);
    assertThat(reply.log()).isEmpty();
    for (int trace = 0; trace < requests.size(); trace++) {
      assertThat(reply.outputs().get(trace)).isDeepEqualTo(expected(trace));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "vpvs,1.2,'vpvs'",
    "PP 2 angle,120,under 90",
    "PP 2 scale,1,scale fields",
    "max-noise-gain,1,out of reach"
  })
  void aBadEntryGivesOneLineAndUndefinedSamples(String field, double value, String words) {
    Reply reply = compute(Map.of(field, value), requests);
    assertThat(reply.log()).singleElement().asString().hasLineCount(1).contains(words);
    assertThat(reply.outputs())
        .hasSize(3)
        .allSatisfy(outputs -> assertThat(outputs[0]).containsOnly(UNDEFINED));
  }

  @Test
  void aRequestThatLiesWhollyInAFadeTreatsItAsMuted() {
    float[][] faded = stacks(0, 0);
    float[][] muted = stacks(0, 0);
    for (int i = 0; i < SAMPLES; i++) {
      faded[2][i] = (float) (0.005 * Math.sin(1 + i));
      muted[2][i] = 0;
    }
    Reply reply = compute(Map.of(), List.of(faded, muted));
    assertThat(reply.log()).singleElement().asString().contains("fades out");
    assertThat(reply.outputs().get(0)).isEqualTo(reply.outputs().get(1));
  }

  @ParameterizedTest
  @CsvSource({"no-such-attribute,PP:12:12:1,no-such-attribute", "lambda-ratio,PP:12,install"})
  void anErrorInDescribingIsLoggedBeforeTheOutputCloses(String id, String stacks, String words) {
    Ending ending = new SimulatedOpendTect(List.of(id, stacks)).start(new byte[0], "-g");
    assertThat(ending.code()).isEqualTo(2);
    assertThat(ending.out().remaining()).isZero();
    assertThat(ending.log()).singleElement().asString().contains(words);
  }

  @Test
  void startedByHandItSaysWhatItIsFor() {
    Ending ending = host.start(new byte[0]);
    assertThat(ending.code()).isEqualTo(2);
    assertThat(ending.log()).singleElement().asString().contains("External File");
  }
}
