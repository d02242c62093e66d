package org.avoj.formats.well;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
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
  /** Parses {@code NAME[:UNIT]}. */
  static CurveChoice of(Curve curve, Map<Curve, String> choices) {
    String[] parts = (choices.getOrDefault(curve, "") + ":").split(":", -1);
    return new CurveChoice(curve, parts[0], parts[1]);
  }

  /** The column of that name, or else the one of a usual name. */
  Column column(Table table) {
    return (name.isEmpty() ? curve.in(table) : table.find(name))
        .orElseThrow(() -> new RefusalException(absence(table)));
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
    String value = column.name() + ":" + settled;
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
        "%s is the curve %s, in %s", curve.label().replaceFirst("^d", "D"), column.name(), taken);
  }
}
