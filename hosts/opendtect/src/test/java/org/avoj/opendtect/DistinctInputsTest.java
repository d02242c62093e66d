package org.avoj.opendtect;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Random;
import org.avoj.opendtect.SimulatedOpendTect.Release;
import org.avoj.opendtect.SimulatedOpendTect.Reply;
import org.junit.jupiter.api.Test;

class DistinctInputsTest {
  private final SimulatedOpendTect host =
      new SimulatedOpendTect(
          List.of("lambda-ratio", "PP:12:12:0.002/PP:24:24:0.002/PP:36:36:0.003"));
  private final Random random = new Random(1);
  private final float[][] distinct = {trace(), trace(), trace()};
  private final float[][] repeated = {distinct[0], distinct[1], distinct[0]};

  private float[] trace() {
    float[] trace = new float[60];
    for (int i = 0; i < trace.length; i++) {
      trace[i] = (float) (10 * Math.sin(0.6 * i) + random.nextGaussian());
    }
    return trace;
  }

  private Reply named(float[][] traces, String... names) {
    JsonObject form = host.describe();
    form.add("InputNames", new Gson().toJsonTree(names));
    return host.compute(Release.LONG_HEADER_7_0_9, form, List.<float[][]>of(traces));
  }

  @Test
  void aNameGivenTwiceIsRefused() {
    Reply reply = named(repeated, "[near]", "[mid]", "[near]");
    assertThat(reply.outputs().get(0)[0]).containsOnly(1e30f);
    assertThat(reply.log())
        .singleElement()
        .asString()
        .contains("'PP 1' and 'PP 3' are both the cube '[near]'", "choose each stack's own");
  }

  @Test
  void distinctNamesAreBelieved() {
    assertThat(named(repeated, "near", "mid", "far").outputs().get(0)[0]).doesNotContain(1e30f);
  }

  @Test
  void withoutNamesIdenticalTracesAreRefusedFromThenOn() {
    Reply reply =
        host.compute(Release.ENCODED_6_6, host.describe(), List.of(distinct, repeated, distinct));
    assertThat(reply.outputs().get(0)[0]).doesNotContain(1e30f);
    assertThat(reply.outputs().get(1)[0]).containsOnly(1e30f);
    assertThat(reply.outputs().get(2)[0]).containsOnly(1e30f);
    assertThat(reply.log()).singleElement().asString().contains("'PP 1' and 'PP 3' have identical");
  }

  @Test
  void deadTracesAreNoSignOfOneCube() {
    Reply reply =
        host.compute(Release.ENCODED_6_6, host.describe(), List.of(new float[3][60], distinct));
    assertThat(reply.outputs().get(1)[0]).doesNotContain(1e30f);
  }
}
