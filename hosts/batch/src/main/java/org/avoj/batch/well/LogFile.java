package org.avoj.batch.well;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.avoj.analysis.fill.FilledLog;
import org.avoj.analysis.fill.LogFilling;
import org.avoj.analysis.fill.TieInterval;
import org.avoj.formats.text.Table;
import org.avoj.formats.well.Curve;
import org.avoj.formats.well.LogReader;
import org.avoj.report.well.FillingFindings;
import org.avoj.signal.Range;
import org.avoj.survey.well.WellLog;

/**
 * A well's log, and what the user says of it.
 *
 * @param curves {@code NAME[#N][:UNIT]} for the curves that are not to be searched for
 * @param depths those to use, in the log's own unit
 */
public record LogFile(Path path, Map<Curve, String> curves, Range depths) {
  /** As recorded, with any spikes. */
  WellLog read() {
    return read(false);
  }

  private WellLog read(boolean despike) {
    return LogReader.read(Table.read(path), curves, despike);
  }

  /** Reads the logs of several wells. If they are to be filled, each learns from all. */
  static List<WellLog> readAll(List<LogFile> files, boolean fill, boolean despike) {
    if (!fill) {
      return files.stream().map(file -> file.read(despike)).toList();
    }
    List<WellLog> whole = files.stream().map(file -> file.readPartial(despike)).toList();
    List<WellLog> parts =
        filled(
            IntStream.range(0, files.size())
                .mapToObj(w -> files.get(w).partToFill(whole.get(w)))
                .toList());
    // The sonic beyond the filled part still gives time.
    return IntStream.range(0, files.size())
        .mapToObj(w -> whole.get(w).spliced(parts.get(w)))
        .toList();
  }

  /** In whatever kind of depth the file has. */
  WellLog readRocks(boolean fill) {
    return readRocks(Table.read(path), fill);
  }

  /** From the file's table, for a caller that needs other curves of it too. */
  public WellLog readRocks(Table table, boolean fill) {
    return fill
        ? filled(List.of(LogReader.readPartialRocks(table, curves))).get(0)
        : LogReader.readRocks(table, curves);
  }

  private WellLog readPartial(boolean despike) {
    return LogReader.readPartial(Table.read(path), curves, despike);
  }

  /** Unless the user chose the depths, only those that are worth filling. */
  private WellLog partToFill(WellLog whole) {
    WellLog part = depths.equals(Range.ALL) ? TieInterval.of(whole) : whole;
    if (part.samples().size() < whole.samples().size()) {
      part.findings().add(FillingFindings.shortened(part));
    }
    return part;
  }

  private static List<WellLog> filled(List<WellLog> partial) {
    List<FilledLog> filled = LogFilling.of(partial);
    filled.forEach(one -> one.log().findings().addAll(FillingFindings.of(one)));
    return filled.stream().map(FilledLog::log).toList();
  }
}
