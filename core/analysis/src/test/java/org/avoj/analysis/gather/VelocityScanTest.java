package org.avoj.analysis.gather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.physics.Moveout;
import org.avoj.physics.Reflector;
import org.avoj.physics.Rock;
import org.avoj.physics.Zoeppritz;
import org.avoj.signal.Range;
import org.avoj.signal.gather.AngleStacker;
import org.avoj.signal.gather.Pick;
import org.avoj.signal.gather.ScanLimits;
import org.avoj.signal.gather.StackCounts;
import org.avoj.signal.gather.StackDesign;
import org.avoj.signal.gather.VelocityProfile;
import org.avoj.survey.gather.Gathers;
import org.avoj.survey.gather.TestGathers;
import org.avoj.survey.velocity.GatherPicks;
import org.avoj.survey.velocity.VelocityField;
import org.avoj.survey.volume.Numbering;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Picks velocities, stacks with them, and compares the amplitudes with the truth. */
class VelocityScanTest {
  private static final ScanLimits LIMITS = new ScanLimits(new Range(1400, 6000), false, 50);

  private static VelocityField picked(Gathers gathers) {
    return VelocityField.of(
        gathers.file().numbering(),
        IntStream.of(new Thinning(gathers.positions()).choose(4))
            .mapToObj(g -> VelocityScan.pick(gathers, g, LIMITS))
            .collect(Collectors.toMap(GatherPicks::position, GatherPicks::picks)));
  }

  /** One sample of the stack of each gather. */
  private static double[] stacked(Gathers gathers, VelocityField field, Range angles, int sample) {
    Sampling axis = gathers.sampling();
    AngleStacker stacker =
        new AngleStacker(
            new StackDesign(List.of(angles), Moveout.HYPERBOLA, null),
            axis,
            List.of(StackCounts.in(name -> new long[axis.count()])));
    Gathers.Reader reader = gathers.newReader();
    VelocityField.Profiles<VelocityProfile> profiles = field.newProfiles(axis);
    return IntStream.range(0, gathers.size())
        .mapToDouble(g -> stacker.stack(reader.load(g), profiles.at(reader))[0][sample])
        .toArray();
  }

  private static double jOf(double r) {
    return (1 - r) / (1 + r);
  }

  /** Sets 11, 1, 3 and 2: shale over gas sand at 1000 m, with a signal-to-noise ratio of 6. */
  @ParameterizedTest
  @CsvSource({"11,0.5,1.68", "1,1,1", "3,1,1", "2,1,1"})
  void jAt45DegreesComesBackWithTrueAndWithPickedVelocities(
      int set, double withTrue, double withPicked) throws IOException {
    Path rocks = Path.of(System.getProperty("avoj.root"), "samples/rocks/gas-brine-shale-25.csv");
    double[] v =
        Stream.of(Files.readAllLines(rocks).get(set).split(","))
            .mapToDouble(Double::parseDouble)
            .toArray();
    Reflector top = new Reflector(new Rock(v[7], v[8], v[9]), new Rock(v[1], v[2], v[3]));
    DoubleUnaryOperator r = x -> Zoeppritz.pp(top, Math.toDegrees(Math.atan(x / 2000))).real();
    double noise = Math.max(Math.abs(r.applyAsDouble(0)), Math.abs(r.applyAsDouble(2000))) / 6;
    Gathers gathers =
        TestGathers.open(TestGathers.line(60, x -> Math.hypot(2000, x) / v[7], r, noise));
    VelocityField truth =
        VelocityField.of(
            Numbering.BY_CDP, Map.of(new Position(1, 101), List.of(new Pick(500, 1000 * v[7], 0))));
    int sample = (int) Math.round(1000 / v[7]);
    ToDoubleFunction<VelocityField> meanJ =
        field ->
            DoubleStream.of(stacked(gathers, field, new Range(42.5, 47.5), sample))
                .map(VelocityScanTest::jOf)
                .average()
                .orElseThrow();

    double exact = jOf(r.applyAsDouble(2000));
    assertThat(meanJ.applyAsDouble(truth)).isCloseTo(exact, withinPercentage(withTrue));
    assertThat(meanJ.applyAsDouble(picked(gathers))).isCloseTo(exact, withinPercentage(withPicked));
  }

  @Test
  void aPlanarVelocityFieldLeavesNoImprintOfThePicks() {
    ToDoubleFunction<Position> velocity = at -> 2400 + 20 * at.inline() + 12 * at.crossline();
    TestGathers survey = new TestGathers(1e-4);
    for (int k = 0; k < 7 * 6; k++) {
      Position at = new Position(1 + k / 6, 1 + k % 6);
      survey.add(
          at,
          TestGathers.event(x -> Math.hypot(800, 1000 * x / velocity.applyAsDouble(at)), x -> 0.1));
    }
    Gathers gathers = TestGathers.open(survey.volume());
    VelocityField picked = picked(gathers);
    assertThat(picked.places()).hasSize(3 * 3).contains(new Position(7, 6));
    VelocityField scattered =
        VelocityField.of(
            Numbering.GRID,
            Stream.of(
                    new Position(-1, 0),
                    new Position(0, 8),
                    new Position(3, 4),
                    new Position(9, -1),
                    new Position(8, 9))
                .collect(
                    Collectors.toMap(
                        at -> at, at -> List.of(new Pick(800, velocity.applyAsDouble(at), 0)))));

    for (VelocityField field : List.of(picked, scattered)) {
      assertThat(VelocityCheck.of(field, gathers).shortfall()).isEmpty();
      assertThat(DoubleStream.of(stacked(gathers, field, new Range(40, 50), 400)))
          .allSatisfy(peak -> assertThat(peak).isCloseTo(0.1, within(0.001)));
    }
  }
}
