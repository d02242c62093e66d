package org.avoj.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.avoj.api.AngleStack;
import org.avoj.api.Attribute;
import org.avoj.api.BadInputException;
import org.avoj.api.Catalog;
import org.avoj.api.Descriptor;
import org.avoj.api.Kernel;
import org.avoj.api.Output;
import org.avoj.api.Parameter;
import org.avoj.api.Sampling;
import org.avoj.api.Settings;
import org.avoj.api.TraceContext;
import org.junit.jupiter.api.Test;

/**
 * What hosts rely on in every attribute. Extend it with a test class that supplies yours:
 *
 * <pre>{@code
 * class MyAttributeTest extends AttributeContract {
 *   protected Attribute attribute() { return new MyAttribute(); }
 * }
 * }</pre>
 */
public abstract class AttributeContract {
  private static final Sampling SAMPLING = new Sampling(0, 4, 203);
  private static final int SAMPLES = SAMPLING.count();
  private static final float UNWRITTEN = -12345f;

  /** For subclasses. */
  protected AttributeContract() {}

  /** The attribute under test. */
  protected abstract Attribute attribute();

  /**
   * Stacks on which the attribute is available. By default five PP and three PS, to wide angles,
   * with wavelets and noise if it needs a trend, and in four sectors if it uses azimuths.
   */
  protected List<AngleStack> stacks() {
    boolean tied = attribute().descriptor().needsTrend();
    return Stream.concat(
            DoubleStream.of(4, 14, 24, 33, 42).mapToObj(angle -> AngleStack.pp("pp", angle)),
            DoubleStream.of(20, 45, 65).mapToObj(angle -> AngleStack.ps("ps", angle)))
        .flatMap(
            stack -> attribute().descriptor().usesAzimuths() ? sectorsOf(stack) : Stream.of(stack))
        .map(stack -> tied ? WellTie.tied(stack) : stack)
        .toList();
  }

  /** The settings to test. By default all outputs, with default parameters and a trend. */
  protected Settings settings() {
    Descriptor descriptor = attribute().descriptor();
    return descriptor
        .defaults()
        .withTrend(WellTie.trend(stacks()))
        .withOutputs(descriptor.outputs().stream().map(Output::name).toList());
  }

  @Test
  void isRegisteredAndDescribed() {
    Descriptor descriptor = attribute().descriptor();
    assertThat(Catalog.load().get(descriptor.id())).hasSameClassAs(attribute());
    assertThat(descriptor.displayName()).isNotBlank();
    assertThat(descriptor.description()).isNotBlank();
  }

  @Test
  void noReflectionGivesTheNeutralValue() {
    float[][] outputs = compute(new float[stacks().size()][SAMPLES]);
    for (int o = 0; o < outputs.length; o++) {
      Output output = settings().outputs().get(o);
      if (output.hasNeutral()) {
        assertThat(outputs[o])
            .as(output.name())
            .containsExactly(filled(1, (float) output.neutral())[0], within(1e-6f));
      }
    }
  }

  @Test
  void undefinedInputGivesUndefinedOutput() {
    assertThat(compute(filled(stacks().size(), Float.NaN)))
        .isEqualTo(filled(settings().outputs().size(), Float.NaN));
  }

  @Test
  void wildInputNeverGivesInfinity() {
    float[] wild = {
      1, -1, 0.9999999f, -0.9999999f, 127, -9e4f, 1e29f, Float.MIN_VALUE, 0, Float.NaN
    };
    float[][] inputs = new float[stacks().size()][SAMPLES];
    Random random = new Random(1);
    for (float[] trace : inputs) {
      for (int i = 0; i < SAMPLES; i++) {
        trace[i] = wild[i < wild.length ? i : random.nextInt(wild.length)];
      }
    }
    for (float[] output : compute(inputs)) {
      assertThat(output).doesNotContain(Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY);
    }
  }

  @Test
  void anyStretchEqualsTheWholeAndNothingElseIsWritten() {
    float[][] inputs = traces();
    float[][] whole = compute(inputs);
    Kernel kernel = bind(stacks(), settings());
    Random random = new Random(2);
    for (int trial = 0; trial < 40; trial++) {
      int from = random.nextInt(SAMPLES);
      int to = from + random.nextInt(Math.min(SAMPLES - from, 3 * trial + 1) + 1);
      int start = Math.max(0, from - kernel.margin());
      int end = Math.min(SAMPLES, to + kernel.margin());
      float[][] outputs = cut(filled(whole.length, UNWRITTEN), start, end);
      TraceContext context =
          new TraceContext(Map.of()).moveTo(MemoryHost.ORIGIN, SAMPLING.at(start));
      kernel.compute(context, cut(inputs, start, end), from - start, to - start, outputs);
      float[][] expected = filled(whole.length, UNWRITTEN);
      for (int o = 0; o < whole.length; o++) {
        System.arraycopy(whole[o], from, expected[o], from, to - from);
      }
      assertThat(outputs).as("samples %d to %d", from, to).isEqualTo(cut(expected, start, end));
    }
  }

  @Test
  void inputsAreUntouched() {
    float[][] inputs = traces();
    compute(inputs);
    assertThat(inputs).isEqualTo(traces());
  }

  @Test
  void readsOnlyTheStacksThatItDeclares() {
    List<Integer> declared = attribute().availability(stacks(), settings()).stacksRead();
    float[][] inputs = traces();
    Arrays.setAll(inputs, s -> declared.contains(s) ? inputs[s] : new float[0]);
    assertThat(compute(inputs)).isEqualTo(compute(traces()));
  }

