package org.avoj.batch.well;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.avoj.api.internal.Words.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.avoj.analysis.well.WellCode;
import org.avoj.signal.Range;
import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.well.WellLog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LogFileTest {
  @TempDir Path folder;

  private List<Code> filling(Range depths) throws IOException {
    return filled(depths).findings().all().stream().map(Finding::code).toList();
  }

  /** 1,000 ms of sonic, with density over its first tenth. */
  private WellLog filled(Range depths) throws IOException {
    String rows =
        IntStream.range(0, 1500)
            .mapToObj(
                k ->
                    format(
                        "%d,%d,%d,%s%n",
                        1000 + k, 3000 + k % 7, 1500 + k % 5, k < 150 ? "2.3" + k % 3 : ""))
            .collect(joining());
    Path log = Files.writeString(folder.resolve("log.csv"), "DEPTH (m),VP,VS,RHO\n" + rows);
    return LogFile.readAll(List.of(new LogFile(log, Map.of(), depths)), true, true).get(0);
  }

  @Test
  void theSonicBeyondTheFilledPartIsKept() throws IOException {
    WellLog log = filled(Range.ALL);

    assertThat(log.samples()).hasSize(1500);
    assertThat(log.top()).isEqualTo(1000);
    // 500 ms at 3,003 m/s.
    assertThat(log.base()).isBetween(1749.0, 1752.0);
  }

  @Test
  void aLogIsFilledOnlyNearItsDensityUnlessTheUserChoosesTheDepths() throws IOException {
    assertThat(filling(Range.ALL)).contains(WellCode.FILL_SHORTENED);
    assertThat(filling(new Range(1000, 2500))).doesNotContain(WellCode.FILL_SHORTENED);
  }
}
