package org.avoj.batch;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.avoj.api.BadInputException;
import org.avoj.api.Catalog;
import org.avoj.api.WaveMode;
import org.avoj.batch.engine.Listener;
import org.avoj.batch.engine.LocalEngine;
import org.avoj.batch.job.JobDocument;
import org.avoj.batch.job.JsonInput;
import org.avoj.batch.job.StackFile;
import org.avoj.batch.run.JobRunner;
import org.avoj.signal.Range;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.setting.JobKey;
import org.avoj.volumes.segy.TestSegy;
import org.avoj.volumes.segy.WrittenSegy;
import org.junit.jupiter.api.io.TempDir;

/** A test that runs jobs on files in a folder of its own. */
public abstract class InJobFolder {
  @TempDir protected Path folder;
  private final List<Finding> findings = new ArrayList<>();

  protected Path out() {
    return folder.resolve("out");
  }

  protected Path file(String name, String text) {
    try {
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes a PP stack, and gives its entry in a job. */
  protected JsonObject pp(int angle, TestSegy stack) {
    return StackFile.json(
        WaveMode.PP, new Range(angle, angle), stack.write(folder.resolve("pp" + angle + ".sgy")));
  }

  /** Impedance J at 30°, with NaN for undefined and no report. */
  protected JobDocument job(JsonObject... stacks) {
    return JobDocument.empty()
        .set(JobKey.STACKS, stacks.length == 0 ? null : List.of(stacks))
        .set(JobKey.ATTRIBUTES, List.of("impedance-j"))
        .set(JobKey.UNDEFINED, "nan")
        .set(JobKey.REPORT, false)
        .set(JobKey.OVERWRITE, true)
        .set(JobKey.OUT, out());
  }

  /** Runs a job, and gives all that the user was told. */
  protected String run(JobDocument job) {
    new JobRunner(Catalog.load(), new LocalEngine(), newListener()).run(job);
    return told();
  }

  protected Listener newListener() {
    findings.clear();
    return new Listener() {
      @Override
      public void tell(Finding finding) {
        findings.add(finding);
      }
    };
  }

  /** All that the last listener heard. */
  protected String told() {
    return findings.stream()
        .map(finding -> finding.severity() + " " + finding.text())
        .collect(Collectors.joining("\n"));
  }

  protected WrittenSegy j(JobDocument job) {
    run(job);
    return result("impedance-j");
  }

  protected WrittenSegy result(String stem) {
    return WrittenSegy.read(out().resolve(stem + ".sgy"));
  }

  protected void assertRefused(JobDocument job, String... words) {
    assertThatThrownBy(() -> run(job))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(words);
  }

  /** The number at a path such as "results.stacks.0.scale" of a JSON file. */
  protected static double numberIn(Path file, String path) {
    JsonElement found = JsonInput.read(file);
    for (String step : path.split("\\.")) {
      found =
          found.isJsonArray()
              ? found.getAsJsonArray().get(Integer.parseInt(step))
              : found.getAsJsonObject().get(step);
    }
    return found.getAsDouble();
  }

  protected double recorded(String path) {
    return numberIn(out().resolve("run.json"), path);
  }

  protected static float jOf(double r) {
    return (float) ((1 - r) / (1 + r));
  }
}