  @Test
  void anOutputAloneEqualsTheSameAmongOthers() {
    float[][] all = compute(traces());
    for (int o = 0; o < all.length; o++) {
      String name = settings().outputs().get(o).name();
      float[][] alone = new float[1][SAMPLES];
      bind(stacks(), settings().withOutputs(List.of(name))).compute(traces(), 0, SAMPLES, alone);
      assertThat(alone[0]).as(name).isEqualTo(all[o]);
    }
  }

  @Test
  void appliesTheScaleOfEachStack() {
    List<AngleStack> stacks = new ArrayList<>(stacks());
    float[][] inputs = traces();
    for (int s = 0; s < inputs.length; s++) {
      float gain = s % 2 == 0 ? -256 : 64; // Powers of two round nothing.
      stacks.set(s, WellTie.amplified(stacks.get(s), gain));
      for (int i = 0; i < SAMPLES; i++) {
        inputs[s][i] *= gain;
      }
    }
    float[][] outputs = filled(settings().outputs().size(), UNWRITTEN);
    bind(stacks, settings()).compute(inputs, 0, SAMPLES, outputs);
    assertThat(outputs).isEqualTo(compute(traces()));
  }

  @Test
  void allocatesNothingPerTrace() {
    Kernel kernel = bind(stacks(), settings());
    float[][] muted = traces();
    float[][] live = filled(stacks().size(), 0.02f);
    float[][] outputs = filled(settings().outputs().size(), UNWRITTEN);
    OptionalLong bytes =
        Allocations.steadyBytes(
            () -> {
              kernel.compute(muted, 0, SAMPLES, outputs);
              kernel.compute(live, 0, SAMPLES, outputs);
            });
    assumeTrue(bytes.isPresent(), "This JVM does not count allocations");
    assertThat(bytes.getAsLong())
        .as("Bytes allocated for two traces met before. Keep scratch arrays in the kernel")
        .isZero();
  }

  @Test
  void withoutStacksItSaysWhyAndRefusesToBind() {
    String reason = attribute().availability(List.of(), settings()).reason().orElse("");
    assertThat(reason).isNotBlank();
    assertThatThrownBy(() -> bind(List.of(), settings()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void badParametersAreRefusedByName() {
    assertRefused("no-such-parameter", "1");
    for (Parameter parameter : attribute().descriptor().parameters()) {
      assertRefused(parameter.name(), "NaN");
      assertRefused(parameter.name(), Double.toString(Math.nextUp(parameter.max())));
      assertRefused(parameter.name(), Double.toString(Math.nextDown(parameter.min())));
    }
  }

  @Test
  void everyAllowedExtremeRunsOrSaysWhyNot() {
    for (Parameter parameter : attribute().descriptor().parameters()) {
      List<String> extremes =
          parameter.type() == Parameter.Type.CHOICE
              ? parameter.choices()
              : List.of(Double.toString(parameter.min()), Double.toString(parameter.max()));
      for (String value : extremes) {
        Settings settings = settings().with(parameter.name(), value);
        if (attribute().availability(stacks(), settings).isAvailable()) {
          float[][] outputs = filled(settings.outputs().size(), UNWRITTEN);
          bind(stacks(), settings).compute(traces(), 0, SAMPLES, outputs);
          assertThat(outputs[0]).as("%s=%s", parameter.name(), value).doesNotContain(UNWRITTEN);
        }
      }
    }
  }

  @Test
  void followsAVpvsThatVaries() {
    new VaryingVpvs(attribute(), stacks(), SAMPLING, settings()).check(traces());
  }

  private static Stream<AngleStack> sectorsOf(AngleStack stack) {
    return DoubleStream.of(10, 55, 100, 145).mapToObj(stack::withAzimuth);
  }

  private void assertRefused(String name, String value) {
    assertThatThrownBy(() -> settings().with(name, value))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(name);
  }

  private Kernel bind(List<AngleStack> stacks, Settings settings) {
    return attribute().bind(stacks, SAMPLING, settings);
  }

  private float[][] compute(float[][] inputs) {
    float[][] outputs = filled(settings().outputs().size(), UNWRITTEN);
    bind(stacks(), settings()).compute(inputs, 0, SAMPLES, outputs);
    return outputs;
  }

  /** Noisy reflectivity, with a mute that deepens from stack to stack and a few holes. */
  private float[][] traces() {
    Random random = new Random(3);
    double[] common =
        DoubleStream.generate(() -> 0.05 * random.nextGaussian()).limit(SAMPLES).toArray();
    float[][] traces = new float[stacks().size()][SAMPLES];
    for (int s = 0; s < traces.length; s++) {
      for (int i = 0; i < SAMPLES; i++) {
        boolean muted = i < 5 * s || random.nextInt(30) == 0;
        traces[s][i] = muted ? Float.NaN : (float) (common[i] + 0.01 * random.nextGaussian());
      }
    }
    return traces;
  }

  private static float[][] filled(int count, float value) {
    float[][] traces = new float[count][SAMPLES];
    for (float[] trace : traces) {
      Arrays.fill(trace, value);
    }
    return traces;
  }

  private static float[][] cut(float[][] traces, int from, int to) {
    return Stream.of(traces).map(t -> Arrays.copyOfRange(t, from, to)).toArray(float[][]::new);
  }
}
