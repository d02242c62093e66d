package org.avoj.batch.demo;

import static java.util.stream.Collectors.joining;
import static org.avoj.api.internal.Words.format;
import static org.avoj.api.internal.Words.plain;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.analysis.earth.Earth;
import org.avoj.analysis.earth.ModelledWell;
import org.avoj.physics.Rock;
import org.avoj.survey.volume.MapPoint;

/**
 * A modelled well's files, as an operator would hand them over.
 *
 * @param head the wellhead's map coordinates
 */
record WellTexts(String name, ModelledWell hole, MapPoint head) {
  private static final double FIRST_LOGGED_MS = 1860;
  private static final double MICROSECONDS_PER_FOOT = 304_800;

  /** The logs, with the jitter of real tools. */
  String las() {
    Random random = new Random(name.hashCode());
    List<ModelledWell.Station> logged =
        hole.stations().stream().filter(at -> at.time() >= FIRST_LOGGED_MS).toList();
    String header =
        """
        ~Version
        VERS. 2.0 :
        WRAP. NO :
        ~Well
        STRT.M %s :
        STOP.M %s :
        STEP.M %s :
        NULL. -999.25 :
        WELL. %s : Modelled by avoj demo
        XCOORD.M %.1f : Wellhead
        YCOORD.M %.1f : Wellhead
        EKB.M %s : Rig floor above sea level
        ~Curve
        DEPT.M : Measured depth
        GR.GAPI : Gamma ray
        DT.US/F : Compressional slowness
        DTS.US/F : Shear slowness
        RHOB.G/C3 : Bulk density
        ~ASCII
        """;
    return format(
            header,
            logged.get(0).md(),
            logged.get(logged.size() - 1).md(),
            ModelledWell.STEP,
            name,
            head.x(),
            head.y(),
            ModelledWell.RIG_FLOOR)
        + logged.stream().map(at -> logRow(at, random)).collect(joining());
  }

  String checkshots() {
    return every(50, at -> format("%.1f %.1f", at.md(), at.time()))
        .collect(joining("\n", "MD(m) TWT(ms)\n", "\n"));
  }

  String deviation() {
    return every(30, at -> format("%.1f %.2f %.1f", at.md(), at.inclination(), hole.azimuth()))
        .collect(joining("\n", "MD(m) INC(deg) AZI(deg)\n0 0 0\n", "\n"));
  }

  /** This well's rows in a table of well, top and measured depth. */
  String tops(Earth earth) {
    return format(
        "%s,%s,%s%n%s,Base,%s%n",
        name, DemoField.TOP, plain(hole.top(earth).md()), name, plain(hole.base(earth).md()));
  }

  private static String logRow(ModelledWell.Station at, Random random) {
    Rock rock = at.facies().rock();
    return DoubleStream.of(
            at.facies().gammaRay() + random.nextGaussian(0, 4),
            MICROSECONDS_PER_FOOT / rock.vp() * random.nextGaussian(1, 0.01),
            MICROSECONDS_PER_FOOT / rock.vs() * random.nextGaussian(1, 0.015),
            rock.rho() * random.nextGaussian(1, 0.005))
        .mapToObj(value -> Double.toString(Math.rint(1000 * value) / 1000))
        .collect(joining(" ", at.md() + " ", "\n"));
  }

  /** Rows so many metres apart, and one at the bottom of the hole. */
  private Stream<String> every(double metres, Function<ModelledWell.Station, String> row) {
    int last = hole.stations().size() - 1;
    return IntStream.rangeClosed(0, last)
        .filter(i -> i % (int) (metres / ModelledWell.STEP) == 0 || i == last)
        .mapToObj(hole.stations()::get)
        .map(row);
  }
}
