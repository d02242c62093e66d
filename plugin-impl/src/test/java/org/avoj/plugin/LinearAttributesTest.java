package org.avoj.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.api.AngleStack;
import org.avoj.api.Attribute;
import org.avoj.api.Catalog;
import org.avoj.api.Sampling;
import org.avoj.api.Settings;
import org.avoj.physics.Reflector;
import org.avoj.physics.Rock;
import org.avoj.testkit.MemoryHost;
import org.junit.jupiter.api.Test;

class LinearAttributesTest {
  /** Vp/Vs is 2 on average, and density follows Gardner's law. */
  private static final Reflector WEAK =
      new Reflector(
          new Rock(2997, 1502, 2.3), new Rock(3003, 1498, 2.3 * Math.pow(3003.0 / 2997, 0.25)));

  private static double value(String id, String output, Object... parameters) {
    Attribute attribute = Catalog.load().get(id);
    Settings settings =
        attribute.descriptor().defaults().with("max-noise-gain", 1000).withOutputs(List.of(output));
    for (int i = 0; i < parameters.length; i += 2) {
      settings = settings.with(parameters[i].toString(), parameters[i + 1].toString());
    }
    return RockSets.exact(WEAK, RockSets.pp(0, 8, 16, 22)).compute(attribute, settings)[0][0];
  }

  private static void assertNear(double actual, double expected, double percent) {
    assertThat(actual).isCloseTo(expected, withinPercentage(percent));
  }

  @Test
  void eachLameContrastIsThatOfTheRocks() {
    Map.<String, ToDoubleFunction<Rock>>of(
            "lambda",
            Rock::lambda,
            "mu",
            Rock::mu,
            "rho",
            Rock::rho,
            "lambda-rho",
            r -> r.lambda() * r.rho(),
            "mu-rho",
            r -> r.mu() * r.rho(),
            "kappa",
            r -> r.lambda() + 2 * r.mu() / 3,
            "poisson",
            Rock::poisson)
        .forEach(
            (output, property) -> {
              assertNear(value("lame-contrasts", output), WEAK.contrast(property), 2);
              assertNear(value("lame-contrasts", output, "terms", 2), WEAK.contrast(property), 2);
            });
  }

  @Test
  void fattiAndTheFluidFactorAreThoseOfTheRocks() {
    double s = WEAK.contrast(r -> r.vs() * r.rho());
    assertNear(value("fatti", "rp"), WEAK.contrast(Rock::impedance) / 2, 0.2);
    assertNear(value("fatti", "rs", "terms", 3), s / 2, 1);
    assertNear(value("fatti", "pseudo-poisson"), WEAK.contrast(r -> r.vp() / r.vs()), 2);
    assertNear(
        value("fluid-factor", "value"),
        WEAK.contrast(Rock::vp) - 0.58 * WEAK.contrast(Rock::vs),
        0.5);
  }

  @Test
  void shueysTermsComeFromUnscaledStacksDespiteAMute() {
    MemoryHost host =
        new MemoryHost(new Sampling(0, 4, 2))
            .add(AngleStack.pp("a", 0), 100, 100)
            .add(AngleStack.pp("b", 30), 50, 50)
            .add(AngleStack.pp("c", 45), 0, Float.NaN);
    Attribute shuey = new InterceptGradient();
    float[][] outputs =
        host.compute(
            shuey,
            shuey
                .descriptor()
                .defaults()
                .withOutputs(
                    List.of(
                        "intercept", "gradient", "product", "half-sum", "curvature", "misfit")));
    assertThat(Stream.of(outputs).mapToDouble(o -> o[0]).toArray())
        .containsExactly(new double[] {100, -200, -20_000, -50, 0, 0}, within(0.01));
    assertThat(Stream.of(outputs).mapToDouble(o -> o[1]).toArray())
        .containsExactly(
            new double[] {100, -200, -20_000, -50, Double.NaN, Double.NaN}, within(0.01));
    Attribute eei = new EeiReflectivity();
    assertNear(
        host.compute(eei, eei.descriptor().defaults().with("chi", 30))[0][0],
        100 * Math.sqrt(0.75) - 100,
        0.01);
    assertThat(shuey.descriptor().needsReflectivity()).isFalse();
  }

  @Test
  void classesFollowInterceptAndGradient() {
    MemoryHost host =
        new MemoryHost(new Sampling(0, 4, 6))
            .add(AngleStack.pp("a", 0), 0.1f, 0.01f, -0.1f, -0.1f, 0.1f, 0.01f)
            .add(AngleStack.pp("b", 30), 0.05f, -0.04f, -0.15f, -0.05f, 0.15f, 0.009f);
    assertThat(host.compute(new AvoClass(), new AvoClass().descriptor().defaults())[0])
        .containsExactly(1, 2, 3, 4, 0, 0);
  }

  @Test
  void theSingularValuesArePublishedOnesAndAllThreeResolveTheRocks() {
    Attribute svd = new SvdInversion();
    Map<String, List<Double>> diagnostics =
        svd.availability(
                RockSets.pp(IntStream.rangeClosed(0, 30).asDoubleStream().toArray()),
                svd.descriptor().defaults())
            .diagnostics();
    assertThat(diagnostics.get("singularValues"))
        .extracting(value -> new BigDecimal(value).round(new MathContext(4)).doubleValue())
        .containsExactly(4.021, 0.5447, 0.01169);
    assertNear(
        IntStream.of(0, 4, 8).mapToDouble(diagnostics.get("resolution")::get).sum(), 2, 1e-9);
    assertNear(value("svd-inversion", "vs", "singular-values", 3), WEAK.contrast(Rock::vs) / 2, 2);
  }
}
