package org.avoj.opendtect;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.avoj.api.internal.Words.format;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Plays OpendTect's side of the protocol.
 *
 * @param launcher the words that a launcher passes ahead of OpendTect's
 */
record SimulatedOpendTect(List<String> launcher) {
  /** How a release encodes its argument and its survey header. */
  enum Release {
    PLAIN_6_4,
    ENCODED_6_6,
    SURVEY_KEYS_7_0_5,
    LONG_HEADER_7_0_9
  }

  /** For each request, a trace of each output; and the lines that went to the log. */
  record Reply(List<float[][]> outputs, List<String> log) {}

  /** Where the first wanted sample lies, and how many samples the computable range has. */
  record Place(int z, int crossline, int rangeLength) {
    static final Place ORIGIN = new Place(0, 1, 77);
  }

  /** All that a launcher gives back. */
  record Ending(int code, ByteBuffer out, List<String> log) {}

  static SimulatedOpendTect of(Installation installation) {
    List<String> words = installation.arguments();
    return new SimulatedOpendTect(words.subList(1, words.size()));
  }

  JsonObject describe() {
    Ending ending = start(new byte[0], "-g");
    String form = StandardCharsets.ISO_8859_1.decode(ending.out()).toString();
    assertThat(ending.log()).isEmpty();
    assertThat(ending.code()).isZero();
    assertThat(form).matches("[ -~&&[^%\\\\]]+\n");
    return JsonParser.parseString(form).getAsJsonObject();
  }

  /** The form as a user has filled it in. */
  JsonObject form(Map<String, ?> entries) {
    JsonObject form = describe();
    entries.forEach(
        (field, value) -> form.getAsJsonObject(field).add("Value", new Gson().toJsonTree(value)));
    return form;
  }

  /** Each request is a whole trace of each input, and all have one length. */
  Reply compute(Release release, JsonObject form, List<float[][]> requests) {
    return compute(release, form, Place.ORIGIN, requests.get(0)[0].length, requests);
  }

  /** Asks for some samples of traces that start at time zero. */
  Reply compute(Release release, JsonObject form, Place place, int count, List<float[][]> traces) {
    Ending ending = exchange(release, form, place, count, traces);
    assertThat(ending.code()).as("%s", ending.log()).isZero();

    FloatBuffer received = ending.out().asFloatBuffer();
    float[] skipped = new float[margin(form)];
    float[][][] replies = new float[traces.size()][form.getAsJsonArray("Output").size()][count];
    for (float[][] reply : replies) {
      for (float[] output : reply) {
        received.get(skipped).get(output).get(skipped);
      }
    }
    assertThat(received.remaining()).isZero();
    return new Reply(List.of(replies), ending.log());
  }

  Ending exchange(
      Release release, JsonObject form, Place place, int count, List<float[][]> traces) {
    int margin = margin(form);
    Turns turns =
        new Turns(
            surveyHeader(release, form, place),
            traces.stream().map(inputs -> request(inputs, place, count, margin)).toList(),
            4 * form.getAsJsonArray("Output").size() * (count + 2 * margin));
    return start(turns, turns.replies, "-c", argument(release, form));
  }

  private static int margin(JsonObject form) {
    return form.getAsJsonObject("ZSampMargin").getAsJsonArray("Value").get(1).getAsInt();
  }

  Ending start(byte[] input, String... arguments) {
    return start(new ByteArrayInputStream(input), new Pipe(), arguments);
  }

  private Ending start(InputStream in, Pipe out, String... arguments) {
    List<String> words = Stream.concat(launcher.stream(), Stream.of(arguments)).toList();
    List<String> log = new ArrayList<>();
    int code =
        ExternalAttribute.serve(
            words,
            in,
            out,
            line -> {
              if (!out.isClosed) {
                log.add(line);
              }
            });
    return new Ending(code, ByteBuffer.wrap(out.toByteArray()).order(ByteOrder.nativeOrder()), log);
  }

  /** The cubes are named as the inputs, unless the form has InputNames. */
  static String argument(Release release, JsonObject form) {
    if (release == Release.PLAIN_6_4) {
      return "\"" + form + "\"";
    }
    JsonObject sent = form.deepCopy();
    if (release != Release.ENCODED_6_6) {
      sent.addProperty("Survey", "MANGLED");
      sent.addProperty("SurveyDiskLocation", "/data");
      sent.remove("InputNames");
      sent.add("InputNames", form.get(form.has("InputNames") ? "InputNames" : "Inputs"));
    }
    return sent.toString()
        .chars()
        .mapToObj(c -> Character.isLetterOrDigit(c) ? Character.toString(c) : format("%%%02X", c))
        .collect(joining())
        .replace("MANGLED", "Troms%3*%22");
  }

  /** One trace at a time, sampled at 4 ms. */
  static byte[] surveyHeader(Release release, JsonObject form, Place place) {
    int inputs = form.getAsJsonArray("Inputs").size();
    int outputs = form.getAsJsonArray("Output").size();
    ByteBuffer header = buffer(44).putInt(1).putInt(inputs).putInt(outputs).putInt(1).putInt(1);
    header.putFloat(0.004f).putFloat(25).putFloat(25).putFloat(1000).putFloat(1e6f);
    return Arrays.copyOf(
        header.putInt(place.rangeLength()).array(), release == Release.LONG_HEADER_7_0_9 ? 44 : 40);
  }

  /** What lies beyond the traces, or is undefined in them, is sent as zero. */
  static byte[] request(float[][] traces, Place place, int count, int margin) {
    int n = count + 2 * margin;
    ByteBuffer request = buffer(16 + 4 * n * traces.length);
    request.putInt(n).putInt(place.z()).putInt(1).putInt(place.crossline());
    for (float[] trace : traces) {
      for (int i = place.z() - margin; i < place.z() + count + margin; i++) {
        request.putFloat(i < 0 || i >= trace.length || Float.isNaN(trace[i]) ? 0 : trace[i]);
      }
    }
    return request.array();
  }

  private static ByteBuffer buffer(int bytes) {
    return ByteBuffer.allocate(bytes).order(ByteOrder.nativeOrder());
  }

  /** Once it closes, OpendTect kills the launcher, and nothing more reaches the log. */
  private static final class Pipe extends ByteArrayOutputStream {
    private boolean isClosed;

    @Override
    public void close() {
      isClosed = true;
    }
  }

  /** Sends a request only when the last has its whole reply, and fails a read that would hang. */
  private static final class Turns extends InputStream {
    private final Pipe replies = new Pipe();
    private final List<byte[]> requests;
    private final int replyBytes;
    private ByteArrayInputStream sending;
    private int sent;

    Turns(byte[] header, List<byte[]> requests, int replyBytes) {
      this.requests = requests;
      this.replyBytes = replyBytes;
      sending = new ByteArrayInputStream(header);
    }

    @Override
    public int available() {
      if (sending.available() == 0 && sent < requests.size() && isAnswered()) {
        sending = new ByteArrayInputStream(requests.get(sent++));
      }
      return sending.available();
    }

    @Override
    public int read(byte[] bytes, int offset, int length) {
      assertThat(available() > 0 || isAnswered()).as("each side waits for the other").isTrue();
      return sending.read(bytes, offset, length);
    }

    @Override
    public int read() {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    private boolean isAnswered() {
      return replies.size() == sent * replyBytes;
    }
  }
}
