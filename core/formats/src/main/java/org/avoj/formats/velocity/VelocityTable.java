package org.avoj.formats.velocity;

import static org.avoj.api.internal.Words.format;
import static org.avoj.api.internal.Words.plain;
import static org.avoj.api.internal.Words.rounded;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.avoj.api.BadInputException;
import org.avoj.api.Position;
import org.avoj.formats.text.Column;
import org.avoj.formats.text.Table;
import org.avoj.formats.text.TextFile;
import org.avoj.formats.text.TextFormat;
import org.avoj.signal.Range;
import org.avoj.signal.gather.Pick;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.gather.Gathers;
import org.avoj.survey.setting.GatherSetting;
import org.avoj.survey.setting.RefusalException;
import org.avoj.survey.velocity.LayerEdge;
import org.avoj.survey.velocity.Listed;
import org.avoj.survey.velocity.VelocityDomain;
import org.avoj.survey.velocity.VelocityField;
import org.avoj.survey.velocity.VelocityKind;
import org.avoj.survey.velocity.VelocityMatching;
import org.avoj.survey.velocity.VelocityMeasure;
import org.avoj.survey.volume.MapPoint;
import org.avoj.survey.volume.Numbering;

/**
 * Reads velocities from text, which any of its formats gives as a table with a pick in each row.
 */
public final class VelocityTable {
  private static final List<TextFormat<Table>> FORMATS =
      List.of(Handvel.FORMAT, Western.FORMAT, EssoV2.FORMAT, SuParameters.FORMAT);
  private static final Range POSSIBLE_ETA = new Range(-0.12, 1);

  private final Table table;
  private final VelocityOptions options;
  private final VelocityColumns columns;

  /** The functions that only X and Y place, numbered as they come. */
  private final Map<MapPoint, Integer> points = new LinkedHashMap<>();

  /** What it finds is added to the findings of the table. */
  VelocityTable(Table table, VelocityOptions options) {
    this.table = ColumnOrder.named(table, options.columns());
    this.options = options;
    columns = VelocityColumns.of(this.table);
    for (int row = 0; row < table.rows(); row++) {
      point(row).ifPresent(point -> points.putIfAbsent(point, points.size()));
    }
  }

  /** The name of the velocity format whose signature a file has. */
  public static Optional<String> formatOf(TextFile file) {
    return TextFormat.recognise(file, FORMATS).map(TextFormat::name);
  }

  /** The picks of a file in a velocity format, or else whatever table it is. */
  static Table tabulate(TextFile file) {
    return TextFormat.recognise(file, FORMATS)
        .map(format -> format.read(file, new Findings()))
        .orElseGet(() -> Table.of(file));
  }

  /** Whether a table has the headings of velocities. */
  public static boolean isVelocities(Table table) {
    return VelocityColumns.areNamedIn(table);
  }

  /** How many functions a file of velocities holds. One that cannot be used is refused. */
  public static int functions(TextFile file, Findings findings) {
    Table table = tabulate(file);
    int functions = new VelocityTable(table, VelocityOptions.DETECT).field().places().size();
    findings.addAll(table.findings().all());
    return functions;
  }

  /** The field to interpolate at some gathers. */
  VelocityField fieldFor(Gathers gathers) {
    VelocityField field = field();
    gathers.findings().include(table.path(), table.findings());
    VelocityMatching matching = new VelocityMatching(table.path(), gathers);
    return points.isEmpty()
        ? matching.match(field)
        : matching.match(field, List.copyOf(points.keySet()));
  }

  boolean hasEta() {
    return columns.eta().isPresent();
  }

  VelocityField field() {
    VelocityMeasure measure = measure();
    if (columns.ellipse().isPresent() && !measure.isRmsInTime()) {
      throw new RefusalException(
          "%s gives NMO ellipses, which need RMS velocities in time. Convert them, or skip vfast"
              + " and vslow with %s.",
          table.path(), GatherSetting.VELOCITY_COLUMNS);
    }
    // Elevations, and Petrel's times, are negative downward.
    double down = columns.level().defined().allMatch(level -> level <= 0) ? -1 : 1;
    Map<Position, List<Listed>> functions = new LinkedHashMap<>();
    for (int row = 0; row < table.rows(); row++) {
      functions
          .computeIfAbsent(place(row), place -> new ArrayList<>())
          .add(listed(row, down, measure));
    }
    LayerEdge edge =
        Optional.ofNullable(options.edge())
            .or(columns::edge)
            .orElseGet(() -> LayerEdges.guess(measure, functions.values(), table.findings()));
    Map<Position, List<Pick>> picks = new HashMap<>();
    functions.forEach((place, listed) -> picks.put(place, measure.toRms(listed, edge)));
    return VelocityField.of(
        columns.inline().isPresent() ? Numbering.GRID : Numbering.BY_CDP, picks);
  }

