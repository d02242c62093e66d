package org.avoj.formats.velocity;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.avoj.api.internal.Words.format;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.avoj.api.Position;
import org.avoj.survey.gather.Gathers;
import org.avoj.survey.gather.TestGathers;
import org.avoj.survey.velocity.VelocityField;
import org.avoj.survey.volume.Numbering;
import org.avoj.volumes.segy.TestSegy;

/** One layered earth, written by writers that share no code with the readers. */
class VelocityPropertiesTest {
  private static final int LAYERS = 5;
  private static final int LAYER_MS = 320;

  /** The base of a layer. */
  private record Base(int cdp, int time, double depth, double interval, double rms) {
    double average() {
      return 2000 * depth / time;
    }
  }

  @Property(tries = 15, seed = "14")
  void everyFormatGivesTheSameField(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<List<Base>> earth =
        IntStream.of(100, 101 + random.nextInt(50), 200)
            .mapToObj(cdp -> layers(cdp, random))
            .toList();
    Path file = Files.createTempFile("velocities", "");
    try {
      for (String text : texts(earth)) {
        assertHolds(Files.writeString(file, text), earth, text);
      }
      assertHolds(cube(earth, "RMS VELOCITY", Base::rms).write(file), earth, "RMS cube");
      assertHolds(
          cube(earth, "VELOCITY TYPE: AVERAGE", Base::average).write(file), earth, "average cube");
      assertHolds(
          cube(earth, "VINT IN FT/S", base -> base.interval() / 0.3048).write(file),
          earth,
          "interval cube");
    } finally {
      Files.delete(file);
    }
  }

  private static List<Base> layers(int cdp, Random random) {
    List<Base> bases = new ArrayList<>();
    double depth = 0;
    double squares = 0;
    for (int n = 1; n <= LAYERS; n++) {
      double velocity = 1500 + 500 * n + 1000 * random.nextDouble();
      depth += velocity * LAYER_MS / 2000;
      squares += velocity * velocity;
      bases.add(new Base(cdp, n * LAYER_MS, depth, velocity, Math.sqrt(squares / n)));
    }
    return bases;
  }

  private static List<String> texts(List<List<Base>> earth) {
    List<Base> all = earth.stream().flatMap(List::stream).toList();
    return List.of(
        "cdp time vrms\n" + each(all, b -> format("%d %d %f\n", b.cdp(), b.time(), b.rms())),
        "Vint (km/s),TWT (s),CMP\n"
            + each(all, b -> format("%f,%f,%d\n", b.interval() / 1000, b.time() / 1000.0, b.cdp())),
        "cdp depth_ft vint\n"
            + each(all, b -> format("%d %f %f\n", b.cdp(), b.depth() / 0.3048, b.interval())),
        "cdp depth_m vavg\n"
            + each(all, b -> format("%d %f %f\n", b.cdp(), b.depth(), b.average())),
        "cdp depth_m vrms\n" + each(all, b -> format("%d %f %f\n", b.cdp(), b.depth(), b.rms())),
        each(all, b -> format("V2%-8s%10d%10d%10.0f\n", "A-1", b.cdp(), b.time(), b.rms())),
        each(
            all,
            b ->
                format(
                    "V2%-8s%10d%10d%10.0f%12d%12d\r\n",
                    "A-1", b.cdp(), b.time(), b.rms(), 450_000, 6_700_000)),
        each(
            earth,
            f ->
                format("HANDVEL %8d\n", f.get(0).cdp())
                    + each(
                        f,
                        b ->
                            format(
                                "%8d%8.1f%s",
                                b.time(), b.rms(), b.time() == 4 * LAYER_MS ? "\n" : ""))
                    + "\n"),
        "Velocities in ft/s\n"
            + each(
                earth,
                f ->
                    format("SPNT%11d\nVELF%16s", f.get(0).cdp(), "")
                        + each(f, b -> format("%5d%5.0f", b.time(), b.rms() / 0.3048))
                        + "\n"),
        "cdp="
            + list(earth, f -> f.get(0).cdp())
            + each(
                earth,
                f -> "tnmo=" + list(f, b -> b.time() / 1000.0) + "vnmo=" + list(f, Base::rms)));
  }

  private static TestSegy cube(List<List<Base>> earth, String text, ToDoubleFunction<Base> value) {
    TestSegy cube = new TestSegy().interval(32_000).text(StandardCharsets.US_ASCII, "C 1 " + text);
    for (List<Base> bases : earth) {
      float[] trace = new float[10 * LAYERS + 1];
      // Zeros lie between the bases, and are no velocities.
      bases.forEach(base -> trace[base.time() / 32] = (float) value.applyAsDouble(base));
      cube.add(trace, Map.of(21, bases.get(0).cdp()));
    }
    return cube;
  }

  private static <T> String each(List<T> items, Function<T, String> text) {
    return items.stream().map(text).collect(joining());
  }

  private static <T> String list(List<T> items, Function<T, Number> value) {
    return items.stream().map(value).map(String::valueOf).collect(joining(",", "", " \\\n"));
  }

  private static void assertHolds(Path file, List<List<Base>> earth, String what) {
    Gathers gathers = TestGathers.at(Numbering.BY_CDP, new Position(1, 150));
    try (VelocityField field =
        new VelocityReader(file, VelocityOptions.DETECT, false).readFor(gathers)) {
      assertThat(field.places())
          .as(what)
          .isEqualTo(earth.stream().map(bases -> new Position(1, bases.get(0).cdp())).toList());
      for (int place = 0; place < earth.size(); place++) {
        for (Base base : earth.get(place)) {
          // Cards hold whole numbers.
          assertThat(field.function(place).velocity(base.time()))
              .as(what)
              .isCloseTo(base.rms(), within(0.51));
        }
      }
    }
  }
}
