package org.avoj.batch.well;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.avoj.formats.well.WellSelector;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.well.TimedWell;
import org.avoj.survey.well.WellLog;
import org.avoj.survey.well.Wellhead;

/**
 * The files of one well.
 *
 * @param given what the user says of the well, which overrides them
 */
public record WellFiles(
    LogFile log, Timing timeDepth, Optional<DeviationFile> deviation, Wellhead given) {
  /** Reads them, each checked against the others. */
  TimedWell read(Findings findings) {
    return read(log.read(), findings);
  }

  /** Reads the files that go with a log that {@link LogFile#readAll} gave. */
  TimedWell read(WellLog logged, Findings findings) {
    findings.include(log.path(), logged.findings());
    WellSelector selector = new WellSelector(logged, given);
    return timeDepth.read(selector, deviation.map(file -> file.read(selector, findings)), findings);
  }

  Stream<Path> paths() {
    return Stream.concat(
        Stream.concat(Stream.of(log.path()), timeDepth.paths()),
        deviation.map(DeviationFile::path).stream());
  }
}
