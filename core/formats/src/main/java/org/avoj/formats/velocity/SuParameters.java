package org.avoj.formats.velocity;

import static java.util.stream.Collectors.joining;
import static org.avoj.api.internal.Words.counted;
import static org.avoj.api.internal.Words.format;

import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.api.BadInputException;
import org.avoj.formats.text.Table;
import org.avoj.formats.text.TextFile;
import org.avoj.formats.text.TextFormat;
import org.avoj.survey.finding.Findings;

/**
 * The parameters of Seismic Unix's sunmo: a list cdp, and for each a list tnmo in seconds and a
 * list vnmo.
 */
final class SuParameters {
  private static final String NAME = "Seismic Unix parameters";
  private static final Pattern PARAMETER =
      Pattern.compile("(\\w+)\\s*=([-+.,\\s]*(?:\\d(?:[eE][-+]?\\d)?[-+.,\\s]*+)*+)");
  static final TextFormat<Table> FORMAT =
      new TextFormat<>(
          NAME,
          file -> file.headHas("^[^#]*\\b(vnmo\\s*=\\s*[\\d.]|tnmo\\s*=\\s*[\\d.])"),
          SuParameters::read);

  private final TextFile file;
  private final String text;

  private SuParameters(TextFile file) {
    this.file = file;
    text =
        file.lines().stream()
            .map(line -> line.replaceAll("#.*|[\\\\\"']", ""))
            .collect(joining("\n"));
  }

  private static Table read(TextFile file, Findings findings) {
    return new SuParameters(file).cards().table(NAME, "s", findings);
  }

  private Cards cards() {
    double[] cdps = all("cdp");
    List<double[]> times = lists("tnmo");
    List<double[]> velocities = lists("vnmo");
    if (velocities.size() != Math.max(1, cdps.length)
        || (!times.isEmpty() && times.size() != velocities.size())) {
      throw new BadInputException(
          format(
              "%s has %s, %s of tnmo and %d of vnmo. Each CDP needs one of each.",
              file.path(),
              counted(cdps.length, "CDP"),
              counted(times.size(), "list"),
              velocities.size()));
    }
    if (DoubleStream.of(all("anis[12]")).anyMatch(value -> value != 0)) {
      throw new BadInputException(
          file.path()
              + " has anis1 or anis2, which avoj does not know. Give a table with a column eta"
              + " instead.");
    }
    Cards cards = new Cards(file);
    cards.read(line -> !line.strip().startsWith("#"));
    int[] lines = linesOf("vnmo");
    for (int k = 0; k < velocities.size(); k++) {
      cards.atLine(lines[k]);
      if (cdps.length > 0) {
        cards.moveTo(cdps[k]);
      }
      addFunction(cards, times.isEmpty() ? new double[1] : times.get(k), velocities.get(k));
    }
    return cards;
  }

  private void addFunction(Cards cards, double[] times, double[] velocities) {
    if (times.length != velocities.length) {
      throw new BadInputException(
          format(
              "%s has a tnmo of %s beside a vnmo of %d. Make them equally long.",
              file.path(), counted(times.length, "value"), velocities.length));
    }
    for (int k = 0; k < times.length; k++) {
      cards.addPairs(times[k], velocities[k]);
    }
  }

  private double[] all(String name) {
    return lists(name).stream().flatMapToDouble(DoubleStream::of).toArray();
  }

  private List<double[]> lists(String name) {
    return parameters(name).map(parameter -> Cards.numbers(parameter.group(2))).toList();
  }

  /** The number of the line on which each parameter of a name begins. */
  private int[] linesOf(String name) {
    int[] breaks = IntStream.range(0, text.length()).filter(i -> text.charAt(i) == '\n').toArray();
    return parameters(name)
        .mapToInt(parameter -> -Arrays.binarySearch(breaks, parameter.start()) - 1)
        .map(file.numbering())
        .toArray();
  }

  private Stream<MatchResult> parameters(String name) {
    return PARAMETER
        .matcher(text)
        .results()
        .filter(parameter -> parameter.group(1).matches("(?i)" + name));
  }
}
