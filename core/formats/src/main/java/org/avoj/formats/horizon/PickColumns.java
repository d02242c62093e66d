package org.avoj.formats.horizon;

import static java.util.stream.Collectors.joining;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.formats.horizon.HorizonOptions.Role;
import org.avoj.formats.text.Column;
import org.avoj.formats.text.Table;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.horizon.ZMeaning;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.Message;
import org.avoj.survey.setting.RefusalException;
import org.avoj.survey.unit.Unit;

/** Which columns of a table hold what: as the user says, by their headings, or by their values. */
final class PickColumns {

  private static final Map<Role, List<String>> NAMES =
      Map.of(
          Role.INLINE,
              List.of("inline", "inl", "il", "iline", "inlineno", "inlinenumber", "seismicinline"),
          Role.CROSSLINE,
              List.of(
                  "crossline",
                  "xline",
                  "crl",
                  "xl",
                  "xlineno",
                  "crosslineno",
                  "crosslinenumber",
                  "seismiccrossline"),
          Role.CDP,
              List.of(
                  "cdp",
                  "cmp",
                  "cdpno",
                  "cdpnumber",
                  "trace",
                  "tracenr",
                  "traceno",
                  "tracenumber",
                  "trcnr"),
          Role.X, Table.X_NAMES,
          Role.Y, Table.Y_NAMES);

  private static final Message SETTLE =
      Message.of("Name them with %s, as in x,y,skip,z.", JobKey.HORIZON_COLUMNS);

  /** Line numbers are seldom this large, and map coordinates nearly always are. */
  private static final double LEAST_COORDINATE = 100_000;

  private final Table table;
  private final Map<Role, Column> columns = new EnumMap<>(Role.class);

  private PickColumns(Table table) {
    this.table = table;
  }

  static boolean suit(Table table) {
    PickColumns named = new PickColumns(table);
    named.findPlaces();
    if (!named.columns.isEmpty()) {
      named.zCandidates(Unit.MILLISECONDS).forEach(z -> named.columns.put(Role.Z, z));
      return Role.suffice(named.columns.keySet());
    }
    List<Column> numeric = table.numeric();
    return !table.hasNames()
        && numeric.size() >= 3
        && (areLines(numeric, 0) || areCoordinates(numeric, 0));
  }

  /** Where a table has times and depths, those are taken that suit the wanted unit. */
  static PickColumns of(Table table, List<Role> given, Unit wanted, Findings findings) {
    PickColumns found = new PickColumns(table);
    if (given.isEmpty()) {
      found.findPlaces();
      if (found.columns.isEmpty()) {
        found.byValues(findings);
      } else {
        found.findZ(wanted, findings);
      }
      found.findNames();
    } else {
      found.assign(given, table.columns());
    }
    found.check();
    findings.add(
        HorizonFileCode.HORIZON_FILE_COLUMNS.note(
            "The columns are taken as %s.", found.toString()));
    List<String> unused =
        found
            .unused()
            .map(
                column ->
                    column.name().isEmpty()
                        ? "number " + (table.columns().indexOf(column) + 1)
                        : column.name())
            .toList();
    if (given.isEmpty() && !unused.isEmpty()) {
      findings.add(
          HorizonFileCode.HORIZON_FILE_COLUMNS_UNUSED.note(
              "These columns are not used: %s.", String.join(", ", unused)));
    }
    return found;
  }

  Optional<Column> get(Role role) {
    return Optional.ofNullable(columns.get(role));
  }

  /** NaN if there is no such column. */
  double value(Role role, int row) {
    Column column = columns.get(role);
    return column == null ? Double.NaN : column.values()[row];
  }

  private void findPlaces() {
    NAMES.forEach(
        (role, names) ->
            table
                .find(names.toArray(String[]::new))
                .ifPresent(column -> columns.put(role, column)));
    // Kingdom and OpenWorks call inlines lines, and crosslines traces.
    Optional<Column> line = get(Role.INLINE).or(() -> table.find("line"));
    Optional<Column> trace = get(Role.CROSSLINE).or(() -> table.find("trace"));
    if (line.isPresent() && trace.isPresent()) {
      columns.put(Role.INLINE, line.get());
      columns.put(Role.CROSSLINE, trace.get());
      columns.remove(Role.CDP);
    }
  }

  private void findZ(Unit wanted, Findings findings) {
    List<Column> candidates = zCandidates(wanted);
    boolean headed = !candidates.isEmpty();
    if (!headed) {
      candidates =
          unused()
              .filter(column -> !column.isCalled("sp", "shotpoint", "line", "column", "row"))
              .toList();
    }
    if (headed || candidates.size() == 1) {
      Column z = candidates.get(0);
      columns.put(Role.Z, z);
      if (!headed || candidates.size() > 1) {
        findings.add(
            HorizonFileCode.HORIZON_FILE_Z_COLUMN_GUESSED
                .warning(
                    "Z is taken from the column '%s', which the headings leave in doubt. %s",
                    z.name(), table.inventory())
                .advising(SETTLE));
      }
    }
  }

