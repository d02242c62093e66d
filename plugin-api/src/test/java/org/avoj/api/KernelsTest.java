package org.avoj.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class KernelsTest {
  private static final Parameter VPVS = Parameter.number("vpvs", "", 1, 5).withDefault(2);

  /** Knows nothing of what came after 0.1.0. Its class is 3 above a Vp/Vs of 2, and else 0. */
  private static final class Released implements Attribute {
    @Override
    public Descriptor descriptor() {
      return Descriptor.builder("released", "Released")
          .description("A test.")
          .parameter(VPVS)
          .output(Output.diverging("value", "Vp/Vs times the next sample", 0))
          .output(Output.classified("class", "Soft or not", List.of("a", "b", "c", "d")))
          .build();
    }

    @Override
    public Availability availability(List<AngleStack> stacks, Settings settings) {
      return Availability.reading(List.of(0));
    }

    @Override
    public Kernel bind(List<AngleStack> stacks, Sampling sampling, Settings settings) {
      float vpvs = (float) settings.number(VPVS);
      return new Kernel() {
        private long seen;

        @Override
        public void compute(float[][] traces, int from, int to, float[][] outputs) {
          for (int i = from; i < to; i++) {
            outputs[0][i] = i + 1 < traces[0].length ? vpvs * traces[0][i + 1] : Float.NaN;
            outputs[1][i] = vpvs > 2 ? 3 : 0;
            seen++;
          }
        }

        @Override
        public int margin() {
          return 1;
        }

        @Override
        public Map<String, Long> counts() {
          return Map.of("seen", seen);
        }
      };
    }
  }

  /** Its strike turns by 100° for each unit of Vp/Vs, either way, and is north at 2. */
  private record Strike(int sense) implements Attribute {
    @Override
    public Descriptor descriptor() {
      return Descriptor.builder("strike", "Strike")
          .description("A test.")
          .parameter(VPVS)
          .output(Output.orientation("value", "The strike"))
          .build();
    }

    @Override
    public Availability availability(List<AngleStack> stacks, Settings settings) {
      return Availability.reading(List.of(0));
    }

    @Override
    public Kernel bind(List<AngleStack> stacks, Sampling sampling, Settings settings) {
      float strike = (float) ((360 + sense * 100 * (settings.number(VPVS) - 2)) % 180);
      return (traces, from, to, outputs) -> Arrays.fill(outputs[0], from, to, strike);
    }
  }

  private final Attribute attribute = new Released();
  private final Settings varying = attribute.descriptor().defaults().varying(Quantity.VPVS, 1, 5);

  @Test
  void aReleasedAttributeFollowsWithWholeClassesAndSingleCounts() {
    float[] vpvs = {1, 1.99f, 2, 2.01f, 5, 3};
    float[][] outputs = new float[2][vpvs.length];
    Kernel kernel =
        Kernels.bind(attribute, List.of(AngleStack.pp("near", 10)), new Sampling(0, 4, 6), varying);

    kernel.compute(
        new TraceContext(Map.of(Quantity.VPVS, vpvs)),
        new float[][] {{0, 1, 2, 3, 4, 5}},
        0,
        6,
        outputs);

    assertThat(outputs[0])
        .containsExactly(new float[] {1, 3.98f, 6, 8.04f, 25, Float.NaN}, within(1e-5f));
    assertThat(outputs[1]).containsOnly(0, 3).startsWith(0, 0).endsWith(3, 3, 3);
    assertThat(kernel.counts()).containsEntry("seen", 6L);
  }

  @Test
  void anOrientationIsBlendedTheShortWayThroughNorth() {
    float[] vpvs = {1.99f, 1.999f, 1.9999f, 2.0001f, 2.001f, 2.01f};
    assertThat(strikes(1, vpvs))
        .containsExactly(new float[] {179, 179.9f, 179.99f, 0.01f, 0.1f, 1}, within(1e-3f));
    assertThat(strikes(-1, vpvs))
        .containsExactly(new float[] {1, 0.1f, 0.01f, 179.99f, 179.9f, 179}, within(1e-3f));
  }

  private static float[] strikes(int sense, float[] vpvs) {
    Attribute strike = new Strike(sense);
    Settings settings = strike.descriptor().defaults().varying(Quantity.VPVS, 1, 5);
    float[][] outputs = new float[1][vpvs.length];
    Kernels.bind(
            strike, List.of(AngleStack.pp("near", 10)), new Sampling(0, 4, vpvs.length), settings)
        .compute(
            new TraceContext(Map.of(Quantity.VPVS, vpvs)),
            new float[1][vpvs.length],
            0,
            vpvs.length,
            outputs);
    return outputs[0];
  }

  @Test
  void anAttributesOwnValueEndsTheVariation() {
    assertThat(varying.constants()).isEmpty();
    assertThat(varying.with("vpvs", 1.8).varies(Quantity.VPVS)).isFalse();
  }
}
