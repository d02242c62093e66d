package org.avoj.batch.gather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.avoj.analysis.gather.AngleCoverage;
import org.avoj.analysis.gather.StackedAngles;
import org.avoj.api.AngleStack;
import org.avoj.api.BadInputException;
import org.avoj.batch.engine.Listener;
import org.avoj.batch.engine.LocalEngine;
import org.avoj.formats.velocity.VelocityOptions;
import org.avoj.physics.Moveout;
import org.avoj.signal.Range;
import org.avoj.signal.gather.ScanLimits;
import org.avoj.signal.gather.StackDesign;
import org.avoj.survey.PublicData;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.gather.TestGathers;
import org.avoj.survey.volume.MemoryVolume;
import org.avoj.volumes.ResultFormat;
import org.avoj.volumes.option.ReadOptions;
import org.avoj.volumes.segy.TestSegy;
import org.avoj.volumes.segy.WrittenSegy;
import org.avoj.volumes.zgy.WrittenZgy;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StackingTest {
  private static final String TRUE_VELOCITY = "cdp time vrms\n101 800 2500";

  private final Findings heard = new Findings();
  private final Listener listener =
      new Listener() {
        @Override
        public void tell(Finding finding) {
          heard.add(finding);
        }
      };

  @TempDir Path folder;
  private ResultFormat resultFormat = ResultFormat.SEGY;

  /** At CDPs from 101, with an amplitude of a 500th of the angle. */
  private static TestSegy gathers(int cdps) {
    TestSegy segy = new TestSegy().interval(2000);
    for (MemoryVolume.Trace trace : TestGathers.oneLayer(cdps, angle -> angle / 500).traces) {
      segy.add(trace.samples(), Map.of(21, trace.position().crossline(), 37, trace.offset()));
    }
    return segy;
  }

  private static StackDesign design(@Nullable Double stretchMute, Range... angles) {
    return new StackDesign(List.of(angles), Moveout.HYPERBOLA, stretchMute);
  }

  private static GatherSource source(Path file) {
    return new GatherSource(file.toString(), ReadOptions.DETECT, null);
  }

  private List<AngleCoverage> stack(Path gathers, Path velocity, StackDesign design) {
    return new Stacking(new LocalEngine(), 2, true, listener)
        .run(
            new StackRequest(
                source(gathers),
                velocity.toString(),
                VelocityOptions.DETECT,
                design,
                resultFormat,
                folder.resolve("out").toString()));
  }

  private List<AngleCoverage> stack(TestSegy gathers, String velocities, StackDesign design)
      throws IOException {
    return stack(
        gathers.write(folder.resolve("cmp.sgy")),
        Files.writeString(folder.resolve("v.txt"), velocities),
        design);
  }

  private String warnings() {
    return String.join("\n", heard.warnings());
  }

  @Test
  void feetSignedOffsetsAndLineNumbersGiveTheSameStack() throws IOException {
    TestSegy gathers =
        gathers(3)
            .binary(3255, 2)
            .each(
                trace -> {
                  int metres = trace.ints().get(37);
                  trace
                      .ints()
                      .put(37, (int) Math.round(metres / 0.3048) * (metres % 40 == 0 ? 1 : -1));
                  trace.ints().putAll(Map.of(189, 10, 193, trace.ints().get(21) - 81));
                });
    stack(gathers, "cdp time vrms\n101 800 2400\n105 800 2600", design(null, new Range(40, 50)));
    assertThat(WrittenSegy.read(folder.resolve("out/angles-40-50.sgy")).at(10, 22)[400])
        .isCloseTo(0.09f, within(0.002f));
  }

  @Test
  void stacksOfAnglesThatAreNoLongerAskedForAreNamedAndKept() throws IOException {
    stack(gathers(2), TRUE_VELOCITY, design(null, new Range(0, 10), new Range(20, 30.5)));
    assertThat(warnings()).doesNotContain("earlier run");
    stack(gathers(2), TRUE_VELOCITY, design(null, new Range(0, 10)));
    assertThat(warnings()).contains("the new ones: angles-20-30.5.sgy.");
    assertThat(folder.resolve("out/angles-20-30.5.sgy")).exists();
  }

  @Test
  void stacksInZgyEqualThoseInSegy() throws IOException {
    TestSegy gathers =
        gathers(3)
            .each(
                trace -> {
                  int cdp = trace.ints().get(21);
                  trace.ints().putAll(Map.of(189, cdp / 2, 193, cdp % 2 + 7));
                });
    String velocities = "cdp time vrms\n101 800 2400\n105 800 2600";
    stack(gathers, velocities, design(null, new Range(40, 50)));
    resultFormat = ResultFormat.ZGY;
    stack(gathers, velocities, design(null, new Range(40, 50)));
    WrittenZgy cube = WrittenZgy.read(folder.resolve("out/angles-40-50.zgy"));
    assertThat(cube.at(51, 8))
        .isEqualTo(WrittenSegy.read(folder.resolve("out/angles-40-50.sgy")).at(51, 8));
    assertThat(cube.at(50, 7)).containsOnly(0);
    assertThat(folder.resolve("out/job.json")).content().contains("angles-40-50.zgy");
  }

  @Test
  void aStackThatTheStretchMuteEmptiesIsLeftOutOfTheJob() throws IOException {
    List<AngleCoverage> stacks =
        stack(gathers(2), TRUE_VELOCITY, design(30.0, new Range(0, 10), new Range(46, 50)));
    assertThat(stacks).extracting(AngleCoverage::isEmpty).containsExactly(false, true);
    assertThat(warnings())
        .contains(
            "stretch mute of 30% removed 100% of the samples at 46-50°", "left out of job.json");
    assertThat(Files.readString(folder.resolve("out/job.json")))
        .contains("angles-0-10")
        .doesNotContain("angles-46-50");
  }

  @Test
  void aMuteThatEmptiesSamplesAboveAFastBedIsSaidWithItsTimes() throws IOException {
    stack(
        gathers(1),
        TRUE_VELOCITY + "\n101 900 2776",
        design(null, new Range(0, 10), new Range(42.5, 47.5)));
    assertThat(heard.all())
        .anySatisfy(
            finding -> {
              assertThat(finding.text())
                  .contains("stretch mute leaves nothing at 42.5-47.5°, at 800-");
              assertThat(finding.scope().times().from()).isEqualTo(800);
              assertThat(finding.scope().stacks())
                  .extracting(AngleStack::angle)
                  .containsExactly(45.0);
            });
  }

  @Test
  void aRangeThatTheOffsetsStopFillingIsSaidWithItsTimesAndANarrowerOne() throws IOException {
    // The longest offset, 3980 m, is at 60° at 919 ms and at 50° at 1336 ms.
    AngleCoverage far =
        stack(gathers(1), TRUE_VELOCITY, new StackDesign(List.of(new Range(50, 60)), null, null))
            .get(0);
    StackedAngles worst = far.stacked().worst().orElseThrow();
    assertThat(worst.times().from()).isBetween(919.0, 1050.0);
    assertThat(worst.times().to()).isCloseTo(1336, within(4.0));
    assertThat(warnings()).contains("do not fill 50-60°", "narrower range, such as 50-54");
  }

  @Test
  void doubtsAboutTheMoveoutAreTold() throws IOException {
    stack(
        gathers(1),
        TRUE_VELOCITY + "\n101 900 2000",
        new StackDesign(List.of(new Range(0, 10)), null, null));
    assertThat(warnings()).contains("CDP 101 between 800 and 900 ms", "not to be flat");
  }

  /** One gather, whose traces take some azimuths in turn. Its coordinates are in decimetres. */
  private static TestSegy shotAlong(double... azimuths) {
    return gathers(1)
        .each(
            trace -> {
              int offset = trace.ints().get(37);
              double azimuth = Math.toRadians(azimuths[offset / 20 % azimuths.length]);
              int east = (int) Math.round(5 * offset * Math.sin(azimuth));
              int north = (int) Math.round(5 * offset * Math.cos(azimuth));
              trace.shorts().put(71, -10);
              trace
                  .ints()
                  .putAll(
                      Map.of(
                          73,
                          5_000_000 - east,
                          77,
                          67_000_000 - north,
                          81,
                          5_000_000 + east,
                          85,
                          67_000_000 + north));
            });
  }

  private static StackDesign sectors(int count) {
    return new StackDesign(List.of(new Range(20, 40)), Moveout.HYPERBOLA, null, 1, count);
  }

  @Test
  void sectorsCarryTheirTrueAzimuthsIntoTheJob() throws IOException {
    stack(shotAlong(170, 232, 125), TRUE_VELOCITY, sectors(3));

    assertThat(Files.readString(folder.resolve("out/job.json")))
        .containsSubsequence(
            "\"azimuth\": 170",
            "azimuth-000.sgy",
            "\"azimuth\": 52",
            "azimuth-060.sgy",
            "\"azimuth\": 125",
            "azimuth-120.sgy");
    assertThat(warnings()).doesNotContain("sector", "azimuth");
  }

  @Test
  void emptyAndThinSectorsAreWarnedOf() throws IOException {
    stack(shotAlong(0, 0, 0, 0, 0, 0, 90), TRUE_VELOCITY, sectors(4));

    assertThat(warnings())
        .contains(
            "left out of job.json: 45°, 135° at angles 20-40°",
            "live samples: 90° at",
            "only 2 sectors");
    assertThat(Files.readString(folder.resolve("out/job.json")))
        .contains("azimuth-090")
        .doesNotContain("azimuth-045");
  }

  @Test
  void sectorsNeedCoordinates() {
    assertThatThrownBy(() -> stack(gathers(1), TRUE_VELOCITY, sectors(3)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("--sectors needs", "bytes 73 and 77");
  }

  @Test
  void anEllipseWithoutCoordinatesIsSaidToBeOfNoUse() throws IOException {
    stack(gathers(1), "time vfast vslow azimuth\n800 2510 2490 30", sectors(1));

    assertThat(warnings()).contains("100% of the traces lack the coordinates", "mean velocity");
  }

  @Test
  void coordinatesThatContradictTheOffsetsAreDoubted() throws IOException {
    stack(
        shotAlong(0, 60, 120).each(trace -> trace.shorts().put(71, -100)),
        TRUE_VELOCITY,
        sectors(3));

    assertThat(warnings()).contains("do not lie their offset apart");
  }

  @Test
  void aLineIsSaidNotToConstrainAnEllipse() throws IOException {
    Path picks = folder.resolve("picks.txt");
    new VelocityAnalysis(new ScanLimits(new Range(2300, 2800), false, 50, true), 1, false, listener)
        .run(source(shotAlong(70, 250).write(folder.resolve("cmp.sgy"))), null, picks);

    assertThat(warnings()).contains("cannot constrain an NMO ellipse at 1 of the 1 pick");
    assertThat(Files.readString(picks)).doesNotContain("vfast");
  }

  @Test
  void oneAngleIsNoRange() {
    assertThatThrownBy(() -> stack(folder, folder, design(null, new Range(45, 45))))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("--angles takes ranges");
  }

  @Test
  void theLandGatherIsPickedAndStacked() {
    Path land = PublicData.file("data/cmp/cdp700.su");
    Path picks = folder.resolve("picks.txt");
    new VelocityAnalysis(new ScanLimits(new Range(1400, 6000), false, 50), 1, false, listener)
        .run(source(land), null, picks);
    assertThat(stack(land, picks, design(null, new Range(0, 15), new Range(15, 30))))
        .hasSize(2)
        .noneMatch(AngleCoverage::isEmpty);
    assertThat(WrittenSegy.read(folder.resolve("out/angles-15-30.sgy")).traces()).isOne();
  }

  @Test
  void theMarineGatherIsInFeetAndBeyondItsVelocities() {
    stack(
        PublicData.file("data/cmp/gom_cdp_nmo.su"),
        PublicData.file("data/velocities/vnmo_raw_RIV6.dat"),
        new StackDesign(List.of(new Range(0, 15), new Range(15, 30)), null, null));
    assertThat(warnings()).contains("--offset-unit ft", "beyond the velocities");
  }
}
