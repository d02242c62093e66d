package org.avoj.formats.horizon;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.avoj.formats.text.TextFormat;
import org.avoj.survey.horizon.Horizon;
import org.avoj.survey.horizon.Lattice;
import org.avoj.survey.volume.MapPoint;

/** The ESRI ASCII raster: lines of a key and a value, then rows from the top left. */
final class EsriGrid {
  static final TextFormat<List<Horizon>> FORMAT =
      GridFile.named(
          "ESRI ASCII grid", GridFile.beginsWith("(?i)n(cols|rows)\\s+\\d+"), EsriGrid::read);

  private static final String KEYS =
      "ncols|nrows|[xy]ll(corner|center)|cellsize|d[xy]|nodata_value";

  private EsriGrid() {}

  private static Horizon read(GridFile grid) {
    List<String> lines = grid.lines();
    List<String> header =
        lines.stream()
            .takeWhile(line -> line.matches("(?i)\\s*(?!nan)[a-z_]+\\s+\\S+\\s*"))
            .toList();
    Map<String, Double> items = new HashMap<>();
    for (String line : header) {
      List<String> words = GridFile.words(line).toList();
      String key = words.get(0).toLowerCase(Locale.ROOT);
      Double value = grid.number(words.get(words.size() - 1));
      if (!key.matches(KEYS) || !items.computeIfAbsent(key, absent -> value).equals(value)) {
        grid.findings()
            .add(
                HorizonFileCode.HORIZON_FILE_LINES_SKIPPED.warning(
                    "Line %d, '%s', is not used.",
                    grid.file().lines().indexOf(line) + 1, line.strip()));
      }
    }
    ToDoubleFunction<String> item =
        key ->
            Optional.ofNullable(items.get(key)).orElseThrow(() -> grid.damaged("it has no " + key));
    double dx = item.applyAsDouble(items.containsKey("dx") ? "dx" : "cellsize");
    double dy = items.getOrDefault("dy", dx);
    int rows = (int) item.applyAsDouble("nrows");
    // A value belongs to the centre of its cell.
    MapPoint bottomLeft =
        items.containsKey("xllcenter")
            ? new MapPoint(item.applyAsDouble("xllcenter"), item.applyAsDouble("yllcenter"))
            : new MapPoint(
                item.applyAsDouble("xllcorner") + dx / 2, item.applyAsDouble("yllcorner") + dy / 2);
    Lattice lattice =
        new Lattice(
            new MapPoint(bottomLeft.x(), bottomLeft.y() + (rows - 1) * dy),
            Lattice.Axis.east((int) item.applyAsDouble("ncols"), dx),
            Lattice.Axis.north(rows, -dy));
    return grid.horizon(
        lattice,
        grid.numbers(lines.subList(header.size(), lines.size())),
        items.getOrDefault("nodata_value", Double.NaN));
  }
}
