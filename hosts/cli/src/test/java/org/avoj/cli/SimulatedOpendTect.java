package org.avoj.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Starts a real launcher as OpendTect does, with a wiped environment. */
record SimulatedOpendTect(Path launcher) {
  /** The samples that are wanted, without their margins. */
  record Stretch(int first, int count) {}

  JsonObject describe() throws Exception {
    Avoj.Outcome outcome = Avoj.finish(start("-g"));
    assertThat(outcome.err()).isEmpty();
    return outcome.json();
  }

  /** Asks for the first output of one whole trace. */
  float[] compute(JsonObject form, float[][] traces) throws Exception {
    return compute(form, traces, List.of(new Stretch(0, traces[0].length))).get(0)[0];
  }

  /** All outputs of each stretch of a trace at 4 ms. It takes each reply before it sends more. */
  List<float[][]> compute(JsonObject form, float[][] traces, List<Stretch> stretches)
      throws Exception {
    return compute(form, traces, stretches, "");
  }

  /** All outputs of each stretch, from a launcher whose whole log must match a pattern. */
  List<float[][]> compute(JsonObject form, float[][] traces, List<Stretch> stretches, String log)
      throws Exception {
    int margin = (int) Avoj.number(form, "ZSampMargin.Value.1");
    int outputs = form.getAsJsonArray("Output").size();
    ByteBuffer survey = ByteBuffer.allocate(40).order(ByteOrder.nativeOrder());
    survey.asIntBuffer().put(new int[] {1, traces.length, outputs, 1, 1});
    survey.asFloatBuffer().put(5, new float[] {0.004f, 25, 25, 1000, 1e6f});
    Process child = start("-c", form.toString());
    child.getOutputStream().write(survey.array());
    List<float[][]> replies = new ArrayList<>();
    for (Stretch stretch : stretches) {
      child.getOutputStream().write(request(traces, stretch, margin));
      child.getOutputStream().flush();
      float[][] reply = new float[outputs][stretch.count()];
      for (float[] output : reply) {
        ByteBuffer.wrap(child.getInputStream().readNBytes(4 * (stretch.count() + 2 * margin)))
            .order(survey.order())
            .asFloatBuffer()
            .get(margin, output);
      }
      replies.add(reply);
    }
    child.getOutputStream().close();
    Avoj.Outcome outcome = Avoj.finish(child).succeeds();
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).matches(log);
    return replies;
  }

  private static byte[] request(float[][] traces, Stretch stretch, int margin) {
    int n = stretch.count() + 2 * margin;
    ByteBuffer request =
        ByteBuffer.allocate(16 + 4 * n * traces.length).order(ByteOrder.nativeOrder());
    request.putInt(n).putInt(stretch.first()).putInt(1).putInt(1);
    for (float[] trace : traces) {
      IntStream.range(0, n)
          .map(i -> stretch.first() - margin + i)
          .forEach(i -> request.putFloat(i >= 0 && i < trace.length ? trace[i] : 0));
    }
    return request.array();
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
}
