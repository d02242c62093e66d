package org.avoj.formats.rock;

import static org.avoj.api.internal.Words.counted;
import static org.avoj.api.internal.Words.format;
import static org.avoj.api.internal.Words.plain;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.avoj.api.BadInputException;
import org.avoj.api.Sampling;
import org.avoj.formats.text.Column;
import org.avoj.formats.text.Table;
import org.avoj.signal.Range;
import org.avoj.survey.field.Profile;
import org.avoj.survey.field.VpvsRangeCheck;
import org.avoj.survey.unit.Unit;

/**
 * Reads Vp/Vs against two-way time, or against depth for traces in depth.
 *
 * @param axis that of the traces
 * @param unit that of their axis
 */
public record VpvsTable(Table table, Sampling axis, Unit unit) {
  private static final String[] TIMES = {
    "twt", "twtt", "two way time", "time", "t", "owt", "one way time"
  };
  private static final String[] DEPTHS = {"tvdss", "depth", "tvd", "md", "dept"};
  private static final String[] RATIOS = {"vpvs", "vpvs ratio", "vp over vs", "ratio", "gamma"};

  /** No record is this long in seconds, nor this short in ms. */
  private static final double MOST_SECONDS = 30;

  /** Reads the profile, and adds to the table's findings how it was understood. */
  public Profile read() {
    Column level = levelColumn();
    Column ratio = table.find(RATIOS).orElseGet(() -> otherThan(level));
    int[] rows =
        IntStream.range(0, table.rows())
            .filter(row -> !Double.isNaN(level.values()[row] + ratio.values()[row]))
            .toArray();
    if (rows.length < table.rows()) {
      table
          .findings()
          .add(
              RockFieldCode.VPVS_TABLE_EMPTY_CELLS.warning(
                  "Left out %s with an empty cell; Vp/Vs runs straight across.",
                  counted((long) table.rows() - rows.length, "row")));
    }
    double[] levels = IntStream.of(rows).mapToDouble(row -> level.values()[row]).toArray();
    double[] values = IntStream.of(rows).mapToDouble(row -> ratio.values()[row]).toArray();
    requirePossible(levels, values);
    requireIncreasing(levels);
    double factor = factor(level, levels[levels.length - 1]);
    Profile profile = Profile.of(DoubleStream.of(levels).map(at -> at * factor).toArray(), values);
    if (levels.length > 1) {
      checkAgainstAxis(profile.times());
    }
    return profile.readFrom(table.path());
  }

  private boolean inTime() {
    return unit == Unit.MILLISECONDS;
  }

  private Column levelColumn() {
    Optional<Column> named = table.find(inTime() ? TIMES : DEPTHS);
    if (named.isEmpty() && table.find(inTime() ? DEPTHS : TIMES).isPresent()) {
      throw new BadInputException(
          format(
              "%s lists Vp/Vs against %s, and the stacks are in %s. Convert it to their axis.",
              table.path(), inTime() ? "depth" : "time", inTime() ? "time" : "depth"));
    }
    return named.orElseGet(
        () -> table.find(RATIOS).map(this::otherThan).orElseGet(() -> pair().get(0)));
  }

  private Column otherThan(Column known) {
    return pair().get(1 - pair().indexOf(known));
  }

  private List<Column> pair() {
    if (table.numeric().size() != 2) {
      throw new BadInputException(
          format(
              "%s needs two columns, %s and Vp/Vs, or the headings %s and vpvs. %s",
              table.path(),
              inTime() ? "time" : "depth",
              inTime() ? "time" : "depth",
              table.inventory()));
    }
    return table.numeric();
  }

  private void requirePossible(double[] levels, double[] values) {
    VpvsRangeCheck rangeCheck = new VpvsRangeCheck();
    DoubleStream.of(values).forEach(rangeCheck::admit);
    rangeCheck.requireSense(table.path());
    for (int row = 0; row < values.length; row++) {
      if (!VpvsRangeCheck.POSSIBLE.contains(values[row])) {
        throw new BadInputException(
            format(
                "%s has a Vp/Vs of %s at %s, which no rock has. Correct that row, or delete it.",
                table.path(), plain(values[row]), plain(levels[row])));
      }
    }
  }

  private void requireIncreasing(double[] levels) {
    for (int row = 1; row < levels.length; row++) {
      if (levels[row] <= levels[row - 1]) {
        throw new BadInputException(
            format(
                "%s has %s after %s. List one function from the top down, with each %s once; or"
                    + " give a cube.",
                table.path(),
                plain(levels[row]),
                plain(levels[row - 1]),
                inTime() ? "time" : "depth"));
      }
    }
  }

  /** From the column's numbers to those of the axis. */
  private double factor(Column level, double last) {
    if (!inTime()) {
      return unit.express(level.statedUnit(Unit.LENGTHS).orElse(unit).convert(1));
    }
    boolean oneWay =
        level.isCalled("owt", "one way time")
            || (!level.isCalled("twt", "twtt", "two way time") && table.timeIsOneWay());
    if (oneWay) {
      table
          .findings()
          .add(RockFieldCode.VPVS_TABLE_ONE_WAY.note("its times are one-way, and are doubled."));
    }
    return level.statedUnit(Unit.TIMES).orElseGet(() -> guessedUnit(last)).convert(oneWay ? 2 : 1);
  }

  private Unit guessedUnit(double last) {
    if (last <= 0 || !looksLikeSeconds(last)) {
      return Unit.MILLISECONDS;
    }
    table
        .findings()
        .add(
            RockFieldCode.VPVS_TABLE_SECONDS_GUESSED
                .warning(
                    "Its times have no unit and end at %s, where the traces end at %s ms, so they"
                        + " are taken for seconds.",
                    plain(last), plain(axis.end()))
                .advising("To settle it, head the column time(s) or time(ms)."));
    return Unit.SECONDS;
  }

  private boolean looksLikeSeconds(double last) {
    return inTime() && last <= MOST_SECONDS && axis.end() > 2 * MOST_SECONDS;
  }

  private void checkAgainstAxis(Range rows) {
    if (rows.to() <= axis.start() || rows.from() >= axis.end() || looksLikeSeconds(rows.to())) {
      table
          .findings()
          .add(
              RockFieldCode.VPVS_TABLE_MISSES_TRACES
                  .warning(
                      "Its rows cover %s %s and the traces %s, so nearly all samples take one"
                          + " Vp/Vs.",
                      rows, unit, new Range(axis.start(), axis.end()))
                  .advising("Check the unit of its first column."));
    }
  }
}
