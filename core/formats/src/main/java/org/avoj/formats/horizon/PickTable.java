package org.avoj.formats.horizon;

import static org.avoj.api.internal.Words.plain;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.avoj.formats.horizon.HorizonOptions.Role;
import org.avoj.formats.text.Column;
import org.avoj.formats.text.Nulls;
import org.avoj.formats.text.Table;
import org.avoj.formats.text.TextFile;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.horizon.Grid;
import org.avoj.survey.horizon.Horizon;
import org.avoj.survey.horizon.ZMeaning;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.volume.Numbering;

/** Horizons in columns: Petrel's points, EarthVision's and OpendTect's exports, and plain text. */
final class PickTable {
  private final String stem;
  private final Table table;
  private final HorizonMetadata statements;
  private final Findings findings;

  PickTable(TextFile file, Findings findings) {
    this.findings = findings;
    stem = file.stem();
    table = Table.of(file);
    statements = HorizonMetadata.of(table);
    findings.addAll(table.findings().all().stream().filter(Finding::isWarning).toList());
  }

  List<Horizon> read(List<Role> given, Unit wanted) {
    PickColumns columns = PickColumns.of(table, given, wanted, findings);
    Column z = columns.get(Role.Z).orElseThrow();
    ZMeaning byHeading =
        z.statedUnit(ZMeaning.UNITS)
            .map(ZMeaning::of)
            .orElse(ZMeaning.UNSTATED)
            .or(HorizonMetadata.ofName(z.name()));
    Map<String, Horizon.Shape> shapes =
        NumberedNodes.grid(table, columns)
            .map(
                grid ->
                    Map.<String, Horizon.Shape>of(
                        stem,
                        new Grid(
                            grid.lattice(),
                            new Nulls(statements.nullValue())
                                .blankSurface(grid.values(), findings))))
            .orElseGet(() -> picks(columns));
    return shapes.entrySet().stream()
        .map(named -> statements.horizon(named.getKey(), named.getValue(), byHeading))
        .toList();
  }

  private Map<String, Horizon.Shape> picks(PickColumns columns) {
    boolean is3d = columns.get(Role.INLINE).isPresent() && columns.get(Role.CROSSLINE).isPresent();
    Optional<Column> names = columns.get(Role.NAME);
    Map<String, PickList> lists = new LinkedHashMap<>();
    List<Integer> skipped = new ArrayList<>();
    for (int row = 0; row < table.rows(); row++) {
      boolean placed =
          lists
              .computeIfAbsent(
                  names.isEmpty() ? stem : label(names.get(), row), name -> new PickList())
              .add(
                  is3d
                      ? PickList.position(
                          columns.value(Role.INLINE, row), columns.value(Role.CROSSLINE, row))
                      : PickList.position(1, columns.value(Role.CDP, row)),
                  PickList.point(columns.value(Role.X, row), columns.value(Role.Y, row)),
                  columns.value(Role.Z, row));
      if (!placed && !Double.isNaN(columns.value(Role.Z, row))) {
        skipped.add(table.lines()[row]);
      }
    }
    PickList.warnOfSkipped(skipped, findings);
    Map<String, Horizon.Shape> shapes = new LinkedHashMap<>();
    lists.forEach(
        (name, list) ->
            shapes.put(
                name,
                list.build(
                    is3d ? Numbering.GRID : Numbering.BY_CDP, statements.nullValue(), findings)));
    return shapes;
  }

  private static String label(Column names, int row) {
    return names.labels().isEmpty() ? plain(names.values()[row]) : names.labels().get(row);
  }
}
