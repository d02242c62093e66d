package org.avoj.batch.well;

import java.nio.file.Path;
import org.avoj.formats.text.TextFile;
import org.avoj.formats.well.Deviation;
import org.avoj.formats.well.WellSelector;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.well.Borehole;
import org.jspecify.annotations.Nullable;

/**
 * A well's deviation survey.
 *
 * @param unit that of its depths, if it states none and they are not in the log's
 */
public record DeviationFile(Path path, @Nullable Unit unit) {
  Borehole read(WellSelector selector, Findings findings) {
    Findings own = new Findings();
    Borehole hole = Deviation.read(TextFile.read(path), selector, unit, own);
    findings.include(path, own);
    return hole;
  }
}
