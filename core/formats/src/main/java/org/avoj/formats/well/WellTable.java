package org.avoj.formats.well;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.api.BadInputException;
import org.avoj.formats.text.Column;
import org.avoj.formats.text.Table;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.well.DepthKind;
import org.avoj.survey.well.WellName;
import org.avoj.survey.well.Wellhead;

/** The rows of a file that belong to one well. */
record WellTable(Table table) {

  private static final Pattern UNIT_WORD =
      Pattern.compile("m|ft|feet|met(er|re)s|m?s|m?sec|deg(rees)?|rad|in");
  private static final String TIME_TAIL =
      "(time)?(picked|auto|corr(ected)?|vert(ical)?|(from|below)?(srd|msl|sd|datum))*";

  static final String TWO_WAY = "(time)?(twtt?|twoway(travel)?)" + TIME_TAIL;
  static final String ONE_WAY = "(time)?(owtt?|oneway(travel)?)" + TIME_TAIL;

  Stream<WellTable> byWell() {
    Optional<Column> wells = wellColumns().findFirst();
    if (wells.isEmpty()) {
      return Stream.of(this);
    }
    Map<String, List<Integer>> rows = new LinkedHashMap<>();
    String well = "";
    for (int row = 0; row < table.rows(); row++) {
      // A spreadsheet may name a well only in its first row.
      well = text(wells.get(), row).isEmpty() ? well : text(wells.get(), row);
      rows.computeIfAbsent(well, name -> new ArrayList<>()).add(row);
    }
    return rows.values().stream().map(table::only).map(WellTable::new);
  }

  WellHeader header() {
    return new WellHeader(table.header());
  }

  /** What the file says of the well. Depths from both datums give the height of the rig floor. */
  Wellhead head(Unit assumed) {
    Wellhead stated = header().wellhead(depthUnit().orElse(assumed));
    List<WellName> listed =
        wellColumns()
            .map(column -> text(column, 0))
            .filter(name -> !name.isEmpty())
            .map(WellName::new)
            .toList();
    OptionalDouble between =
        depth(DepthKind.TVD)
            .flatMap(
                tvd ->
                    depth(DepthKind.TVDSS)
                        .map(
                            tvdss ->
                                medianDifference(metres(tvd, assumed), metres(tvdss, assumed))))
            .orElse(OptionalDouble.empty());
    return new Wellhead(listed, OptionalDouble.empty(), Optional.empty())
        .or(stated)
        .or(new Wellhead(List.of(), between, Optional.empty()));
  }

  /** The first column of a kind; one that counts from the zero of time comes last. */
  Optional<DepthColumn> depth(DepthKind kind) {
    return DepthColumn.in(table).stream()
        .filter(depth -> depth.is(kind))
        .min(Comparator.comparing(DepthColumn::belowTimeDatum));
  }

  Optional<DepthColumn> vertical() {
    return depth(DepthKind.TVD).or(() -> depth(DepthKind.TVDSS));
  }

  Optional<DepthColumn> depthOfNoKind() {
    return DepthColumn.in(table).stream().filter(depth -> depth.kind().isEmpty()).findFirst();
  }

  /** The depths that are closest to a log's. */
  Optional<DepthColumn> bestDepth() {
    return depth(DepthKind.MD)
        .or(() -> depth(DepthKind.MDSS))
        .or(this::vertical)
        .or(this::depthOfNoKind);
  }

  Optional<Column> time() {
    return column(TWO_WAY, ONE_WAY, "(corr(ected)?|vert(ical)?|travel)*time" + TIME_TAIL, "tt?");
  }

  /** The unit that the header or any column of depths states. */
  Optional<Unit> depthUnit() {
    return header()
        .depthUnit()
        .or(
            () ->
                DepthColumn.in(table).stream()
                    .flatMap(depth -> depth.column().statedUnit(Unit.LENGTHS).stream())
                    .findFirst());
  }

  Unit unitOf(Column lengths, Unit assumed) {
    return lengths.statedUnit(Unit.LENGTHS).or(this::depthUnit).orElse(assumed);
  }

