package org.avoj.batch.run;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.avoj.api.Catalog;
import org.avoj.batch.engine.Listener;
import org.avoj.batch.engine.LocalEngine;
import org.avoj.batch.job.JobDocument;
import org.avoj.report.Json;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.setting.JobKey;
import org.avoj.volumes.segy.TestSegy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InversionRecordTest {
  @TempDir Path folder;

  @Test
  void anInversionsResolutionAndFailuresGoIntoTheRecord() throws IOException {
    Path out = folder.resolve("out");
    List<Finding> told = new ArrayList<>();
    Listener listener =
        new Listener() {
          @Override
          public void tell(Finding finding) {
            told.add(finding);
          }
        };
    new JobRunner(Catalog.load(), new LocalEngine(), listener)
        .run(
            JobDocument.empty()
                .set(JobKey.STACKS, List.of(pp(10, 1), pp(20, 2), pp(30, 5)))
                .set(JobKey.ATTRIBUTES, List.of("svd-inversion", "zoeppritz-inversion:damping=0"))
                .set(JobKey.SCALE, 10)
                .set(JobKey.REPORT, false)
                .set(JobKey.OUT, out));

    assertThat(told).anyMatch(finding -> finding.text().contains("did not converge"));
    JsonArray attributes =
        JsonParser.parseString(Files.readString(out.resolve("run.json")))
            .getAsJsonObject()
            .getAsJsonObject("results")
            .getAsJsonArray("attributes");
    JsonObject diagnostics = attributes.get(0).getAsJsonObject().getAsJsonObject("diagnostics");
    assertThat(diagnostics.getAsJsonArray("resolution")).hasSize(9);
    JsonObject counts = attributes.get(1).getAsJsonObject().getAsJsonObject("counts");
    assertThat(counts.get("samples that did not converge").getAsLong()).isPositive();
  }

  private JsonObject pp(int angle, int seed) {
    return Json.object(
        "angle", angle, "file", TestSegy.stack(seed).write(folder.resolve(angle + ".sgy")));
  }
}