  private VelocityMeasure measure() {
    Remarks remarks = new Remarks(table.path(), table.header());
    VelocityDomain domain =
        columns
            .domain()
            .map(
                headed ->
                    headed == VelocityDomain.TWO_WAY_TIME && table.timeIsOneWay()
                        ? VelocityDomain.ONE_WAY_TIME
                        : headed)
            .orElseGet(remarks::domain);
    VelocityMetadata stated =
        options
            .statements()
            .or(columns::kind, columns::unit, columns::levelUnit)
            .or(
                () -> remarks.kind().or(this::kindOfFormat),
                remarks::unit,
                () -> remarks.levelUnit(domain));
    if (columns.domain().isEmpty()
        && !columns.level().isCalled(VelocityColumns.LEVEL)
        && stated.levelUnit().isEmpty()
        && domain != VelocityDomain.DEPTH) {
      table
          .findings()
          .add(
              VelocityFileCode.VELOCITY_FILE_DOMAIN_GUESSED
                  .warning(
                      "'%s' could be time or depth, and is taken as time.", columns.level().name())
                  .advising("%s.", GatherSetting.VELOCITY_AXIS.use("ms, s, m or ft")));
    }
    DoubleSummaryStatistics values = columns.velocity().defined().summaryStatistics();
    return new Measures(stated, table.findings())
        .settle(
            domain,
            new Range(values.getMin(), values.getMax()),
            columns.level().defined().map(Math::abs).max().orElse(0));
  }

  /** The card formats were all made for stacking velocities. */
  private Optional<Stated<VelocityKind>> kindOfFormat() {
    return FORMATS.stream()
        .map(TextFormat::name)
        .filter(table.format()::equals)
        .findFirst()
        .map(name -> new Stated<>(VelocityKind.RMS, "the format, " + name));
  }

  private Position place(int row) {
    return point(row)
        .map(points::get)
        .map(index -> new Position(1, index))
        .orElseGet(
            () ->
                new Position(
                    (int) number(columns.inline(), row, 1), (int) number(columns.along(), row, 1)));
  }

  private Optional<MapPoint> point(int row) {
    return columns
        .x()
        .flatMap(x -> columns.y().map(y -> new MapPoint(number(x, row), number(y, row))));
  }

  private Listed listed(int row, double down, VelocityMeasure measure) {
    Listed listed =
        new Listed(
            down * number(columns.level(), row),
            number(columns.velocity(), row),
            number(columns.eta(), row, 0));
    double velocity = measure.unit().convert(listed.velocity());
    if (!Measures.POSSIBLE.contains(velocity) || !POSSIBLE_ETA.contains(listed.eta())) {
      throw new RefusalException(
          "%s, line %d: %s %s %s, velocity %s m/s, eta %s. Each row needs a velocity"
              + " from 200 to 10,000 m/s, and any eta from -0.12 to 1. Check it, %s and %s.",
          table.path(),
          table.lines()[row],
          measure.domain() == VelocityDomain.DEPTH ? "depth" : "time",
          rounded(listed.level(), 6),
          measure.levelUnit(),
          rounded(velocity, 6),
          plain(listed.eta()),
          GatherSetting.VELOCITY_UNIT,
          GatherSetting.VELOCITY_COLUMNS);
    }
    return columns.ellipse().map(ellipse -> ellipse.applyTo(listed, table, row)).orElse(listed);
  }

  private double number(Optional<Column> column, int row, double absent) {
    return column.map(c -> number(c, row)).orElse(absent);
  }

  private double number(Column column, int row) {
    double value = column.values()[row];
    if (Double.isNaN(value)) {
      throw new BadInputException(
          format(
              "%s, line %d, lacks a number under '%s'. Fill it in, or remove the row.",
              table.path(), table.lines()[row], column.name()));
    }
    return value;
  }
}
