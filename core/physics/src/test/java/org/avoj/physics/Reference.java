package org.avoj.physics;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The rock sets of Grosfeld (2007), table 2.1, and coefficients computed for them elsewhere. */
final class Reference {
  private Reference() {}

  static List<Map<String, String>> table(String name) {
    try {
      List<String> lines =
          Files.readAllLines(Path.of(System.getProperty("avoj.root"), "samples/rocks", name));
      String[] columns = lines.get(0).split(",");
      return lines.stream()
          .skip(1)
          .map(line -> line.split(",", -1))
          .map(
              cells ->
                  IntStream.range(0, columns.length)
                      .boxed()
                      .collect(Collectors.toMap(c -> columns[c], c -> cells[c])))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** An interface named like "shale/gas". */
  static Reflector reflector(int model, String name) {
    Map<String, String> set = table("gas-brine-shale-25.csv").get(model - 1);
    String[] rocks = name.split("/");
    return new Reflector(rock(set, rocks[0]), rock(set, rocks[1]));
  }

  static Reflector reflector(Map<String, String> row) {
    return reflector((int) number(row, "model"), row.get("interface"));
  }

  static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column));
  }

  private static Rock rock(Map<String, String> set, String name) {
    return new Rock(
        number(set, name + "_vp"), number(set, name + "_vs"), number(set, name + "_rho"));
  }
}
