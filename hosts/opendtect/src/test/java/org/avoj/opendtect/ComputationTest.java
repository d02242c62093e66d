package org.avoj.opendtect;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.avoj.api.AngleStack;
import org.avoj.api.Attribute;
import org.avoj.api.Catalog;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.api.WaveMode;
import org.avoj.opendtect.SimulatedOpendTect.Place;
import org.avoj.opendtect.SimulatedOpendTect.Release;
import org.avoj.opendtect.SimulatedOpendTect.Reply;
import org.avoj.testkit.MemoryHost;
import org.junit.jupiter.api.Test;

/** What OpendTect gets, against a host that knows the whole trace, its gaps and its interval. */
class ComputationTest {
  private static final int SAMPLES = 400;
  private static final int SLICE = 200;
  private static final float UNDEFINED = 1e30f;
  private static final int VALUE = 0;
  private static final int SIGMA = 1;

  private final SimulatedOpendTect host =
      new SimulatedOpendTect(
          List.of("lambda-ratio", "PP:8:17:0.00221234567/PP:24:24:0.002/PP:36:36:0.002"));
  private final float[][] stacks = new float[3][SAMPLES];

  ComputationTest() {
    Random random = new Random(1);
    for (float[] stack : stacks) {
      for (int i = 0; i < SAMPLES; i++) {
        stack[i] = (float) Math.rint(20 * Math.sin(0.6 * i) + 3 * random.nextGaussian()) + 0.5f;
      }
    }
  }

  private float[] expected(int output, double interval, double noiseWindow) {
    Attribute attribute = Catalog.load().get("lambda-ratio");
    float[] samples =
        new MemoryHost(new Sampling(0, interval, SAMPLES))
            .add(AngleStack.of("near", WaveMode.PP, 8, 17).withScale(0.00221234567), stacks[0])
            .add(AngleStack.pp("mid", 24).withScale(0.002), stacks[1])
            .add(AngleStack.pp("far", 36).withScale(0.002), stacks[2])
            .compute(
                attribute,
                attribute
                    .descriptor()
                    .defaults()
                    .with("noise-window", noiseWindow)
                    .withOutputs(List.of("value", "sigma")))[output];
    for (int i = 0; i < SAMPLES; i++) {
      samples[i] = Float.isNaN(samples[i]) ? UNDEFINED : samples[i];
    }
    return samples;
  }

  private Reply whole(JsonObject form) {
    return host.compute(Release.LONG_HEADER_7_0_9, form, List.<float[][]>of(stacks));
  }

  private Reply slice(int margin, double noiseWindow) {
    JsonObject form =
        host.form(Map.of("ZSampMargin", List.of(-margin, margin), "noise-window", noiseWindow));
    return host.compute(
        Release.LONG_HEADER_7_0_9, form, new Place(SLICE, 1, 1), 1, List.<float[][]>of(stacks));
  }

  private static float[] output(Reply reply, int output) {
    return reply.outputs().get(0)[output];
  }

  @Test
  void nullValuesAreMissingAndLogged() {
    Arrays.fill(stacks[2], SLICE - 2, SLICE + 3, -999.25f);
    Reply reply = slice(133, 1000);
    Arrays.fill(stacks[2], SLICE - 2, SLICE + 3, Float.NaN);
    assertThat(output(reply, VALUE)).containsExactly(expected(VALUE, 4, 1000)[SLICE]);
    assertThat(reply.log()).singleElement().asString().contains("null values");
  }

  @Test
  void theWindowHasAMinimumAndCoversTheNoiseWindowAndItsMutesAt2Ms() {
    assertThat(host.describe().get("ZSampMargin"))
        .hasToString("{\"Value\":[-58,58],\"Minimum\":[-8,8],\"Symmetric\":true}");
  }

  @Test
  void aWindowUnderTheKernelsIsRefusedOnlyWhereItMattersWithTheFigureToEnter() {
    Reply small = slice(50, 1000);
    assertThat(output(small, VALUE)).containsExactly(expected(VALUE, 4, 1000)[SLICE]);
    assertThat(output(small, SIGMA)).containsExactly(UNDEFINED);
    assertThat(small.log())
        .singleElement()
        .asString()
        .contains("'sigma'", "Enter 133 ")
        .doesNotContain("'value'");

    Reply advised = slice(133, 1000);
    assertThat(output(advised, SIGMA)).containsExactly(expected(SIGMA, 4, 1000)[SLICE]);
    assertThat(advised.log()).isEmpty();
  }

  @Test
  void withNoWindowAValueIsKeptUnlessAZeroCouldBeAMute() {
    assertThat(output(slice(0, 200), VALUE)).containsExactly(expected(VALUE, 4, 200)[SLICE]);

    stacks[2][SLICE] = 0;
    Reply doubtful = slice(0, 200);
    assertThat(output(doubtful, VALUE)).containsExactly(UNDEFINED);
    assertThat(doubtful.log()).last().asString().contains("a zero from a mute", "Enter 33 ");
    assertThat(output(slice(8, 200), VALUE)).containsExactly(expected(VALUE, 4, 200)[SLICE]);
  }

  @Test
  void aZeroAtTheFarEndOfTheNoiseWindowNeedsMarginToo() {
    stacks[2][SLICE + 25] = 0;
    assertThat(output(slice(25, 200), SIGMA)).containsExactly(UNDEFINED);
    assertThat(output(slice(33, 200), SIGMA)).containsExactly(expected(SIGMA, 4, 200)[SLICE]);
  }

  @Test
  void aGapIsMissingAndAShortRunOfZerosIsData() {
    Arrays.fill(stacks[2], 100, 108, 0);
    Arrays.fill(stacks[2], SLICE, SLICE + 9, Float.NaN);
    Reply reply = whole(host.describe());
    assertThat(output(reply, VALUE)).isEqualTo(expected(VALUE, 4, 200));
    assertThat(output(reply, SIGMA)).isEqualTo(expected(SIGMA, 4, 200));
    assertThat(output(slice(8, 200), VALUE)).containsExactly(expected(VALUE, 4, 200)[SLICE]);
  }

  @Test
  void theIntervalIsThatOfItsFieldOrElseTheSurveys() {
    JsonObject form = host.form(Map.of("sample interval", 8));
    assertThat(output(whole(form), SIGMA)).isEqualTo(expected(SIGMA, 8, 200));
    form.remove("sample interval");
    assertThat(output(whole(form), SIGMA)).isEqualTo(expected(SIGMA, 4, 200));
    assertThat(whole(host.form(Map.of("sample interval", -4))).log())
        .singleElement()
        .asString()
        .contains("or 0 for the survey's");
  }

  @Test
  void aRequestStartsAMarginAboveItsFirstWantedSample() {
    assertThat(new Request(new Position(1, 1), 500, stacks).start(new ZWindow(58, 10), 4))
        .isEqualTo(1768);
  }

  @Test
  void whatTheEditorRoundedIsNotAnEdit() {
    JsonObject form = host.form(Map.of("PP 1 angle", 12.75f, "PP 1 scale", 0.0022123f));
    assertThat(output(whole(form), VALUE)).isEqualTo(expected(VALUE, 4, 200));
  }
}
