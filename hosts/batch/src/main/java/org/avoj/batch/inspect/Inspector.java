package org.avoj.batch.inspect;

import static org.avoj.analysis.inspect.InspectionCode.INSPECT_UNUSABLE_TABLE;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.avoj.analysis.inspect.ColumnSummary;
import org.avoj.analysis.inspect.HorizonSummary;
import org.avoj.analysis.inspect.Inspection;
import org.avoj.analysis.inspect.PathSummary;
import org.avoj.analysis.inspect.TextSummary;
import org.avoj.analysis.inspect.VolumeSummary;
import org.avoj.formats.horizon.HorizonOptions;
import org.avoj.formats.horizon.HorizonReader;
import org.avoj.formats.text.Column;
import org.avoj.formats.text.Table;
import org.avoj.formats.text.TextFile;
import org.avoj.formats.velocity.VelocityTable;
import org.avoj.formats.well.Curve;
import org.avoj.formats.well.Deviation;
import org.avoj.formats.well.LogReader;
import org.avoj.formats.well.TimeDepth;
import org.avoj.formats.well.Tops;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.setting.Command;
import org.avoj.survey.setting.RefusalException;
import org.avoj.survey.volume.VolumeFile;
import org.avoj.survey.well.WellLog;
import org.avoj.volumes.Volumes;
import org.avoj.volumes.file.InputFiles;
import org.avoj.volumes.option.ReadOptions;
import org.jspecify.annotations.Nullable;

/** Reads a file of any kind that avoj knows, and sums up what it holds. */
public final class Inspector {
  /**
   * One kind of text input.
   *
   * @param formatOf names the format of its own whose signature a file has
   * @param suits whether a table without such a signature is of this kind
   * @param table gives the table in a file with such a signature, if those formats hold one
   */
  private record Kind(
      Function<TextFile, Optional<String>> formatOf,
      Predicate<Table> suits,
      BiFunction<TextFile, Findings, TextSummary.Use> use,
      @Nullable Function<TextFile, Table> table) {
    Kind(
        Function<TextFile, Optional<String>> formatOf,
        Predicate<Table> suits,
        BiFunction<TextFile, Findings, TextSummary.Use> use) {
      this(formatOf, suits, use, null);
    }

    Kind(Predicate<Table> suits, BiFunction<TextFile, Findings, TextSummary.Use> use) {
      this(file -> Optional.empty(), suits, use);
    }
  }

  private Inspector() {}

  /** The options apply if the file is seismic, and the choices of curves if it is a log. */
  public static Inspection inspect(Path path, ReadOptions options, Map<Curve, String> curves) {
    if (InputFiles.isText(path) && !path.toString().matches("(?i).*\\.(se?gy|su|zgy)")) {
      return text(TextFile.read(path), kinds(curves));
    }
    try (VolumeFile file = Volumes.open(path, options)) {
      return VolumeSummary.of(file);
    }
  }

  /** The first that fits a file is taken. */
  private static List<Kind> kinds(Map<Curve, String> curves) {
    return List.of(
        new Kind(Tops::formatOf, Tops::suits, Inspector::tops, Tops::table),
        new Kind(Deviation::formatOf, Deviation::suits, Inspector::paths, Deviation::table),
        new Kind(TimeDepth::formatOf, TimeDepth::suits, Inspector::times, TimeDepth::table),
        new Kind(
            VelocityTable::formatOf,
            table -> !table.las() && VelocityTable.isVelocities(table),
            Inspector::velocities),
        new Kind(
            HorizonReader::formatOf,
            table -> !table.las() && HorizonReader.isHorizon(table),
            Inspector::horizons),
        new Kind(Inspector::isLog, (file, findings) -> log(file, curves, findings)));
  }

  private static TextSummary text(TextFile file, List<Kind> kinds) {
    if (!file.lines().isEmpty() && file.lines().get(0).strip().startsWith("{")) {
      throw new RefusalException(
          "%s is JSON, such as a job or a calibration. Read it in a text editor; %s reads seismic,"
              + " logs and tables.",
          file.path(), Command.INSPECT);
    }
    for (Kind kind : kinds) {
      Optional<String> format = kind.formatOf().apply(file);
      if (format.isPresent()) {
        Findings findings = new Findings();
        Optional<Table> held = Optional.ofNullable(kind.table()).map(table -> table.apply(file));
        return new TextSummary(
            format.get(),
            held.map(Table::rows).orElse(0),
            held.map(Inspector::columns).orElse(List.of()),
            kind.use().apply(file, findings),
            findings);
      }
    }
    Table table = Table.of(file);
    Findings findings = table.findings();
    TextSummary.Use use =
        kinds.stream()
            .filter(kind -> kind.suits().test(table))
            .findFirst()
            .flatMap(
                kind ->
                    findings.unlessRefused(
                        INSPECT_UNUSABLE_TABLE, () -> kind.use().apply(file, findings)))
            .orElseGet(TextSummary.Unknown::new);
    return new TextSummary(table.format(), table.rows(), columns(table), use, findings);
  }

  private static TextSummary.Use velocities(TextFile file, Findings findings) {
    return new TextSummary.Velocities(VelocityTable.functions(file, findings));
  }

  private static TextSummary.Use times(TextFile file, Findings findings) {
    return new TextSummary.Times(TimeDepth.describe(file, findings));
  }

  private static TextSummary.Use paths(TextFile file, Findings findings) {
    return new TextSummary.Paths(
        Deviation.readAll(file, findings).stream().map(PathSummary::of).toList());
  }

  private static TextSummary.Use tops(TextFile file, Findings findings) {
    return new TextSummary.WellTops(Tops.readAll(file, findings));
  }

  private static boolean isLog(Table table) {
    return table.las() || Curve.DEPTH.in(table).isPresent();
  }

  private static TextSummary.Use log(TextFile file, Map<Curve, String> curves, Findings findings) {
    WellLog log = LogReader.readRocks(Table.of(file), curves);
    findings.addAll(log.findings().all());
    return new TextSummary.Log(log.complete().size(), log.top(), log.base());
  }

  private static TextSummary.Use horizons(TextFile file, Findings findings) {
    return new TextSummary.Horizons(
        new HorizonReader(HorizonOptions.NONE, Optional.empty(), findings)
            .read(file).stream().map(HorizonSummary::of).toList());
  }

  private static List<ColumnSummary> columns(Table table) {
    return table.columns().stream().map(Inspector::summary).toList();
  }

  private static ColumnSummary summary(Column column) {
    return new ColumnSummary(
        column.name(),
        column.unit(),
        column.defined().summaryStatistics(),
        !column.labels().isEmpty());
  }
}
