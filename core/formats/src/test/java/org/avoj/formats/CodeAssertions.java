package org.avoj.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.function.Function;
import org.avoj.formats.text.TextFile;
import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.finding.Findings;

/** Checks when a finding is raised. */
public final class CodeAssertions {
  private CodeAssertions() {}

  /** Reads two texts, whose lines end at each bar. Only the first must raise the code. */
  public static void assertRaised(
      Code code, Function<TextFile, Findings> reader, String raising, String quiet) {
    assertThat(reader.apply(text(raising)).all()).extracting(Finding::code).contains(code);
    assertThat(reader.apply(text(quiet)).all()).extracting(Finding::code).doesNotContain(code);
  }

  /** A file whose lines end at each bar. */
  public static TextFile text(String lines) {
    return new TextFile(Path.of("input.txt"), lines.replace('|', '\n').lines().toList());
  }
}
