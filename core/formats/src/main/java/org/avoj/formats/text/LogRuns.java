package org.avoj.formats.text;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.unit.Unit;

/**
 * Splices the runs of a log into one table. Curves are matched by name, and take the unit in which
 * they first appear. Within the depths that a curve covers already, later runs are left out.
 */
final class LogRuns {
  private static final List<List<Unit>> FAMILIES =
      List.of(Unit.LENGTHS, Unit.TIMES, Unit.SPEEDS, Unit.DENSITIES);

  private record Spliced(Heading heading, NavigableMap<Double, Double> byDepth) {}

  private final Heading index;
  private final List<Spliced> curves = new ArrayList<>();
  private final Findings findings;

  /** By depth, the first line that gives it. */
  private final Map<Double, Integer> lines = new HashMap<>();

  private LogRuns(Heading index, Findings findings) {
    this.index = index;
    this.findings = findings;
  }

  /** The first column of each run is its index. Columns of text are kept only for a single run. */
  static Table splice(List<Table> runs) {
    if (runs.size() == 1) {
      return runs.get(0);
    }
    Findings findings = runs.get(0).findings();
    LogRuns log = new LogRuns(runs.get(0).columns().get(0).heading(), findings);
    runs.forEach(log::add);
    findings.add(
        TableCode.LAS_RUNS_SPLICED.note(
            "Spliced %s runs. Where they overlap, the earlier is taken.", runs.size()));
    List<Column> columns = log.columns();
    return runs.get(0)
        .with(
            columns,
            columns
                .get(0)
                .defined()
                .mapToInt(depth -> requireNonNull(log.lines.get(depth)))
                .toArray());
  }

  private void add(Table run) {
    Column first = run.columns().get(0);
    valuesIn(index.unit(), first)
        .ifPresentOrElse(
            depths -> add(depths, run),
            () ->
                findings.add(
                    TableCode.LAS_RUN_LEFT_OUT.warning(
                        "Left out a run whose index %s is in '%s', where the first run's is in"
                            + " '%s'.",
                        first.name(), first.unit(), index.unit())));
  }

  private void add(double[] depths, Table run) {
    for (int row = 0; row < depths.length; row++) {
      lines.putIfAbsent(depths[row], run.lines()[row]);
    }
    run.columns().stream()
        .skip(1)
        .filter(curve -> curve.labels().isEmpty())
        .forEach(curve -> add(depths, curve));
  }

  private void add(double[] depths, Column curve) {
    for (Spliced known : curves) {
      Optional<double[]> values =
          known.heading().name().equalsIgnoreCase(curve.name())
              ? valuesIn(known.heading().unit(), curve)
              : Optional.empty();
      if (values.isPresent()) {
        extend(known.byDepth(), depths, values.get());
        return;
      }
    }
    Spliced fresh = new Spliced(curve.heading(), new TreeMap<>());
    extend(fresh.byDepth(), depths, curve.values());
    curves.add(fresh);
  }

  private static void extend(NavigableMap<Double, Double> curve, double[] depths, double[] values) {
    NavigableMap<Double, Double> run = new TreeMap<>();
    IntStream.range(0, depths.length)
        .filter(row -> !Double.isNaN(depths[row] + values[row]))
        .forEach(row -> run.put(depths[row], values[row]));
    if (!run.isEmpty()) {
      NavigableMap<Double, Double> covered =
          curve.subMap(run.firstKey(), true, run.lastKey(), true);
      if (!covered.isEmpty()) {
        run.subMap(covered.firstKey(), true, covered.lastKey(), true).clear();
      }
    }
    curve.putAll(run);
  }

  private List<Column> columns() {
    double[] depths =
        curves.stream()
            .flatMap(curve -> curve.byDepth().keySet().stream())
            .mapToDouble(Double::doubleValue)
            .sorted()
            .distinct()
            .toArray();
    return Stream.concat(
            Stream.of(index.over(depths, List.of())),
            curves.stream()
                .map(
                    curve ->
                        curve
                            .heading()
                            .over(
                                DoubleStream.of(depths)
                                    .map(depth -> curve.byDepth().getOrDefault(depth, Double.NaN))
                                    .toArray(),
                                List.of())))
        .toList();
  }

  private static Optional<double[]> valuesIn(String unit, Column column) {
    if (unit.equalsIgnoreCase(column.unit())) {
      return Optional.of(column.values());
    }
    return FAMILIES.stream()
        .flatMap(
            family ->
                Unit.parse(column.unit(), family)
                    .flatMap(
                        from ->
                            Unit.parse(unit, family)
                                .map(
                                    to ->
                                        DoubleStream.of(column.values())
                                            .map(value -> to.express(from.convert(value)))
                                            .toArray()))
                    .stream())
        .findFirst();
  }
}
