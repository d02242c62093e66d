package org.avoj.formats.well;

import static org.avoj.api.internal.Words.rounded;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.avoj.formats.text.Column;
import org.avoj.formats.text.Table;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.setting.RefusalException;
import org.avoj.survey.setting.WellSetting;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.well.DepthKind;

/** The depths of a log, and their unit. */
record LogDepth(Column column, Unit unit) {
  /** No well is as long in metres. */
  private static final double ONLY_FEET = 16_000;

  /** The usual logging step, in metres. */
  private static final double HALF_FOOT = Unit.FOOT / 2;

  static LogDepth in(Table table, CurveChoice choice) {
    return of(measured(table, choice), table, choice);
  }

  /** Measured depths if there are any; else vertical ones, which order the rocks as well. */
  static LogDepth ofAnyKind(Table table, CurveChoice choice) {
    List<DepthColumn> depths = DepthColumn.in(table);
    Optional<Column> taken =
        !choice.name().isEmpty()
            ? Optional.of(choice.column(table))
            : usual(table, depths)
                .or(
                    () ->
                        depths.stream()
                            .filter(depth -> depth.kind().isPresent())
                            .map(DepthColumn::column)
                            .findFirst());
    Column column = taken.orElseGet(() -> choice.column(table));
    otherKind(column, depths)
        .ifPresent(
            kind ->
                table
                    .findings()
                    .add(
                        WellFileCode.CURVE_DEPTH_NOT_MEASURED.note(
                            "Depth (%s) is %s. A tie needs measured depth.",
                            column.name(), kind.description())));
    return of(column, table, choice);
  }

  private static LogDepth of(Column column, Table table, CurveChoice choice) {
    choice.warnOfNamesakes(column, table);
    Optional<Unit> stated =
        choice.statedUnit(column, table.path()).or(new WellHeader(table.header())::depthUnit);
    stated.ifPresent(unit -> choice.noteStated(column, unit, table.findings()));
    LogDepth depth =
        new LogDepth(column, stated.orElseGet(() -> infer(column, choice, table.findings())));
    if (!Curve.DEPTH.isPlausibleMedian(depth.unit.convert(column.median()))) {
      throw new RefusalException(
          "%s: the curve %s has a median of %s %s, which is no depth in a well. Choose another"
              + " curve or unit with %s.",
          table.path(),
          column.name(),
          rounded(column.median(), 4),
          depth.unit,
          WellSetting.DEPTH_CURVE.is("NAME:UNIT"));
    }
    if (choice.unit().isEmpty()) {
      depth.compareWithStart(table, choice);
    }
    return depth;
  }

  /** The depth of a row, in metres. */
  double at(int row) {
    return unit.convert(column.values()[row]);
  }

  /** Depths of another kind give way to measured ones, and are taken only at the user's word. */
  private static Column measured(Table table, CurveChoice choice) {
    List<DepthColumn> depths = DepthColumn.in(table);
    if (choice.name().isEmpty()) {
      Optional<Column> usual = usual(table, depths);
      if (usual.isPresent()) {
        return usual.get();
      }
      for (DepthColumn depth : depths) {
        depth
            .kind()
            .ifPresent(
                kind -> {
                  throw new RefusalException(
                      "%s is indexed by %s (%s), and avoj needs measured depth below KB."
                          + " Export the log in MD, or take these depths as they are with %s.",
                      table.path(),
                      kind.description(),
                      depth.label(),
                      WellSetting.DEPTH_CURVE.is(depth.label()));
                });
      }
    }
    Column column = choice.column(table);
    otherKind(column, depths)
        .ifPresent(
            kind ->
                table
                    .findings()
                    .add(
                        WellFileCode.CURVE_USED_AS_MEASURED_DEPTH
                            .warning(
                                "The curve %s is %s, and is used as measured depth.",
                                column.name(), kind.description())
                            .advising(
                                "A tie is right only if the time-depth table is read in the same"
                                    + " depths, with no deviation survey.")));
    return column;
  }

  private static Optional<Column> usual(Table table, List<DepthColumn> depths) {
    return Curve.DEPTH
        .in(table)
        .filter(column -> otherKind(column, depths).isEmpty())
        .or(
            () ->
                depths.stream()
                    .filter(depth -> depth.is(DepthKind.MD))
                    .map(DepthColumn::column)
                    .findFirst());
  }

  private static Optional<DepthKind> otherKind(Column column, List<DepthColumn> depths) {
    return depths.stream()
        .filter(depth -> depth.column().equals(column))
        .flatMap(depth -> depth.kind().stream())
        .filter(kind -> kind != DepthKind.MD)
        .findFirst();
  }

  private static Unit infer(Column column, CurveChoice choice, Findings findings) {
    double[] depths = column.defined().sorted().toArray();
    double step =
        StatUtils.percentile(
            IntStream.range(1, depths.length).mapToDouble(k -> depths[k] - depths[k - 1]).toArray(),
            50);
    if (Math.abs(step - HALF_FOOT) < 5e-4) {
      findings.add(
          WellFileCode.CURVE_UNIT_INFERRED.note(
              "%s by its step of half a foot.", choice.taken(column, Unit.METRES)));
      return Unit.METRES;
    }
    if (depths[depths.length - 1] > ONLY_FEET
        && depths[depths.length - 1] < ONLY_FEET / Unit.FOOT) {
      findings.add(
          WellFileCode.CURVE_UNIT_INFERRED.note(
              "%s by its values.", choice.taken(column, Unit.FEET)));
      return Unit.FEET;
    }
    findings.add(
        WellFileCode.CURVE_DEPTH_UNIT_ASSUMED
            .warning("%s by assumption.", choice.taken(column, Unit.METRES))
            .advising(
                "Say which unit with %s or %s.",
                choice.mention(column, Unit.METRES), choice.mention(column, Unit.FEET)));
    return Unit.METRES;
  }

  /** A LAS file states the unit twice. */
  private void compareWithStart(Table table, CurveChoice choice) {
    table
        .header()
        .find("STRT")
        .filter(
            start ->
                start.number().stream().anyMatch(value -> Math.abs(value - column.values()[0]) < 1))
        .flatMap(start -> Unit.parse(start.unit(), Unit.LENGTHS))
        .filter(other -> other != unit)
        .ifPresent(
            other ->
                table
                    .findings()
                    .add(
                        WellFileCode.CURVE_DEPTH_UNIT_CONFLICT
                            .warning(
                                "The curve %s is in %s but STRT is in %s. The curve's unit is"
                                    + " taken.",
                                column.name(), unit, other)
                            .advising(
                                "Say which with %s or %s.",
                                choice.mention(column, unit), choice.mention(column, other))));
  }
}