  /**
   * The columns that may hold Z: those in the wanted domain; else a plain Z; else those in the
   * other, to be refused.
   */
  private List<Column> zCandidates(Unit wanted) {
    List<Predicate<Column>> preferences =
        List.of(
            column -> domain(column).filter(domain -> domain.suits(wanted)).isPresent(),
            column -> column.isCalled("z", "zvalue"),
            column -> domain(column).isPresent());
    return preferences.stream()
        .map(test -> unused().filter(test).toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private static Optional<ZMeaning.Domain> domain(Column column) {
    ZMeaning byUnit =
        Unit.parse(column.unit(), ZMeaning.UNITS)
            .filter(unit -> column.isCalled("z") || Unit.TIMES.contains(unit))
            .map(ZMeaning::of)
            .orElse(ZMeaning.UNSTATED);
    return byUnit.or(HorizonMetadata.ofName(column.name())).domain();
  }

  private Stream<Column> unused() {
    return table.numeric().stream()
        .filter(column -> !columns.containsValue(column) && column.defined().findAny().isPresent());
  }

  /** Text that names lines, wells or anything else does not part horizons. */
  private void findNames() {
    table.columns().stream()
        .filter(column -> !column.labels().isEmpty())
        .filter(
            column ->
                column.name().isEmpty()
                    || column
                        .name()
                        .matches(
                            "(?i)(?!.*line).*(hori?z|surface|event|marker|layer).*|name|hor|top|label"))
        .findFirst()
        .ifPresent(column -> columns.put(Role.NAME, column));
  }

  private void byValues(Findings findings) {
    List<Column> numeric = table.numeric();
    if (numeric.size() < 2) {
      return;
    }
    List<Role> roles = likeliest(numeric);
    assign(roles, numeric);
    // Whole numbers may be line numbers, and further columns may hold the real Z.
    boolean clear =
        roles.size() == 5
            ? !isWhole(numeric.get(4)) || roles.get(0) == Role.INLINE
            : numeric.size() == roles.size() || (numeric.size() == 5 && areLines(numeric, 3));
    if (!clear) {
      findings.add(
          HorizonFileCode.HORIZON_FILE_COLUMNS_GUESSED
              .warning("The columns have no headings, and are taken as %s.", toString())
              .advising(SETTLE));
    }
  }

  private static List<Role> likeliest(List<Column> numeric) {
    if (numeric.size() == 2) {
      return isWhole(numeric.get(0)) ? List.of(Role.CDP, Role.Z) : List.of();
    }
    if (numeric.size() >= 5 && areCoordinates(numeric, 0) && areLines(numeric, 2)) {
      return List.of(Role.X, Role.Y, Role.INLINE, Role.CROSSLINE, Role.Z);
    }
    if (numeric.size() >= 5 && areLines(numeric, 0) && areCoordinates(numeric, 2)) {
      return List.of(Role.INLINE, Role.CROSSLINE, Role.X, Role.Y, Role.Z);
    }
    if (numeric.size() >= 4
        && isWhole(numeric.get(0))
        && !areCoordinates(numeric, 0)
        && areCoordinates(numeric, 1)) {
      return List.of(Role.CDP, Role.X, Role.Y, Role.Z);
    }
    return areLines(numeric, 0)
        ? List.of(Role.INLINE, Role.CROSSLINE, Role.Z)
        : List.of(Role.X, Role.Y, Role.Z);
  }

  private void assign(List<Role> roles, List<Column> among) {
    if (roles.size() > among.size()) {
      throw new RefusalException(
          "%s names %d columns, and %s has %d.",
          JobKey.HORIZON_COLUMNS, roles.size(), table.path(), among.size());
    }
    IntStream.range(0, roles.size()).forEach(c -> columns.put(roles.get(c), among.get(c)));
    columns.remove(Role.SKIP);
  }

  private void check() {
    if (!Role.suffice(columns.keySet())) {
      throw new RefusalException(
          "%s is not a horizon: it needs Z with Inline and Crossline, X and Y, or CDP. %s %s",
          table.path(), table.inventory(), SETTLE);
    }
  }

  private static boolean isWhole(Column column) {
    return column.defined().allMatch(value -> value == Math.rint(value));
  }

  private static boolean areLines(List<Column> numeric, int first) {
    return numeric.subList(first, first + 2).stream()
        .allMatch(column -> isWhole(column) && Math.abs(column.median()) < LEAST_COORDINATE);
  }

  private static boolean areCoordinates(List<Column> numeric, int first) {
    return !areLines(numeric, first)
        && numeric.subList(first, first + 2).stream()
            .allMatch(column -> Math.abs(column.median()) >= LEAST_COORDINATE / 10);
  }

  /** The roles of the columns, as a user would give them. */
  @Override
  public String toString() {
    return table.columns().stream()
        .map(
            column ->
                columns.entrySet().stream()
                    .filter(taken -> taken.getValue().equals(column))
                    .map(Map.Entry::getKey)
                    .findFirst()
                    .orElse(Role.SKIP)
                    .toString())
        .collect(joining(","))
        .replaceFirst("(,skip)+$", "");
  }
}