  /** Depths in metres, growing downward. */
  double[] metres(DepthColumn depth, Unit assumed) {
    return metresIn(depth, unitOf(depth.column(), assumed));
  }

  /** Depths in metres, growing downward, read in a unit whatever the file states. */
  double[] metresIn(DepthColumn depth, Unit unit) {
    double sign = isHeight(depth) ? -1 : 1;
    double datum = depth.belowTimeDatum() ? header().timeDatumHeight(unit).orElse(0) : 0;
    return DoubleStream.of(depth.column().values())
        .map(value -> sign * unit.convert(value) - datum)
        .toArray();
  }

  /** On high ground the sign of a value does not tell a height from a depth, but the trend does. */
  private boolean isHeight(DepthColumn depth) {
    double[] values = depth.column().values();
    double[] downward =
        depth(DepthKind.MD)
            .map(DepthColumn::column)
            .or(this::time)
            .filter(guide -> depth.is(DepthKind.TVDSS))
            .stream()
            .flatMapToDouble(
                guide ->
                    IntStream.range(0, values.length)
                        .filter(row -> !Double.isNaN(guide.values()[row] + values[row]))
                        .boxed()
                        .sorted(Comparator.comparingDouble(row -> Math.abs(guide.values()[row])))
                        .mapToDouble(row -> values[row]))
            .toArray();
    return downward.length < 2
        ? depth.column().median() < 0
        : downward[downward.length - 1] < downward[0];
  }

  /** Whether its rows are places on a map or in a survey, and not in a well. */
  boolean isMap() {
    return column("x(coord)?|easting|i(n)?line|il|cdp|cmp").isPresent()
        && wellColumns().findAny().isEmpty()
        && depth(DepthKind.MD).isEmpty();
  }

  /** Whether it holds a sonic or a density log. Beside an azimuth, VS is the vertical section. */
  boolean hasLogs() {
    return Stream.of(Curve.VP, Curve.VS, Curve.DENSITY)
        .filter(curve -> curve != Curve.VS || column(SurveyColumns.AZIMUTH).isEmpty())
        .anyMatch(curve -> curve.in(table).isPresent());
  }

  /** The first column with values whose {@link #letters} match the earliest of some patterns. */
  Optional<Column> column(String... patterns) {
    return Stream.of(patterns)
        .flatMap(
            pattern ->
                table.numeric().stream()
                    .filter(
                        column ->
                            letters(column.name()).matches(pattern)
                                && column.defined().findAny().isPresent()))
        .findFirst();
  }

  BadInputException lacks(String column) {
    return new BadInputException(
        table.path()
            + " has no column of "
            + column
            + ". "
            + table.inventory()
            + " Name the columns in a heading line.");
  }

  /** A heading in small letters, without its punctuation and its unit. */
  static String letters(String heading) {
    List<String> words =
        Stream.of(
                heading
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("1.?way", "oneway")
                    .replaceAll("2.?way", "twoway")
                    .split("[^a-z]+"))
            .filter(word -> !word.isEmpty())
            .toList();
    return IntStream.range(0, words.size())
        .filter(
            k ->
                k == 0
                    || !UNIT_WORD.matcher(words.get(k)).matches()
                    || (words.get(0) + words.get(k)).equals("ns"))
        .mapToObj(words::get)
        .collect(joining());
  }

  /** A cell as a name, which may be a number. */
  static String text(Column column, int row) {
    if (!column.labels().isEmpty()) {
      return column.labels().get(row);
    }
    return Double.isNaN(column.values()[row])
        ? ""
        : BigDecimal.valueOf(column.values()[row]).stripTrailingZeros().toPlainString();
  }

  Stream<Column> wellColumns() {
    return Stream.of("(common)?" + WellHeader.NAME, WellHeader.IDENTIFIER)
        .flatMap(
            pattern ->
                table.columns().stream().filter(column -> letters(column.name()).matches(pattern)));
  }

  private static OptionalDouble medianDifference(double[] from, double[] less) {
    double[] sorted =
        IntStream.range(0, from.length)
            .mapToDouble(k -> from[k] - less[k])
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    return sorted.length == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(sorted[sorted.length / 2]);
  }
}
