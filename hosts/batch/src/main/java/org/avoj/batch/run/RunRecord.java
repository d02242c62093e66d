package org.avoj.batch.run;

import static org.avoj.api.internal.Words.rounded;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.avoj.api.BadInputException;
import org.avoj.batch.engine.StaleResults;
import org.avoj.batch.job.AttributeSpec;
import org.avoj.batch.job.Fields;
import org.avoj.batch.job.JobDocument;
import org.avoj.batch.job.JsonInput;
import org.avoj.batch.job.Scaling;
import org.avoj.report.Json;
import org.avoj.report.run.RunJson;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.setting.JobKey;

/** Writes the record of a run, and compares a run with the records of earlier ones. */
record RunRecord(RunPlan plan, Path folder) {
  /** Lists the results of earlier runs that stayed, so that the next run still knows them. */
  private static final String STALE_FILES = "staleFiles";

  /** The job, with every default spelt out, and what came of it. It can be run again as a job. */
  String text(JobDocument document, JsonObject results, StaleResults stale) {
    List<JsonObject> attributes =
        plan.calculation().instances().stream()
            .map(p -> AttributeSpec.of(p.descriptor().id(), p.name(), p.settings()).json())
            .toList();
    JsonObject json =
        document
            .copy()
            .set(JobKey.ATTRIBUTES, attributes)
            .set(JobKey.FORMAT, plan.volumeFormat().word())
            .savedIn(folder);
    if (!stale.names().isEmpty()) {
      JsonArray names = new JsonArray();
      stale.names().forEach(names::add);
      results.add(STALE_FILES, names);
    }
    json.add(JobKey.RESULTS.key(), results);
    return Json.text(json);
  }

  /** A warning, if the job is a record whose calibration or stacks now give other scales. */
  Optional<Finding> changedScales() {
    if (plan.job().input().scaling() instanceof Scaling.Given) {
      return Optional.empty();
    }
    List<String> now =
        plan.calculation().prepared().stacks().stream().map(s -> rounded(s.scale(), 4)).toList();
    List<String> then =
        plan.job().file().stream()
            .flatMap(file -> resultsIn(file).objects("stacks").stream())
            .flatMap(stack -> stack.number("scale").stream())
            .map(scale -> rounded(scale, 4))
            .toList();
    return then.isEmpty() || then.equals(now)
        ? Optional.empty()
        : Optional.of(
            RecordCode.RECORD_SCALES_CHANGED.warning(
                "The recorded run had the scales %s, and this one has %s, so its results will"
                    + " differ.",
                String.join(",", then), String.join(",", now)));
  }

  /** The results in the folder that these new files will not replace. */
  StaleResults staleResults(List<String> coming) {
    List<String> recorded = recordedFiles();
    List<String> known = Stream.concat(recorded.stream(), coming.stream()).toList();
    return StaleResults.in(
        folder, coming, name -> recorded.contains(name) || SavedMaps.isSavedWith(name, known));
  }

  /** The files that the folder's record lists. A damaged record lists none. */
  private List<String> recordedFiles() {
    try {
      Fields results = resultsIn(folder.resolve(RunJson.FILE));
      return Stream.concat(
              results.objects("attributes").stream()
                  .flatMap(attribute -> attribute.objects("outputs").stream())
                  .flatMap(output -> output.text("file").stream()),
              results.texts(STALE_FILES).stream())
          .toList();
    } catch (BadInputException noRecord) {
      return List.of();
    }
  }

  private static Fields resultsIn(Path record) {
    return new Fields(JsonInput.read(record), record + ": ").object(JobKey.RESULTS.key());
  }
}
