package org.avoj.formats.well;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.avoj.formats.text.Column;
import org.avoj.formats.text.Table;
import org.avoj.formats.text.TextFile;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.well.Borehole;
import org.avoj.survey.well.Depth;
import org.avoj.survey.well.DepthKind;
import org.avoj.survey.well.Top;
import org.avoj.survey.well.WellName;

/** Reads well tops. */
public final class Tops {
  /** The headings of the column of names, from the surest. */
  private static final List<String> NAMES =
      List.of(
          "(surface|formation|marker|pick|horizon|fm|strat(igraphic)?(unit)?|zone)(top)?(name)?|topn",
          "(well)?tops?(name)?|name|picks|markers|formations|surfaces|horizons");

  private static final WellFormats FORMATS =
      new WellFormats(
          List.of(
              Las3Table.TOPS.format(),
              UnquotedTops.FORMAT,
              WellFormats.signed("Petrel well tops", "Petrel well tops"),
              WellFormats.signed("OpenWorks picks", "\\sObs ?(#|No)\\s")));

  private Tops() {}

  /** The name of the format whose signature a file has, if that is one for tops. */
  public static Optional<String> formatOf(TextFile file) {
    return FORMATS.nameOf(file);
  }

  /**
   * Whether a table without a signature is of tops. Unlike a log's or a horizon's, their names
   * seldom repeat.
   */
  public static boolean suits(Table table) {
    WellTable well = new WellTable(table);
    return depth(well).isPresent()
        && !well.isMap()
        && !well.hasLogs()
        && well.byWell()
            .allMatch(
                one ->
                    names(one)
                        .filter(
                            names ->
                                2 * names.labels().stream().distinct().count() > one.table().rows())
                        .isPresent());
  }

  /** The table that a file holds. */
  public static Table table(TextFile file) {
    return FORMATS.table(file);
  }

  /** The tops of every well of a file. Depths without a unit are taken as metres. */
  public static List<Top> readAll(TextFile file, Findings findings) {
    List<WellTable> wells = FORMATS.wells(file);
    wells.forEach(well -> findings.addAll(well.table().findings().all()));
    return wells.stream()
        .flatMap(well -> tops(new WellAudit(file, well, Unit.METRES, findings)).stream())
        .toList();
  }

  /** The tops of a log's well. Depths without a unit are taken in the log's. */
  public static List<Top> read(TextFile file, WellSelector selector, Findings findings) {
    return read(file, selector, Optional.empty(), findings);
  }

  /** The tops of a log's well, compared with its path if that is known. */
  public static List<Top> read(
      TextFile file, WellSelector selector, Optional<Borehole> surveyed, Findings findings) {
    WellAudit audit =
        new WellAudit(
            file, selector.among(FORMATS.wells(file), findings), selector.unit(), findings);
    surveyed.ifPresent(audit::compareWith);
    return tops(audit);
  }

  private static List<Top> tops(WellAudit audit) {
    WellTable well = audit.well();
    Unit assumed = audit.assumed();
    Findings findings = audit.findings();
    DepthColumn depth =
        depth(well).orElseThrow(() -> well.lacks("depth (MD, TVD or TVDSS) with values"));
    Column names =
        names(well)
            .or(() -> onlyText(well))
            .orElseThrow(() -> well.lacks("names (Surface, Formation or Top)"));
    DepthKind kind = depth.kind().orElse(DepthKind.MD);
    if (depth.kind().isEmpty()) {
      findings.add(
          WellFileCode.TOPS_DEPTH_KIND_UNSTATED
              .warning("Its depths are taken as measured ones.")
              .advising("Head it MD, TVD or TVDSS."));
    } else {
      findings.add(
          WellFileCode.WELL_FILE_DEPTH_KIND.note(
              "Depth (%s) is %s.", depth.label(), kind.description()));
    }
    findings.add(
        well.depthUnit()
            .map(unit -> WellFileCode.WELL_FILE_DEPTH_UNIT.note("Depths are in %s.", unit))
            .orElse(
                WellFileCode.TOPS_UNIT_UNSTATED.note(
                    "Its depths have no unit, and are taken in %s.", assumed)));
    double[] metres = well.metres(depth, assumed);
    String absent =
        IntStream.range(0, metres.length)
            .filter(row -> Double.isNaN(metres[row]))
            .mapToObj(row -> names.labels().get(row) + " (line " + well.table().lines()[row] + ")")
            .collect(Collectors.joining(", "));
    if (!absent.isEmpty()) {
      findings.add(
          WellFileCode.TOPS_WITHOUT_DEPTH.warning(
              "Tops without a depth are left out: %s.", absent));
    }
    audit.compareDepths();
    audit.nameUnusedColumns(List.of(depth.column()), MapCourse.EASTING, MapCourse.NORTHING);
    audit.nameUnusedStatements();
    Optional<WellName> name = well.head(assumed).name();
    return IntStream.range(0, metres.length)
        .filter(row -> !Double.isNaN(metres[row]))
        .mapToObj(row -> new Top(names.labels().get(row), new Depth(metres[row], kind), name))
        .toList();
  }

  static boolean isHeadingOfNames(String heading) {
    return NAMES.stream().anyMatch(WellTable.letters(heading)::matches);
  }

  private static Optional<Column> names(WellTable well) {
    if (isBare(well)) {
      return well.table().columns().stream()
          .filter(column -> !column.labels().isEmpty())
          .findFirst();
    }
    return NAMES.stream()
        .flatMap(
            pattern ->
                well.table().columns().stream()
                    .filter(
                        column ->
                            !column.labels().isEmpty()
                                && WellTable.letters(column.name()).matches(pattern)))
        .findFirst();
  }

  /** The one column of text that does not name the well, whatever its heading. */
  private static Optional<Column> onlyText(WellTable well) {
    List<Column> wells = well.wellColumns().toList();
    List<Column> text =
        well.table().columns().stream()
            .filter(column -> !column.labels().isEmpty() && !wells.contains(column))
            .toList();
    return text.size() == 1 ? Optional.of(text.get(0)) : Optional.empty();
  }

  private static Optional<DepthColumn> depth(WellTable well) {
    return well.bestDepth()
        .or(
            () ->
                (isBare(well) ? Optional.of(well.table().numeric().get(0)) : well.column("top"))
                    .map(column -> DepthColumn.unnamed(column).under(well.header())));
  }

  /** A name and a depth, without headings. */
  private static boolean isBare(WellTable well) {
    return !well.table().hasNames()
        && well.table().columns().size() == 2
        && well.table().numeric().size() == 1;
  }
}
