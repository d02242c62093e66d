package org.avoj.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.avoj.formats.text.Table;
import org.avoj.signal.gather.Bearing;
import org.avoj.volumes.segy.WrittenSegy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From modelled gathers with noise of RMS 0.024 back to the fractures that they were made with. */
class FracturedSandTest extends InFolder {
  /** The top of the sand lies at 2 × 1000 m / 3270 m/s, and samples are 2 ms apart. */
  private static final int TOP = 306;

  @ParameterizedTest
  @CsvSource({"30, 1", "163, 2"})
  void velanStackAndRunGiveBackTheAzimuth(int strike, int seed) {
    Path layers =
        file(
            "layers.csv",
            """
            thickness,vp,vs,rho,epsilon,delta,gamma,strike,dn,dt
            1000,3270,1650,2.2,0.1,0.05,0.1,,,
            300,3040,1740,2.05,,,,%s,0.05,0.2
            ,3400,1750,2.3,,,,,,
            """
                .formatted(strike));
    Path gathers = folder.resolve("pp.sgy");
    Path picks = folder.resolve("picks.txt");
    Path stacks = folder.resolve("stacks");

    avoj(
        "model --offsets 200-2400:25 --cdps 16 --signal-to-noise 4.15 --seed " + seed,
        "--layers",
        layers,
        "--out",
        folder);
    avoj("velan --azimuth --eta --every 16 --velocities 3200-3600", gathers, "--out", picks);
    avoj(
        "stack --moveout eta --angles 8-20,20-30,30-38,38-45 --sectors 6",
        gathers,
        "--velocity",
        picks,
        "--out",
        stacks);
    avoj("run --attribute azimuthal-avo --no-report", stacks.resolve("job.json"), "--out", out());

    double[] fastAzimuths = Table.read(picks).find("fast_azimuth").orElseThrow().values();
    assertThat(turn(fastAzimuths[fastAzimuths.length - 1], strike)).isCloseTo(0, within(3.0));
    // These fractures hold liquid, so the gradient is most positive along their normal.
    assertThat(turn(meanAtTop(result("azimuthal-avo.azimuth")), strike + 90))
        .isCloseTo(0, within(3.0));
  }

  private static void avoj(String words, Object... files) {
    Avoj.run(List.of(words.split(" ")), List.of(files)).succeeds();
  }

  private static double meanAtTop(WrittenSegy azimuths) {
    List<Bearing> bearings =
        IntStream.range(0, azimuths.traces())
            .mapToObj(t -> Bearing.of(azimuths.trace(t)[TOP]))
            .toList();
    return new Bearing(
            bearings.stream().mapToDouble(Bearing::cos).sum(),
            bearings.stream().mapToDouble(Bearing::sin).sum())
        .degrees();
  }

  private static double turn(double azimuth, double from) {
    return Math.IEEEremainder(azimuth - from, 180);
  }

  @Test
  void withoutNoiseEachReflectorGivesOnePickAndTheLowerAnEllipse() {
    Path layers =
        file(
            "layers.csv",
            """
            thickness,vp,vs,rho,epsilon,delta,strike,dn,dt
            1000,3000,1500,2.3,0.2,0.05,,,
            500,3040,1740,2.05,,,30,0.3,0.1
            ,3600,1900,2.4,,,,,
            """);
    Path picks = folder.resolve("picks.txt");

    avoj("model --offsets 0-2000:50", "--layers", layers, "--out", folder);
    avoj("velan --azimuth", folder.resolve("pp.sgy"), "--out", picks);

    Table table = Table.read(picks);
    assertThat(table.find("time").orElseThrow().values())
        .containsExactly(new double[] {666.7, 1001.6}, within(4.0));
    assertThat(table.find("fast_azimuth").orElseThrow().values())
        .containsExactly(new double[] {0, 30}, within(0.1));
  }
}
