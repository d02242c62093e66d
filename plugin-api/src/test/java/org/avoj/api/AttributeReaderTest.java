package org.avoj.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class AttributeReaderTest {
  private static final Position HERE = new Position(3, 7);

  /** Gives the first stack plus the background's Vp. */
  private static final class PlusVp implements Attribute {
    @Override
    public Descriptor descriptor() {
      return Descriptor.builder("plus-vp", "Plus Vp")
          .description("A test.")
          .auxiliaries(List.of(Quantity.VP))
          .output(Output.diverging("value", "The sum", 0))
          .build();
    }

    @Override
    public Availability availability(List<AngleStack> stacks, Settings settings) {
      return Availability.reading(List.of(0));
    }

    @Override
    public Kernel bind(List<AngleStack> stacks, Sampling sampling, Settings settings) {
      return new Kernel() {
        @Override
        public void compute(float[][] traces, int from, int to, float[][] outputs) {
          throw new UnsupportedOperationException();
        }

        @Override
        public void compute(
            TraceContext context, float[][] traces, int from, int to, float[][] outputs) {
          for (int i = from; i < to; i++) {
            outputs[0][i] = traces[0][i] + context.auxiliary(Quantity.VP)[i];
          }
        }
      };
    }
  }

  /** Vp is 2000 m/s at 0 ms, and gains 1 m/s with each ms. Vp/Vs falls from 2.5 to 2. */
  private static final class Host implements StackSource {
    private Sampling axis = new Sampling(0, 4, 2);
    private int reads;

    @Override
    public List<AngleStack> stacks() {
      return List.of(AngleStack.pp("near", 10));
    }

    @Override
    public Sampling sampling() {
      return new Sampling(0, 4, 1);
    }

    @Override
    public Sampling samplingAt(Position position) {
      return axis;
    }

    @Override
    public boolean read(int stack, Position position, float[] samples) {
      reads++;
      Arrays.fill(samples, 0.5f);
      return true;
    }

    @Override
    public Optional<RockTrend> trend() {
      return Optional.of(
          RockTrend.of(
              List.of(
                  new RockTrend.Knot(0, 2000, 800, 2, 0.1),
                  new RockTrend.Knot(1000, 3000, 1500, 2.3, 0.1))));
    }

    @Override
    public boolean isSameEverywhere(Quantity quantity) {
      return true;
    }
  }

  private final Host host = new Host();
  private final Attribute attribute = new PlusVp();
  private final Settings settings =
      AttributeReader.following(host, attribute.descriptor().defaults(), Set.of());

  @Test
  void theTrendIsReadOnEachTracesOwnAxis() {
    AttributeReader reader = AttributeReader.open(attribute, settings, host);
    assertThat(reader.read(HERE)[0]).containsExactly(new float[] {2000.5f, 2004.5f}, within(1e-3f));
    host.axis = new Sampling(100, 4, 2);
    assertThat(reader.read(HERE)[0]).containsExactly(new float[] {2100.5f, 2104.5f}, within(1e-3f));
    host.axis = new Sampling(100, 4, 3);
    assertThat(reader.read(HERE)[0])
        .containsExactly(new float[] {2100.5f, 2104.5f, 2108.5f}, within(1e-3f));
  }

  @Test
  void attributesShareOneReadingOfAStack() {
    float[][] outputs =
        AttributeReader.open(attribute, settings, host).add(attribute, settings).read(HERE);
    assertThat(outputs[1]).containsExactly(new float[] {2000.5f, 2004.5f}, within(1e-3f));
    assertThat(host.reads).isOne();
  }

  @Test
  void aFailingKernelIsNamed() {
    AttributeReader reader =
        AttributeReader.open(attribute, attribute.descriptor().defaults(), host);
    assertThatThrownBy(() -> reader.read(HERE)).hasMessageContaining("plus-vp");
  }

  @Test
  void vpvsFollowsTheTrendUnlessItIsFixed() {
    Settings own =
        Descriptor.builder("any", "Any")
            .description("A test.")
            .parameter(Parameter.number("vpvs", "", 1, 5).withDefault(2))
            .output(Output.ratio("value", "Any"))
            .build()
            .defaults();
    assertThat(AttributeReader.following(host, own, Set.of()).variation())
        .contains(new Variation(Quantity.VPVS, 2, 2.5));
    assertThat(AttributeReader.following(host, own, Set.of(Quantity.VPVS)).varied()).isEmpty();
  }

  @Test
  void impossibleSamplesAreCountedAmongTheLiveOnesUnlessAlone() {
    assertThat(AttributeReader.impossibleShare(new float[] {2, -3, 1, 0, Float.NaN}, 0.5))
        .isEqualTo(0.5);
    assertThat(AttributeReader.impossibleShare(new float[] {2, 0, 0}, 1)).isZero();
  }
}
