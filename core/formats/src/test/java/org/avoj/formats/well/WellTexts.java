package org.avoj.formats.well;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.avoj.formats.text.TextFile;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.well.Borehole;
import org.avoj.survey.well.WellLog;
import org.avoj.survey.well.WellName;
import org.avoj.survey.well.Wellhead;

/** Well data from text, for a log of 2000 m/s, in which a metre takes one two-way millisecond. */
abstract class WellTexts {
  static final WellLog LOG =
      new WellLog(
          Path.of("log"),
          Wellhead.UNKNOWN.named(new WellName("A-1")),
          IntStream.rangeClosed(1000, 1100)
              .mapToObj(depth -> new WellLog.Sample(depth, 2000, 1000, 2.2, false))
              .toList(),
          false,
          new Findings());
  static final WellSelector SELECTOR = new WellSelector(LOG, Wellhead.UNKNOWN);

  final Findings findings = new Findings();

  static TextFile text(String text) {
    return new TextFile(Path.of("well.txt"), text.lines().toList());
  }

  Borehole survey(String text) {
    return Deviation.read(text(text), SELECTOR, null, findings);
  }

  void assertWarned(String... words) {
    assertThat(findings.warnings()).singleElement().asString().contains(words);
  }
}
