package org.avoj.formats.text;

import static org.avoj.api.internal.Words.counted;
import static org.avoj.api.internal.Words.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.avoj.api.BadInputException;
import org.avoj.survey.finding.Findings;

/** Reads the log curves of LAS 1.2, 2.0 and 3.0, wrapped or not. */
final class LasReader {
  private static final int SAMPLE_ROWS = 50;

  static final TextFormat<Table> FORMAT =
      new TextFormat<>(
          "LAS",
          file ->
              file.headHas("^~\\s*([VWC]|LOG_)") || file.path().toString().matches("(?i).*\\.las"),
          (file, findings) -> new LasReader(file, findings).read());

  private final Path path;
  private final Findings findings;
  private final List<LasSection> sections;
  private final Header header;

  private LasReader(TextFile file, Findings findings) {
    this.findings = findings;
    path = file.path();
    sections = LasSection.allIn(file);
    header = header(sections, findings);
  }

  private static Header header(List<LasSection> sections, Findings findings) {
    List<Header.Item> items = new ArrayList<>();
    for (LasSection section : sections.stream().filter(LasSection::holdsStatements).toList()) {
      boolean labelFirst =
          section.name().startsWith("W")
              && items.stream()
                  .anyMatch(item -> item.key().equals("VERS") && item.value().startsWith("1"));
      section
          .items(findings)
          .forEach(item -> items.add((labelFirst ? item.asOfVersion1() : item).statement()));
    }
    Nulls nulls = nulls(new Header(List.of(), items));
    items.removeIf(
        item ->
            !item.key().equals("NULL")
                && nulls.stated() != 0
                && item.number().stream().anyMatch(nulls::isNull));
    return new Header(List.of(), List.copyOf(items));
  }

  private static Nulls nulls(Header header) {
    return new Nulls(
        header.find("NULL").map(item -> item.number().orElse(Double.NaN)).orElse(Double.NaN));
  }

  private Table read() {
    if (sections.isEmpty()) {
      throw new BadInputException(
          path
              + " is not LAS: it has no ~V, ~W or ~C section. If it is a plain table, name it .txt"
              + " or .csv.");
    }
    List<String> wells =
        header.items().stream()
            .filter(item -> item.key().equals("WELL"))
            .map(Header.Item::value)
            .distinct()
            .toList();
    if (wells.size() > 1 && dataSections().size() > 1) {
      throw new BadInputException(
          path
              + " holds several wells: "
              + String.join(", ", wells)
              + ". Give each a file of its own.");
    }
    List<Table> runs = dataSections().stream().map(this::run).toList();
    if (runs.isEmpty()) {
      throw new BadInputException(
          path + " has headers but no data in a ~A section. Export the log again.");
    }
    return LogRuns.splice(runs);
  }

  /** A file without logs may hold another table, such as a deviation survey or tops. */
  private List<LasSection> dataSections() {
    List<LasSection> filled =
        sections.stream().filter(section -> !section.lines().isEmpty()).toList();
    List<LasSection> logs = filled.stream().filter(LasSection::holdsLogData).toList();
    return logs.isEmpty()
        ? filled.stream().filter(section -> !section.definition().isEmpty()).limit(1).toList()
        : logs;
  }

  private Table run(LasSection data) {
    List<Heading> curves = curves(data);
    Map<Integer, List<String>> rows = new LasRows(header, curves.size()).in(data);
    List<List<String>> sample =
        rows.values().stream()
            .filter(row -> row.size() == curves.size())
            .limit(SAMPLE_ROWS)
            .toList();
    if (sample.isEmpty()) {
      throw new BadInputException(
          format(
              "%s lists %s, but no data line has that many values. Check its ~C section and its"
                  + " WRAP line.",
              path, counted(curves.size(), "curve")));
    }
    TableBuilder cells = new TableBuilder(curves, sample, nulls(header));
    rows.forEach(
        (line, row) -> {
          if (row.size() == curves.size()) {
            cells.add(line, row);
          } else {
            cells.skip(line);
          }
        });
    return cells.build(path, FORMAT.name(), header, findings);
  }

  /** The index takes the unit of STRT if it has none. */
  private List<Heading> curves(LasSection data) {
    List<Heading> curves = new ArrayList<>();
    definitionOf(data)
        .ifPresent(section -> section.items(findings).forEach(item -> curves.add(item.heading())));
    if (curves.isEmpty()) {
      throw new BadInputException(path + " has no curves in a ~C section. Export the log again.");
    }
    Heading index = curves.get(0);
    if (index.unit().isEmpty()) {
      header.items().stream()
          .filter(item -> item.key().matches("STRT|STOP|STEP") && !item.unit().isEmpty())
          .findFirst()
          .ifPresent(
              item ->
                  curves.set(
                      0, Heading.of(index.name(), item.unit()).described(index.description())));
    }
    return curves;
  }

  /** The nearest above that the data name; or else the one with their number, or the nearest. */
  private Optional<LasSection> definitionOf(LasSection data) {
    List<LasSection> nearestFirst = new ArrayList<>(sections.subList(0, sections.indexOf(data)));
    Collections.reverse(nearestFirst);
    nearestFirst.addAll(sections);
    return Stream.of(data.definition(), data.name().replace("_DATA", "_DEFINITION"))
        .flatMap(
            name ->
                nearestFirst.stream()
                    .filter(section -> name.contains("DEFINITION") && section.name().equals(name)))
        .findFirst()
        .or(() -> nearestFirst.stream().filter(LasSection::definesCurves).findFirst());
  }
}
