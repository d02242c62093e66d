package org.avoj.formats.well;

import static java.util.stream.Collectors.joining;
import static org.avoj.api.internal.Words.counted;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.formats.text.Column;
import org.avoj.formats.text.Header;
import org.avoj.formats.text.TextFile;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.well.Borehole;
import org.avoj.survey.well.DepthKind;

/**
 * Accounts for a well's survey, checkshots or tops: compares what the file states twice, and names
 * what is neither used nor known to be irrelevant.
 *
 * @param assumed the unit of depths for which the file states none
 */
record WellAudit(TextFile file, WellTable well, Unit assumed, Findings findings) {
  /** Rounding moves a depth by less, in metres. */
  private static final double SAME_DEPTH = 1.5;

  /** The headings of what follows from the other columns, or does not bear on a place or time. */
  private static final String IRRELEVANT =
      "|no|n|index|row|station|stn|level|shot|obs(no)?|uwi|api|wellid|dls.*|dogleg.*|build.*|turn.*"
          + "|toolface|vs|v(ert(ical)?)?sec.*|closure.*|course.*|thick.*|.*vel.*|v(int|avg|rms)|dip.*";

  /** The keys of statements of a unit, a datum or a direction. */
  private static final Pattern BEARS_ON_PLACE =
      Pattern.compile(
          "(?i).*\\b(units?|datum|elev(ation)?|north|ref(erence)?|decl\\w*|conv\\w*|tie)\\b.*");

  /** Compares the depths from KB with those from sea level, and both with a stated KB. */
  void compareDepths() {
    Optional<DepthColumn> tvd = well.depth(DepthKind.TVD);
    Optional<DepthColumn> tvdss = well.depth(DepthKind.TVDSS).filter(one -> !one.belowTimeDatum());
    if (tvd.isEmpty() || tvdss.isEmpty()) {
      return;
    }
    double[] fromKb = well.metres(tvd.get(), assumed);
    double[] fromSea = well.metres(tvdss.get(), assumed);
    OptionalDouble kb = well.head(assumed).rigFloor();
    worst(row -> Math.abs(fromKb[row] - fromSea[row] - kb.orElse(Double.NaN)) - SAME_DEPTH)
        .ifPresent(
            row ->
                findings.add(
                    WellFileCode.WELL_FILE_DEPTHS_CONFLICT
                        .warning(
                            "%s and %s are %.1f m apart at line %d, but the file puts KB %.1f m"
                                + " above sea level. Depths from KB come first.",
                            tvd.get().label(),
                            tvdss.get().label(),
                            fromKb[row] - fromSea[row],
                            line(row),
                            kb.orElseThrow())
                        .advising("Correct or remove the one that is wrong.")));
  }

  /** Compares the vertical depths that stand beside measured ones with those of a known hole. */
  void compareWith(Borehole hole) {
    Optional<DepthColumn> measured = well.depth(DepthKind.MD);
    Optional<DepthColumn> vertical = well.vertical();
    Optional<DepthKind> kind = vertical.flatMap(DepthColumn::kind).filter(hole::relates);
    if (measured.isEmpty() || vertical.isEmpty() || kind.isEmpty()) {
      return;
    }
    double[] md = well.metres(measured.get(), assumed);
    double[] stated = well.metres(vertical.get(), assumed);
    IntToDoubleFunction gap =
        row ->
            Double.isNaN(md[row])
                ? Double.NaN
                : Math.abs(hole.depthAt(md[row], kind.get()).metres() - stated[row]);
    worst(row -> gap.applyAsDouble(row) - PathReader.TOLERANCE)
        .ifPresent(
            row ->
                findings.add(
                    WellFileCode.WELL_FILE_PATH_CONFLICT
                        .warning(
                            "Its measured depths are taken, but at line %d its %s is %.0f m from"
                                + " that of the well's path.",
                            line(row), vertical.get().label(), gap.applyAsDouble(row))
                        .advising("Check that both are of one hole, and count from one KB.")));
  }

