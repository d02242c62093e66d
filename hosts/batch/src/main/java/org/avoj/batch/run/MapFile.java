package org.avoj.batch.run;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import org.avoj.analysis.map.BinGrid;
import org.avoj.analysis.map.HorizonMap;
import org.avoj.batch.engine.OutputFolder;
import org.avoj.batch.job.MapFormat;
import org.avoj.formats.horizon.IrapWriter;
import org.avoj.report.plot.Pictures;
import org.avoj.report.plot.Plot;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.RefusalException;

/** Values along a horizon and their plot, to be saved as a picture or a grid. */
public record MapFile(HorizonMap map, Plot plot, IntToDoubleFunction atPick) {
  private static final int WIDTH = 900;
  private static final int HEIGHT = 760;

  /** A grid may have this many nodes however few are picked: 64 MB in memory, 160 MB on disk. */
  private static final long SPARSE_NODES = 16_000_000;

  /** A larger grid must have a pick for every so many nodes. */
  private static final long NODES_PER_PICK = 10;

  /** Writes a draft. */
  public void write(OutputFolder output, String name, MapFormat format) {
    switch (format) {
      case PNG -> output.write(name, Pictures.png(plot, WIDTH, HEIGHT));
      case SVG -> output.write(name, Pictures.svg(plot, WIDTH, HEIGHT));
      case IRAP -> writeIrap(map, atPick, piece -> output.write(name, piece));
    }
  }

  static void writeIrap(HorizonMap map, IntToDoubleFunction atPick, Consumer<CharSequence> out) {
    BinGrid grid = rectangularGrid(map);
    float[] nodes = new float[Math.toIntExact(grid.lattice().size())];
    Arrays.fill(nodes, Float.NaN);
    for (int pick = 0; pick < map.size(); pick++) {
      nodes[grid.node(map.position(pick))] = (float) atPick.applyAsDouble(pick);
    }
    new IrapWriter(grid.lattice()).write(nodes, out);
  }

  /** The size of the rectangle of bins around the picks. */
  static long nodes(HorizonMap map) {
    return (long) map.outline().inlines().count() * map.outline().crosslines().count();
  }

  static BinGrid rectangularGrid(HorizonMap map) {
    if (nodes(map) > Math.max(SPARSE_NODES, NODES_PER_PICK * map.size())) {
      throw new RefusalException(
          "%s would need a grid of %,d nodes around the %,d picks of '%s', nearly all of them"
              + " empty. Leave irap out, and import the map's .txt table as points; or map a part"
              + " with %s.",
          JobKey.SAVE_MAPS.is("irap"),
          nodes(map),
          map.size(),
          map.surface().name(),
          JobKey.INLINES);
    }

    return BinGrid.of(map.calculation().survey().master(), map.outline())
        .filter(grid -> new IrapWriter(grid.lattice()).isRectangular())
        .orElseThrow(
            () ->
                new RefusalException(
                    "%s needs picks on several inlines and crosslines, with coordinates in the"
                        + " trace headers that form a rectangular grid; '%s' has no such grid."
                        + " Leave irap out, and import the map's .txt table as points.",
                    JobKey.SAVE_MAPS.is("irap"), map.surface().name()));
  }
}
