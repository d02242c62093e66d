package org.avoj.formats.well;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.avoj.formats.text.Column;
import org.avoj.formats.text.Table;
import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.setting.Mention;
import org.avoj.survey.setting.Message;
import org.avoj.survey.setting.RefusalException;
import org.avoj.survey.unit.Unit;

/** What the user says of a curve. The name and the unit may each be empty. */
record CurveChoice(Curve curve, String name, String unit) {
  private static final Pattern NUMBERED = Pattern.compile("(.+)#(\\d{1,4})");

  /** Parses {@code NAME[#N][:UNIT]}, where N counts the curves of that name from 1. */
  static CurveChoice of(Curve curve, Map<Curve, String> choices) {
    String[] parts = (choices.getOrDefault(curve, "") + ":").split(":", -1);
    return new CurveChoice(curve, parts[0], parts[1]);
  }

  /** The column of that name, or else the one of a usual name. */
  Column column(Table table) {
    return (name.isEmpty() ? curve.in(table) : named(table))
        .orElseThrow(() -> new RefusalException(absence(table)));
  }

  private Optional<Column> named(Table table) {
    Matcher numbered = NUMBERED.matcher(name);
    if (!numbered.matches()
        || table.columns().stream().anyMatch(column -> column.name().equalsIgnoreCase(name))) {
      return table.find(name);
    }
    List<Column> namesakes = called(numbered.group(1), table);
    int number = Integer.parseInt(numbered.group(2));
    return number < 1 || number > namesakes.size()
        ? Optional.empty()
        : Optional.of(namesakes.get(number - 1)).filter(CurveChoice::hasValues);
  }

  /** In the file's order, with the empty ones, so that a user can count them in its header. */
  private static List<Column> called(String name, Table table) {
    return table.columns().stream().filter(column -> column.isCalled(name)).toList();
  }

  private static boolean hasValues(Column column) {
    return column.defined().findAny().isPresent();
  }

  /** Warns if the column taken shares its name with another, unless the user said which. */
  void warnOfNamesakes(Column taken, Table table) {
    List<Column> namesakes = called(taken.name(), table);
    OptionalInt rival =
        IntStream.range(0, namesakes.size())
            .filter(n -> !namesakes.get(n).equals(taken) && hasValues(namesakes.get(n)))
            .findFirst();
    if (rival.isEmpty() || NUMBERED.matcher(name).matches()) {
      return;
    }
    table
        .findings()
        .add(
            LogCode.LOG_CURVE_NAME_SHARED
                .warning(
                    "%d curves are named %s: %s. %s#%d is taken for %s.",
                    namesakes.size(),
                    taken.name(),
                    IntStream.range(0, namesakes.size())
                        .mapToObj(n -> described(namesakes.get(n), n + 1))
                        .collect(joining(", ")),
                    taken.name(),
                    namesakes.indexOf(taken) + 1,
                    curve.label())
                .advising(
                    "Say which, as in %s.", mention(taken.name() + "#" + (rival.getAsInt() + 1))));
  }

  private static String described(Column column, int number) {
    return "#" + number + (column.description().isEmpty() ? "" : " (" + column.description() + ")");
  }

  /** A column's name, with its number if the user chose it by one. */
  String label(Column column) {
    return NUMBERED.matcher(name).matches() ? name : column.name();
  }

  /** Whether the user names no column, and none has a usual name. */
  boolean isAbsent(Table table) {
    return name.isEmpty() && curve.in(table).isEmpty();
  }

  /** Says that the table has no such column, and how to name one. */
  Message absence(Table table) {
    return Message.of(
        "%s has no %s curve with values (looked for %s). %s Name one with %s.",
        table.path(),
        curve.label(),
        name.isEmpty() ? curve.usualNames() + " and the like" : name,
        table.inventory(),
        curve.setting().is("NAME"));
  }

  /** The user's unit, or else the file's, if either gives one. An unknown one is refused. */
  Optional<Unit> statedUnit(Column column, Path file) {
    if (!unit.isEmpty()) {
      return Optional.of(
          Unit.parse(unit, curve.units())
              .orElseThrow(
                  () ->
                      new RefusalException(
                          "%s has the unit '%s'. Give one of %s.",
                          curve.setting(), unit, curve.units())));
    }
    if (!column.statesUnit()) {
      return Optional.empty();
    }
    return Optional.of(
        Unit.parse(column.unit(), curve.units())
            .orElseThrow(
                () ->
                    new RefusalException(
                        "%s: the curve %s is in '%s', which is no unit of %s that avoj knows. Give"
                            + " one of %s, as in %s.",
                        file,
                        column.name(),
                        column.unit(),
                        curve.label(),
                        curve.units(),
                        mention(column, curve.units().get(0)))));
  }

  /** The setting, with the value that would settle a column's unit. */
  Mention mention(Column column, Unit settled) {
    return mention(label(column) + ":" + settled);
  }

  private Mention mention(String value) {
    return curve.setting().is(value.contains(" ") ? "\"" + value + "\"" : value);
  }

  /** Notes a unit that the user or the file gave. */
  void noteStated(Column column, Unit stated, Findings findings) {
    Code code = unit.isEmpty() ? WellFileCode.CURVE_UNIT_STATED : WellFileCode.CURVE_UNIT_GIVEN;
    findings.add(code.note("%s.", taken(column, stated)));
  }

  /** The clause that says which curve was taken in which unit. */
  Message taken(Column column, Unit taken) {
    return Message.of(
        "%s is the curve %s, in %s", curve.label().replaceFirst("^d", "D"), label(column), taken);
  }
}
