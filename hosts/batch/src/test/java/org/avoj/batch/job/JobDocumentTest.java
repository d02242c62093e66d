package org.avoj.batch.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.avoj.api.BadInputException;
import org.avoj.batch.InJobFolder;
import org.avoj.survey.setting.JobKey;
import org.avoj.volumes.segy.TestSegy;
import org.avoj.volumes.segy.WrittenSegy;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JobDocumentTest extends InJobFolder {
  private static final String JOB =
      """
      {
        "stacks": [{"angle": 45, "file": "far stack.sgy", "interval": 8}],
        "attributes": ["%s:VPVS=1.9"],
        "out": "out"
      }
      """;

  @BeforeEach
  void writeStack() {
    TestSegy.stack(1).write(folder.resolve("far stack.sgy"));
  }

  private void assertUnreadable(String text, String... words) {
    assertThatThrownBy(() -> JobDocument.read(file("job.json", text)).parse())
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(words);
  }

  @Test
  void aUrlIsNotTakenForAPathBesideTheJob() {
    assertUnreadable(
        JOB.formatted("lambda-ratio").replace("far stack", "s3a://survey/far"),
        "s3a://survey/far.sgy",
        "opens no URL");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true,λ-ratio",
    "UTF-16LE,true,LAMBDA-RATIO",
    "UTF-16BE,true,Λ-Ratio",
    "UTF-16LE,false,λ-ratio",
    "ISO-8859-1,false,Lambda-Ratio"
  })
  void aJobGivesTheSameResultHoweverItWasSaved(Charset charset, boolean mark, String id)
      throws IOException {
    Path job = file("job.json", JOB.formatted("lambda-ratio"));
    run(JobDocument.read(job));
    WrittenSegy clean = result("lambda-ratio");
    Files.writeString(
        job, (mark ? "\uFEFF" : "") + JOB.formatted(id).replace("\n", "\r\n"), charset);
    run(JobDocument.read(job).set(JobKey.OVERWRITE, true));
    assertThat(result("lambda-ratio")).isEqualTo(clean);
  }

  @Test
  void aKeyThatIsSetOverridesAStacksOwn() {
    run(JobDocument.read(file("job.json", JOB.formatted("lambda-ratio"))).set(JobKey.INTERVAL, 2));
    assertThat(result("lambda-ratio").shortAt(0, 117)).isEqualTo(2000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{\"atributes\": []}|Did you mean 'attributes'",
        "{\"version\": 9}|newer avoj",
        "{\"out\": 1, \"out\": 2}|second time",
        "[1]|line 1",
        "{\"stacks\": [{\"angel\": 5}]}|Did you mean 'angle'",
        "{\"stacks\": [3]}|objects",
        "{\"threads\": \"many\"}|a number",
        "{\"out\": {}}|text or a number",
        "{\"out\": \"a\"|ends too early"
      })
  void aFaultyJobIsRefusedWithItsCause(String text, String words) {
    assertUnreadable(text, "job.json", words);
  }

  @Test
  void aSyntaxErrorGivesLineAndColumn() {
    assertUnreadable("{\n  \"out\": \"a\"\n  \"threads\": 2\n}", "line 3, column 4");
  }

  @Test
  void aHugeOrDeepJobIsRefused() {
    assertUnreadable("{" + " ".repeat(16 << 20) + "}", "16 MB");
    assertUnreadable("{\"out\":" + "[".repeat(500_000), "32 levels");
  }
}
