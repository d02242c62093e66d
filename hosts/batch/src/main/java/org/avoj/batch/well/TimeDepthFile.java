package org.avoj.batch.well;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.avoj.formats.text.TextFile;
import org.avoj.formats.well.CheckshotChoices;
import org.avoj.formats.well.TimeDepth;
import org.avoj.formats.well.WellSelector;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.well.Borehole;
import org.avoj.survey.well.TimedWell;

/** A well's time-depth table, and what the user says of it. */
public record TimeDepthFile(Path path, CheckshotChoices choices) implements Timing {
  @Override
  public Stream<Path> paths() {
    return Stream.of(path);
  }

  @Override
  public TimedWell read(WellSelector selector, Optional<Borehole> surveyed, Findings findings) {
    Findings own = new Findings();
    TimedWell well = TimeDepth.read(TextFile.read(path), selector, surveyed, choices, own);
    findings.include(path, own);
    return well;
  }
}
