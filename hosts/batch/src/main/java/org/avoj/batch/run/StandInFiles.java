package org.avoj.batch.run;

import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.avoj.analysis.attribute.AttributeInstance;
import org.avoj.analysis.map.HorizonMap;
import org.avoj.batch.engine.OutputFolder;
import org.avoj.batch.job.Job;
import org.avoj.batch.job.MapFormat;
import org.avoj.report.run.MapTables;
import org.avoj.report.run.UndefinedValue;

/** Where one map rests on stand-in stacks: a table of 1 and 0, and a grid if the map has one. */
record StandInFiles(Job job, HorizonMap map, AttributeInstance.Volume volume) {
  Stream<String> names() {
    return hasGrid() ? Stream.of(table(), grid()) : Stream.of(table());
  }

  void write(OutputFolder output) {
    new MapTables(map, new UndefinedValue(job.undefined()))
        .writeStandIns(volume, piece -> output.write(table(), piece));
    if (hasGrid()) {
      float[] values = map.values(volume);
      IntPredicate marked = map.onStandIns(volume);
      IntToDoubleFunction mark = pick -> marked.test(pick) ? 1 : 0;
      MapFile.writeIrap(
          map,
          pick -> Float.isFinite(values[pick]) ? mark.applyAsDouble(pick) : Double.NaN,
          piece -> output.write(grid(), piece));
    }
  }

  private boolean hasGrid() {
    return job.mapFormats().contains(MapFormat.IRAP);
  }

  private String table() {
    return stem() + "txt";
  }

  private String grid() {
    return stem() + MapFormat.IRAP.word();
  }

  private String stem() {
    return volume.stem() + "." + MapTables.label(map) + ".stand-ins.";
  }
}
