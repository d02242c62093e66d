package org.avoj.formats.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Each sound row is read with its values, and the line of each spoilt one is reported. */
class NoRowVanishesTest {
  private static final List<String> ERRORS =
      List.of("#DIV/0!", "#VALUE!", "#NAME?", "#NV", "#¡REF!", "error");
  private static final Pattern RUN = Pattern.compile("(\\d+)(?:-(\\d+))?");

  private final List<String> lines = new ArrayList<>();
  private final Map<Integer, Double> depths = new HashMap<>();
  private final List<Integer> spoilt = new ArrayList<>();

  @Property(tries = 300, seed = "1")
  void inDelimitedText(@ForAll long seed) {
    Random random = begin(seed);
    String mark = any(random, List.of(",", ", ", ";", "; ", "\t", "|", " ", "   "));
    boolean remarks = !mark.isBlank() && random.nextBoolean();
    String headings = String.join(mark, "MD", "Vp", "Rho") + (remarks ? mark + "Remark" : "");
    lines.add(headings);
    for (int row = 0; row < 12; row++) {
      if (row > 0 && random.nextInt(10) == 0) {
        lines.add(headings);
      }
      String text = row(random, row, mark);
      if (remarks && random.nextBoolean()) {
        lines.add(text + mark + "\"9 5/8 in casing, run 2");
        lines.add("# 3 of 4\"");
      } else {
        lines.add(text + (remarks ? mark + "sand" : ""));
      }
    }
    check();
  }

  @Property(tries = 150, seed = "2")
  void inLas(@ForAll long seed) {
    Random random = begin(seed);
    String mark = any(random, List.of(" ", "\t", ",", ", ", ";"));
    lines.addAll(List.of("~V", "VERS. 2.0 :", "~C", "MD.M :", "VP.M/S :", "RHO.G/C3 :", "~A"));
    for (int row = 0; row < 12; row++) {
      lines.add(row(random, row, mark));
    }
    check();
  }

  private Random begin(long seed) {
    Random random = new Random(seed);
    lines.clear();
    depths.clear();
    spoilt.clear();
    IntStream.range(0, any(random, List.of(0, 0, 3, 250))).forEach(n -> lines.add("# Remark " + n));
    return random;
  }

  /** The text of the next row, above which a line without cells may be put. */
  private String row(Random random, int row, String mark) {
    if (random.nextInt(5) == 0) {
      lines.add(any(random, List.of("", "# run 2, 1500 m", "  ")));
    }
    double depth = 1500 + 0.5 * row;
    List<String> cells =
        new ArrayList<>(List.of(String.valueOf(depth).replace(".0", ""), "2760", "2.31"));
    if ((row < 2 || row == 7) && random.nextBoolean()) {
      cells.set(random.nextInt(3), any(random, ERRORS));
      if (random.nextInt(3) == 0) {
        cells.set(random.nextInt(3), any(random, ERRORS));
      }
      spoilt.add(lines.size() + 1);
    } else {
      depths.put(lines.size() + 1, depth);
    }
    return String.join(mark, cells);
  }

  private void check() {
    Table table = Table.of(new TextFile(Path.of("table.txt"), lines));
    String text = String.join("\n", lines.subList(Math.max(0, lines.size() - 30), lines.size()));
    double[] values = table.find("MD").orElseThrow(() -> new AssertionError(text)).values();
    Map<Integer, Double> read = new HashMap<>();
    IntStream.range(0, table.rows()).forEach(row -> read.put(table.lines()[row], values[row]));
    assertThat(read).as(text).containsAllEntriesOf(depths);
    assertThat(table.findings().warnings().stream().flatMap(w -> linesIn(w).boxed()))
        .as(text)
        .containsExactlyInAnyOrderElementsOf(spoilt);
  }

  private static IntStream linesIn(String warning) {
    return RUN.matcher(warning.substring(warning.indexOf("at line")))
        .results()
        .flatMapToInt(
            run ->
                IntStream.rangeClosed(
                    Integer.parseInt(run.group(1)),
                    Integer.parseInt(run.group(run.group(2) == null ? 1 : 2))));
  }

  private static <T> T any(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
