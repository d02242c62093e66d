package org.avoj.plugin;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.avoj.api.AngleStack;
import org.avoj.api.Sampling;
import org.avoj.api.WaveMode;
import org.avoj.physics.Reflector;
import org.avoj.physics.Rock;
import org.avoj.physics.Zoeppritz;
import org.avoj.testkit.MemoryHost;

/** The 25 measured sets of shale, gas sand and brine sand. */
final class RockSets {
  record RockSet(int model, Rock gas, Rock brine, Rock shale) {
    Reflector gasTop() {
      return new Reflector(shale, gas);
    }

    Reflector brineTop() {
      return new Reflector(shale, brine);
    }
  }

  private RockSets() {}

  static List<RockSet> all() {
    try (Stream<String> lines =
        Files.lines(
            Path.of(System.getProperty("avoj.root"), "samples/rocks/gas-brine-shale-25.csv"))) {
      return lines
          .skip(1)
          .map(line -> Stream.of(line.split(",")).mapToDouble(Double::parseDouble).toArray())
          .map(
              v ->
                  new RockSet(
                      (int) v[0],
                      new Rock(v[1], v[2], v[3]),
                      new Rock(v[4], v[5], v[6]),
                      new Rock(v[7], v[8], v[9])))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A host with one sample: the exact coefficient of each stack. */
  static MemoryHost exact(Reflector reflector, List<AngleStack> stacks) {
    MemoryHost host = new MemoryHost(new Sampling(0, 4, 1));
    for (AngleStack stack : stacks) {
      host.add(
          stack,
          (float)
              stack.mean(
                  a ->
                      (stack.mode() == WaveMode.PP
                              ? Zoeppritz.pp(reflector, a)
                              : Zoeppritz.ps(reflector, a))
                          .real()));
    }
    return host;
  }

  static List<AngleStack> pp(double... angles) {
    return DoubleStream.of(angles).mapToObj(a -> AngleStack.pp("pp", a)).toList();
  }
}
