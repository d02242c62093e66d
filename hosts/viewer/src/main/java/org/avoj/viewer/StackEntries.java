package org.avoj.viewer;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.stream.Stream;
import org.avoj.api.BadInputException;
import org.avoj.api.WaveMode;
import org.avoj.batch.job.JobDocument;
import org.avoj.batch.job.StackFile;
import org.avoj.report.Json;
import org.avoj.survey.setting.JobKey;

/**
 * What was typed to open stacks.
 *
 * @param stacks for each, its file, its mode, and its angles with any azimuth
 */
record StackEntries(List<List<String>> stacks, String scale, String horizon) {
  static final StackEntries NONE = new StackEntries(List.of(), "", "");

  /** Sets in a job what differs from the entries that it stands for. */
  JobDocument applyTo(JobDocument job, StackEntries before) {
    if (stacks.isEmpty()) {
      throw new BadInputException(
          "No stacks were given. Press 'Add stacks...' and choose their files.");
    }
    if (stacks.size() == 1 && stacks.get(0).get(2).isEmpty()) {
      job.set(JobKey.GATHERS, before.stacks.isEmpty() ? stacks.get(0).get(0) : null);
    } else if (before.stacks.isEmpty()) {
      job.set(JobKey.STACKS, stacks.stream().map(StackEntries::stack).toList());
    }
    if (!scale.equals(before.scale)) {
      job.remove(JobKey.SCALE).remove(JobKey.CALIBRATION);
      job.set(
          scale.endsWith(".json") ? JobKey.CALIBRATION : JobKey.SCALE,
          scale.isEmpty() ? null : scale);
    }
    if (!horizon.equals(before.horizon)) {
      job.withoutHorizon().set(JobKey.HORIZON, horizon.isEmpty() ? null : horizon);
      Stream.of(
              JobKey.SNAP, JobKey.SNAP_ON, JobKey.EXTRACT, JobKey.EXTRACT_WINDOW, JobKey.MAPS_ONLY)
          .forEach(job::remove);
    }
    return job;
  }

  private static JsonObject stack(List<String> row) {
    String angles =
        StackFile.parse(row.get(0), WaveMode.PP, row.get(2), "The angle of " + row.get(0))
            .angleText();
    return Json.object("file", row.get(0), "mode", row.get(1), "angle", angles);
  }
}
