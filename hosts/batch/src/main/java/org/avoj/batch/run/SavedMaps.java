package org.avoj.batch.run;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.avoj.analysis.attribute.AttributeInstance;
import org.avoj.analysis.map.HorizonMap;
import org.avoj.batch.engine.OutputFolder;
import org.avoj.batch.job.Job;
import org.avoj.batch.job.MapFormat;
import org.avoj.report.plot.Pictures;
import org.avoj.report.run.MapPlots;
import org.avoj.report.run.MapTables;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.RefusalException;

/**
 * The pictures and grids that a job asks for, of each output along a horizon and of the horizon.
 */
record SavedMaps(Job job, List<HorizonMap> maps) {
  private static final String STRUCTURE = "structure";

  /** The name of a saved file: what it shows, on which horizon, and its form. */
  private static final Pattern NAME =
      Pattern.compile("(.+?)(\\.[^.]+)(\\.stand-ins\\.(txt|irap)|\\.(png|svg|irap))");

  /** The most that a picture takes, and that a node of a grid and a line of a table do. */
  private static final long PICTURE_BYTES = 4 << 20;

  private static final long NODE_BYTES = 16;
  private static final long LINE_BYTES = 64;

  /** Refuses, before any work is done, what cannot be drawn or saved. */
  void check() {
    boolean isAsked =
        !job.mapFormats().isEmpty() || job.saveStandIns() || !job.colourRanges().byName().isEmpty();
    if (maps.isEmpty() && isAsked) {
      throw new RefusalException(
          "%s and %s are for maps, and this run makes none. Add %s or %s.",
          JobKey.SAVE_MAPS, JobKey.COLOUR_RANGE, JobKey.HORIZON.is("FILE"), JobKey.SLICE.is("MS"));
    }
    for (HorizonMap map : maps) {
      job.colourRanges().check(map.calculation().volumes());
      if (job.mapFormats().contains(MapFormat.IRAP)) {
        MapFile.rectangularGrid(map);
      }
    }
    if (job.mapFormats().contains(MapFormat.PNG) && !Pictures.canWriteText()) {
      throw new RefusalException(
          "%s needs a font, and Java can load none here. Install fontconfig and a font"
              + " such as DejaVu, unset a DISPLAY that cannot be reached, or use %s,"
              + " which needs no font.",
          JobKey.SAVE_MAPS.is("png"), JobKey.SAVE_MAPS.is("svg"));
    }
  }

  /** Whether a file is one that can be saved with the table of a map, among some results. */
  static boolean isSavedWith(String name, List<String> results) {
    Matcher parts = NAME.matcher(name);
    if (!parts.matches()) {
      return false;
    }
    String ending = parts.group(2) + ".txt";
    return name.startsWith(STRUCTURE + ".")
        ? results.stream().anyMatch(result -> result.endsWith(ending))
        : results.contains(parts.group(1) + ending);
  }

  Stream<String> fileNames() {
    return Stream.concat(mapNames(), standIns().flatMap(StandInFiles::names));
  }

  private Stream<StandInFiles> standIns() {
    return maps.stream()
        .filter(any -> job.saveStandIns())
        .flatMap(
            map ->
                map.calculation().volumes().stream()
                    .map(volume -> new StandInFiles(job, map, volume)));
  }

  private Stream<String> mapNames() {
    return maps.stream()
        .flatMap(
            map ->
                Stream.concat(
                        map.calculation().volumes().stream().map(AttributeInstance.Volume::stem),
                        Stream.of(STRUCTURE).filter(any -> !map.surface().isSlice()))
                    .flatMap(
                        stem ->
                            job.mapFormats().stream().map(format -> fileName(stem, map, format))));
  }

  /** Roughly the room that the files need. */
  long bytes() {
    long picks = maps.stream().mapToLong(HorizonMap::size).max().orElse(0);
    long nodes =
        job.mapFormats().contains(MapFormat.IRAP)
            ? maps.stream().mapToLong(MapFile::nodes).max().orElse(0)
            : 0;
    long table = job.saveStandIns() ? LINE_BYTES * picks : 0;
    return fileNames().count() * Math.max(PICTURE_BYTES, Math.max(table, NODE_BYTES * nodes));
  }

  /** Writes the files, once the maps are filled. */
  void write(OutputFolder output) {
    standIns().forEach(files -> files.write(output));
    for (HorizonMap map : job.mapFormats().isEmpty() ? List.<HorizonMap>of() : maps) {
      MapPlots plots = new MapPlots(map, job.colourRanges());
      for (AttributeInstance.Volume volume : map.calculation().volumes()) {
        float[] values = map.values(volume);
        write(output, volume.stem(), new MapFile(map, plots.of(volume), pick -> values[pick]));
      }
      if (!map.surface().isSlice()) {
        write(output, STRUCTURE, new MapFile(map, plots.structure(), pick -> map.times()[pick]));
      }
    }
  }

  private void write(OutputFolder output, String stem, MapFile file) {
    job.mapFormats()
        .forEach(format -> file.write(output, fileName(stem, file.map(), format), format));
  }

  private static String fileName(String stem, HorizonMap map, MapFormat format) {
    return stem + "." + MapTables.label(map) + "." + format.word();
  }
}
