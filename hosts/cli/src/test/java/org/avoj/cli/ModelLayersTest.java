package org.avoj.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.avoj.physics.Reflector;
import org.avoj.physics.Ricker;
import org.avoj.physics.Rock;
import org.avoj.physics.Zoeppritz;
import org.avoj.survey.volume.TraceBlock;
import org.avoj.survey.volume.Volume;
import org.avoj.volumes.Volumes;
import org.avoj.volumes.option.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelLayersTest {
  private static final Path SAMPLE =
      Path.of(System.getProperty("avoj.root"), "samples/rocks/fractured-sand-layers.csv");

  @TempDir Path folder;

  private Avoj.Outcome model(Path table, String out, Object... options) {
    return Avoj.run("model", "--layers", table, "--out", folder.resolve(out), List.of(options));
  }

  private float[] trace(String file, int number) {
    try (Volume volume = Volumes.openGathers(folder.resolve(file), ReadOptions.DETECT)) {
      TraceBlock block = volume.newBlock(1);
      block.load(number);
      float[] samples = new float[volume.sampling().count()];
      block.decode(0, 0, samples.length, samples);
      return samples;
    }
  }

  @Test
  void gathersHoldZoeppritzsCoefficientsAtTheTimesOfStraightRays() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("l.txt"), "thickness vp vs rho\n1200 3000 1500 2.2\n0 3200 1900 2.1\n");
    assertThat(model(table, "out", "--offsets", "0-1800:1800").succeeds().err())
        .doesNotContain("warning");
    Reflector top = new Reflector(new Rock(3000, 1500, 2.2), new Rock(3200, 1900, 2.1));
    assertThat((double) trace("out/pp.sgy", 0)[400])
        .isCloseTo(Zoeppritz.pp(top, 0).real(), within(1e-6));
    assertThat((double) trace("out/pp.sgy", 1)[500])
        .isCloseTo(Zoeppritz.pp(top, Math.toDegrees(Math.asin(0.6))).real(), within(1e-6));
    // Fermat's least time, over where the wave converts.
    DoubleUnaryOperator time = x -> Math.hypot(1200, x) / 3 + Math.hypot(1200, 1800 - x) / 1.5;
    double x =
        IntStream.range(0, 180_000)
            .mapToObj(k -> k / 100.0)
            .min(Comparator.comparingDouble(time::applyAsDouble))
            .orElseThrow();
    int sample = (int) (time.applyAsDouble(x) / 2);
    assertThat((double) trace("out/ps.sgy", 1)[sample])
        .isCloseTo(
            Zoeppritz.ps(top, Math.toDegrees(Math.atan2(x, 1200))).real()
                * new Ricker(30).at(2 * sample - time.applyAsDouble(x)),
            within(1e-5));
  }

  @Test
  void noiseHasItsLevelAndFollowsItsSeed() {
    List<Object> options =
        List.of("--offsets", "0-1000:500", "--cdps", "3x4", "--signal-to-noise", 6, "--json");
    JsonObject json = model(SAMPLE, "a", options.toArray()).succeeds().json();
    model(SAMPLE, "b", options.toArray()).succeeds();
    model(SAMPLE, "c", "--offsets", "0-1000:500", "--signal-to-noise", 6, "--seed", 2).succeeds();
    assertThat(trace("a/pp.sgy", 20))
        .isEqualTo(trace("b/pp.sgy", 20))
        .isNotEqualTo(trace("a/pp.sgy", 2));
    assertThat(trace("a/pp.sgy", 2)).isNotEqualTo(trace("c/pp.sgy", 2));
    double power =
        IntStream.range(0, 60)
            .mapToObj(number -> trace("a/pp.sgy", number))
            .flatMapToDouble(
                samples -> IntStream.range(0, 250).mapToDouble(i -> samples[i] * samples[i]))
            .average()
            .orElseThrow();
    assertThat(Math.sqrt(power)).isCloseTo(0.1 / 6, withinPercentage(5));
    assertThat(Avoj.number(json, "noise")).isCloseTo(0.1 / 6, within(1e-9));
  }

  /** Gas strengthens both reflectors, and is so slow that the record grows. */
  @Test
  void aFluidChangesNeitherTheNoiseNorTheHorizon() throws IOException {
    for (String fluid : List.of("brine", "gas")) {
      Path table = sandWith(fluid.equals("gas") ? "2300 1560 1.95" : "2950 1500 2.2");
      assertThat(
              model(table, fluid, "--offsets", "0-1000:500", "--signal-to-noise", 4)
                  .succeeds()
                  .out())
          .contains("a reflection of 0.1 over 4", "sand, the last layer above the half-space");
      model(table, fluid + "-clean", "--offsets", "0-1000:500").succeeds();
    }
    assertThat(Avoj.text(folder.resolve("gas/horizon.txt")))
        .isEqualTo(Avoj.text(folder.resolve("brine/horizon.txt")))
        .contains("800");
    for (String file : List.of("/pp.sgy", "/ps.sgy")) {
      float[] brine = noise("brine", file);
      float[] gas = noise("gas", file);
      assertThat(Arrays.copyOf(gas, brine.length)).containsExactly(brine, within(1e-6f));
    }
    assertThat(noise("gas", "/pp.sgy").length).isGreaterThan(noise("brine", "/pp.sgy").length);
  }

  @Test
  void theTargetIsGivenByItsNameOrItsRow() throws IOException {
    Path table = sandWith("2950 1500 2.2");
    for (String target : List.of("Lime", "3")) {
      model(table, target, "--offsets", "0-500:500", "--target", target).succeeds();
      // 1,200 m at 3,000 m/s and 590 m at 2,950 m/s, down and up.
      assertThat(Avoj.text(folder.resolve(target + "/horizon.txt"))).contains("1200");
    }
    model(table, "out", "--offsets", "0-500:500", "--target", "shale")
        .refuses("sand (2), lime (3)");
  }

  private Path sandWith(String rock) throws IOException {
    return Files.writeString(
        folder.resolve("l.txt"),
        "name thickness vp vs rho\nshale 1200 3000 1400 2.3\nsand 590 %s\nlime 0 3100 1600 2.3\n"
            .formatted(rock));
  }

  private float[] noise(String fluid, String file) {
    float[] noise = trace(fluid + file, 2);
    float[] clean = trace(fluid + "-clean" + file, 2);
    for (int i = 0; i < noise.length; i++) {
      noise[i] -= clean[i];
    }
    return noise;
  }

  @Test
  void theCommandsThatItPrintsLeadToTheFracturesNormal() {
    model(SAMPLE, "out", "--offsets", "50-2500:50")
        .succeeds()
        .out()
        .lines()
        .filter(line -> line.startsWith("  avoj "))
        .forEach(line -> Avoj.run(List.of(line.replace("  avoj ", "").split(" ", -1))).succeeds());
    String map = Avoj.text(folder.resolve("out/results/azimuthal-avo.azimuth.horizon.txt")).strip();
    assertThat(Double.parseDouble(map.substring(map.lastIndexOf(' ')))).isCloseTo(120, within(0.1));
    assertThat(Avoj.text(folder.resolve("out/velocities.txt")))
        .contains("fast_azimuth")
        .endsWith(" 30.0\n");
  }

  /** The shallow reflection is past its critical angle, and slow enough to meet the deep one. */
  @Test
  void aSurveyThatCannotSeeItsTargetIsWarnedOf() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("l.txt"),
            """
            thickness vp vs rho strike dn dt
            100 1600 700 1.9 0 0 0
            1500 3200 1600 2.1 0 0 0
            0 3300 1900 2.1 30 0.1 0.1
            """);
    model(table, "out", "--offsets", "0-2500:50", "--azimuths", "0,90,180")
        .succeeds()
        .says("crosses the top of layer 3", "fewer than three azimuths");
  }

  @ParameterizedTest
  @CsvSource({
    "--offsets 100-3000, whole metres",
    "--offsets 3000-100:100, whole metres",
    "--offsets 0-3000:1, over the limit",
    "--offsets 0-100:50 --cdps 0, --cdps takes",
    "--offsets 0-100:50 --frequency 0.03, 5-125 Hz",
    "--offsets 0-100:50 --signal-to-noise 0, leave it out",
    "--offsets 0-100:50 --angles 30, Leave out",
    "--cdps 2, --offsets and --out"
  })
  void aMistakeIsRefusedBeforeAnythingIsWritten(String options, String words) {
    model(SAMPLE, "out", (Object[]) options.split(" ", -1)).refuses(words);
    assertThat(folder).isEmptyDirectory();
  }
}
