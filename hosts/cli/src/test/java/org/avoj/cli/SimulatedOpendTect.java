package org.avoj.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.avoj.api.internal.Words.format;

import com.google.gson.JsonObject;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.avoj.batch.job.Json;

/** Plays OpendTect's side of the protocol against a real launcher, with a wiped environment. */
record SimulatedOpendTect(Path launcher) {
  /** How a release encodes its argument and its survey header. */
  enum Release {
    PLAIN_6_4,
    ENCODED_6_6,
    SURVEY_KEYS_7_0_5,
    LONG_HEADER_7_0_9
  }

  /** For each request, a trace of each output; and what went to the log. */
  record Reply(List<float[][]> outputs, String log) {}

  JsonObject describe() throws Exception {
    Avoj.Outcome outcome = Avoj.finish(start("-g"));
    assertThat(outcome.err()).isEmpty();
    assertThat(outcome.out()).matches("[ -~&&[^%\\\\]]+\n");
    return outcome.json();
  }

  Reply compute(Release release, Map<String, Object> entries, List<float[][]> requests)
      throws Exception {
    JsonObject form = describe();
    entries.forEach((field, value) -> form.getAsJsonObject(field).add("Value", Json.of(value)));
    int margin = (int) Avoj.number(form, "ZSampMargin.Value.1");
    int outputs = form.getAsJsonArray("Output").size();
    Process child = start("-c", argument(release, form));
    ByteBuffer survey =
        buffer(44)
            .putInt(1)
            .putInt(form.getAsJsonArray("Inputs").size())
            .putInt(outputs)
            .putInt(1)
            .putInt(1)
            .putFloat(0.004f)
            .putFloat(25)
            .putFloat(25)
            .putFloat(1000)
            .putFloat(1e6f)
            .putInt(77);
    child
        .getOutputStream()
        .write(survey.array(), 0, release == Release.LONG_HEADER_7_0_9 ? 44 : 40);
    List<float[][]> replies = new ArrayList<>();
    for (float[][] traces : requests) {
      int n = traces[0].length + 2 * margin;
      ByteBuffer request =
          buffer(16 + 4 * n * traces.length).putInt(n).putInt(0).putInt(1).putInt(1);
      for (int s = 0; s < traces.length; s++) {
        request.asFloatBuffer().put(s * n + margin, traces[s]);
      }
      child.getOutputStream().write(request.array());
      child.getOutputStream().flush();
      FloatBuffer reply =
          buffer(4 * n * outputs)
              .put(0, child.getInputStream().readNBytes(4 * n * outputs))
              .asFloatBuffer();
      float[][] wanted = new float[outputs][traces[0].length];
      for (int o = 0; o < outputs; o++) {
        reply.get(o * n + margin, wanted[o]);
      }
      replies.add(wanted);
    }
    child.getOutputStream().close();
    Avoj.Outcome end = Avoj.finish(child).succeeds();
    assertThat(end.out()).isEmpty();
    return new Reply(replies, end.err());
  }

  private static String argument(Release release, JsonObject form) {
    if (release == Release.PLAIN_6_4) {
      return "\"" + form + "\"";
    }
    if (release != Release.ENCODED_6_6) {
      form.asMap()
          .putAll(
              Json.object(
                      "Survey",
                      "MANGLED",
                      "SurveyDiskLocation",
                      "/data",
                      "InputNames",
                      List.of("a"))
                  .asMap());
    }
    return form.toString()
        .chars()
        .mapToObj(c -> Character.isLetterOrDigit(c) ? Character.toString(c) : format("%%%02X", c))
        .collect(joining())
        .replace("MANGLED", "Troms%3*%22");
  }

  private Process start(String... arguments) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(
                Stream.concat(Stream.of("/bin/sh", launcher.toString()), Stream.of(arguments))
                    .toList())
            .directory(new File("/"));
    builder.environment().clear();
    return builder.start();
  }

  private static ByteBuffer buffer(int bytes) {
    return ByteBuffer.allocate(bytes).order(ByteOrder.nativeOrder());
  }
}
