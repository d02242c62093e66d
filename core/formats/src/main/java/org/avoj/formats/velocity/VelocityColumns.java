package org.avoj.formats.velocity;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.avoj.api.BadInputException;
import org.avoj.formats.text.Column;
import org.avoj.formats.text.Table;
import org.avoj.survey.setting.GatherSetting;
import org.avoj.survey.setting.RefusalException;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.velocity.LayerEdge;
import org.avoj.survey.velocity.VelocityDomain;
import org.avoj.survey.velocity.VelocityKind;

/**
 * The columns of a table of velocities, and what their headings state.
 *
 * @param along the crossline, or without an inline the CDP; a table of one function needs neither
 * @param x with y, only where no number places the functions
 * @param level the time or depth
 */
record VelocityColumns(
    Optional<Column> inline,
    Optional<Column> along,
    Optional<Column> x,
    Optional<Column> y,
    Column level,
    Column velocity,
    Optional<Column> eta,
    Optional<EllipseColumns> ellipse) {
  /** The name of a column of times or depths that has no heading to say which. */
  static final String LEVEL = "level";

  private static final String[] RMS = names("rms", "nmo", "stack", "stacking", "stk");
  private static final String[] INTERVAL = names("int", "interval");
  private static final String[] AVERAGE = names("avg", "ave", "av", "average");
  private static final String[] ANY_KIND = {"velocity", "vel", "v"};
  private static final String[] TIME = {
    "time",
    "t",
    "twt",
    "t0",
    "tnmo",
    "t_corr",
    "twtt",
    "two-way time",
    "2-way time",
    "time two-way",
    "time twt",
    "twt time"
  };
  private static final String[] ONE_WAY = {
    "owt", "one-way time", "1-way time", "time one-way", "time owt", "owt time"
  };
  private static final String[] DEPTH = {"depth", "tvd", "tvdss", "depth tvd", "depth tvdss"};
  private static final String[] TOP = {
    "top", "top time", "time top", "top twt", "twt top", "top depth", "depth top"
  };
  private static final String[] BASE = {
    "base", "bottom", "base time", "time base", "base twt", "twt base", "base depth", "depth base"
  };

  private static String[] names(String... kinds) {
    return Stream.of(kinds)
        .flatMap(
            kind ->
                Stream.of(
                    "v" + kind, kind + "vel", kind + "velocity", "vel" + kind, "velocity" + kind))
        .toArray(String[]::new);
  }

  /**
   * Whether the headings are those of velocities, and not of a well, which has a depth but no
   * place.
   */
  static boolean areNamedIn(Table table) {
    return velocityIn(table).isPresent()
        && levelIn(table).isPresent()
        && (table.find("depth", "dept", "md", "tvd", "tvdss", "z").isEmpty()
            || cdpIn(table).or(() -> crosslineIn(table)).isPresent());
  }

  static VelocityColumns of(Table table) {
    Optional<Column> inline =
        table
            .find("inline", "iline", "il", "inl", "inline_no", "iline_no", "line")
            .filter(column -> crosslineIn(table).isPresent());
    Optional<Column> along = inline.isPresent() ? crosslineIn(table) : cdpIn(table);
    boolean byCoordinates = along.isEmpty() && table.x().isPresent() && table.y().isPresent();
    VelocityColumns columns =
        new VelocityColumns(
            inline,
            along,
            table.x().filter(column -> byCoordinates),
            table.y().filter(column -> byCoordinates),
            levelIn(table).orElseThrow(() -> unfit(table)),
            velocityIn(table).orElseThrow(() -> unfit(table)),
            table.find("eta"),
            EllipseColumns.in(table));
    if (along.isEmpty()
        && !byCoordinates
        && !table.columns().stream().allMatch(VelocityColumns::belongsToOneFunction)) {
      throw unfit(table);
    }
    if (inline.isEmpty() && table.columns().stream().anyMatch(VelocityColumns::namesSeveralLines)) {
      throw new BadInputException(
          table.path() + " holds several lines. Keep the rows of the gathers' own line.");
    }
    columns.reportUnused(table);
    return columns;
  }

  private void reportUnused(Table table) {
    List<Column> used = new ArrayList<>(List.of(level, velocity));
    Stream.of(inline, along, x, y, eta).flatMap(Optional::stream).forEach(used::add);
    ellipse.ifPresent(axes -> used.addAll(List.of(axes.fast(), axes.slow(), axes.azimuth())));
    List<String> others = table.namesBesides(used);
    if (others.isEmpty()) {
      return;
    }
    String names = String.join(", ", others);
    boolean shared =
        used.stream().anyMatch(column -> column.isCalled(others.toArray(String[]::new)));
    table
        .findings()
        .add(
            shared
                ? VelocityFileCode.VELOCITY_FILE_COLUMN_NAME_SHARED
                    .warning("of columns with one name the first is taken. Not used: %s.", names)
                    .advising("Choose with %s.", GatherSetting.VELOCITY_COLUMNS)
                : VelocityFileCode.VELOCITY_FILE_COLUMNS_UNUSED.note("not used: %s.", names));
  }

  Optional<Stated<VelocityKind>> kind() {
    if (velocity.isCalled(EllipseColumns.FAST)) {
      return Optional.of(new Stated<>(VelocityKind.RMS, heading(velocity)));
    }
    return Stated.by(
        heading(velocity),
        Stream.of(VelocityKind.values())
            .filter(
                kind ->
                    velocity.isCalled(
                        switch (kind) {
                          case RMS -> RMS;
                          case INTERVAL -> INTERVAL;
                          case AVERAGE -> AVERAGE;
                        }))
            .findFirst());
  }

  Optional<Stated<Unit>> unit() {
    return Stated.by(heading(velocity), velocity.statedUnit(VelocityOptions.SPEEDS));
  }

  Optional<Stated<Unit>> levelUnit() {
    List<Unit> among =
        domain()
            .map(VelocityDomain::units)
            .orElseGet(() -> Stream.concat(Unit.TIMES.stream(), Unit.LENGTHS.stream()).toList());
    return Stated.by(heading(level), level.statedUnit(among));
  }

  /** Empty for a heading such as "Z" or "top". */
  Optional<VelocityDomain> domain() {
    String name = level.name().toLowerCase(Locale.ROOT);
    if (name.contains("depth") || name.contains("tvd")) {
      return Optional.of(VelocityDomain.DEPTH);
    }
    if (level.isCalled(ONE_WAY)) {
      return Optional.of(VelocityDomain.ONE_WAY_TIME);
    }
    return Optional.of(VelocityDomain.TWO_WAY_TIME)
        .filter(domain -> name.matches(".*(time|twt).*") || level.isCalled(TIME));
  }

  Optional<LayerEdge> edge() {
    return level.isCalled(TOP)
        ? Optional.of(LayerEdge.TOP)
        : Optional.of(LayerEdge.BASE).filter(edge -> level.isCalled(BASE));
  }

  private static String heading(Column column) {
    return column.isCalled(LEVEL) ? "the format" : "the heading '" + column.name() + "'";
  }

  private static Optional<Column> velocityIn(Table table) {
    return first(table, RMS, INTERVAL, AVERAGE, ANY_KIND, EllipseColumns.FAST);
  }

  private static Optional<Column> levelIn(Table table) {
    return first(table, TIME, ONE_WAY, BASE, TOP, DEPTH, new String[] {"z", LEVEL});
  }

  private static Optional<Column> crosslineIn(Table table) {
    return table.find("crossline", "xline", "xl", "crl", "crossline_no", "xline_no", "trace");
  }

  private static Optional<Column> cdpIn(Table table) {
    return table.find("cdp", "cmp", "cdp_corr", "cdp_no", "cmp_no");
  }

  private static Optional<Column> first(Table table, String[]... names) {
    return Stream.of(names).flatMap(table::all).findFirst();
  }

  private static boolean belongsToOneFunction(Column column) {
    return column.isCalled("eta", "z", LEVEL)
        || Stream.of(RMS, INTERVAL, AVERAGE, ANY_KIND, TIME, ONE_WAY, DEPTH, TOP, BASE)
            .anyMatch(column::isCalled)
        || Stream.of(EllipseColumns.FAST, EllipseColumns.SLOW, EllipseColumns.AZIMUTH)
            .anyMatch(column::isCalled);
  }

  private static boolean namesSeveralLines(Column column) {
    return column.isCalled("line", "line name")
        && column.labels().stream().distinct().count() + column.defined().distinct().count() > 1;
  }

  private static BadInputException unfit(Table table) {
    return new RefusalException(
        "%s needs the columns cdp (or inline and crossline, or x and y), time (or depth) and vrms"
            + " (or vint or vavg), and may have eta. %s Name them with %s.",
        table.path(), table.inventory(), GatherSetting.VELOCITY_COLUMNS);
  }
}