  /** Compares one-way with two-way times. Without both units, either may be in seconds. */
  void compareTimes() {
    Optional<Column> twoWay = well.column(WellTable.TWO_WAY);
    Optional<Column> oneWay = well.column(WellTable.ONE_WAY);
    if (twoWay.isEmpty() || oneWay.isEmpty()) {
      return;
    }
    double[] two = twoWay.get().values();
    double[] one = oneWay.get().values();
    double ratio = Math.abs(twoWay.get().median() / oneWay.get().median());
    double factor = 2 * Math.pow(1000, Math.rint(Math.log10(ratio / 2) / 3));
    // Times that are rounded to 1 ms differ by 1.5 ms, a thousandth of a usual one.
    double rounding = 0.002 * twoWay.get().defined().map(Math::abs).max().orElse(0);
    worst(row -> Math.abs(Math.abs(two[row]) - factor * Math.abs(one[row])) - rounding)
        .ifPresent(
            row ->
                findings.add(
                    WellFileCode.CHECKSHOT_TIMES_CONFLICT
                        .warning(
                            "%s, which is taken, is not twice %s: line %d has %s and %s.",
                            twoWay.get().name(),
                            oneWay.get().name(),
                            line(row),
                            WellTable.text(twoWay.get(), row),
                            WellTable.text(oneWay.get(), row))
                        .advising("Check their datums, and remove the one that is wrong.")));
  }

  /** Counts the rows that lack a depth or a time. In a LAS file, nulls are usual. */
  void nameIncompleteShots(CheckshotColumns columns) {
    double[] depths = columns.depth().column().values();
    double[] times = columns.time().values();
    int[] rows =
        IntStream.range(0, times.length)
            .filter(row -> Double.isNaN(depths[row] + times[row]))
            .toArray();
    if (rows.length > 0) {
      String pattern = "Left out %s without a depth or a time, the first at line %d.";
      String count = counted(rows.length, "row");
      findings.add(
          well.table().las()
              ? WellFileCode.CHECKSHOT_ROWS_INCOMPLETE.note(pattern, count, line(rows[0]))
              : WellFileCode.CHECKSHOT_ROWS_INCOMPLETE.warning(pattern, count, line(rows[0])));
    }
  }

  /** Names the columns of numbers but depths, those given, and those with some known headings. */
  void nameUnusedColumns(List<Column> used, String... known) {
    List<Column> depths = DepthColumn.in(well.table()).stream().map(DepthColumn::column).toList();
    String unused =
        well.table().numeric().stream()
            .filter(column -> !used.contains(column) && !depths.contains(column))
            .filter(column -> column.defined().findAny().isPresent())
            .map(Column::name)
            .filter(
                name ->
                    Stream.concat(Stream.of(IRRELEVANT), Stream.of(known))
                        .noneMatch(WellTable.letters(name)::matches))
            .collect(joining(", "));
    if (!unused.isEmpty()) {
      findings.add(
          WellFileCode.WELL_FILE_COLUMNS_UNUSED.note(
              "These columns, from line %d on, are not used: %s.", line(0), unused));
    }
  }

  /** Names the statements of a unit, datum or direction but the usual ones and some known keys. */
  void nameUnusedStatements(String... known) {
    for (Header.Item item : well.table().header().items()) {
      String key = item.key();
      if (!item.value().isEmpty()
          && BEARS_ON_PLACE.matcher(key).matches()
          && Stream.concat(WellHeader.keys(), Stream.of(known))
              .noneMatch(pattern -> key.matches("(?i)" + pattern))) {
        IntStream.range(0, file.lines().size())
            .filter(index -> file.lines().get(index).contains(key))
            .mapToObj(file::line)
            .findFirst()
            .ifPresent(
                line ->
                    findings.add(
                        WellFileCode.WELL_FILE_STATEMENT_UNUSED.note(
                            "Line %d states '%s: %s', which is not used.",
                            line.number(), key, (item.value() + " " + item.unit()).strip())));
      }
    }
  }

  /** The row with the greatest excess, if any has one. */
  private Optional<Integer> worst(IntToDoubleFunction excess) {
    return IntStream.range(0, well.table().rows())
        .filter(row -> excess.applyAsDouble(row) > 0)
        .boxed()
        .max(Comparator.comparingDouble(excess::applyAsDouble));
  }

  private int line(int row) {
    return well.table().lines()[row];
  }
}
