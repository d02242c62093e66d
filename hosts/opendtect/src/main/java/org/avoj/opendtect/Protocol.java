package org.avoj.opendtect;

import static org.avoj.api.internal.Words.counted;
import static org.avoj.api.internal.Words.format;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.avoj.api.BadInputException;
import org.avoj.api.Position;
import org.avoj.opendtect.SurveyHeader.Size;
import org.jspecify.annotations.Nullable;

/**
 * The binary exchange: a survey header, then requests and replies until the input ends. It never
 * leaves a request unanswered, since OpendTect would take what is in its buffer for a result.
 */
final class Protocol {
  private static final float UNDEFINED = 1e30f;

  private final LookAheadInput in;
  private final OutputStream out;
  private final Consumer<String> log;

  Protocol(InputStream in, OutputStream out, Consumer<String> log) {
    this.in = new LookAheadInput(in);
    this.out = out;
    this.log = log;
  }

  void hold(Supplier<Installation> installed, Entries entries) throws IOException {
    try {
      SurveyHeader survey = SurveyHeader.of(in.read(SurveyHeader.BYTES));
      Computation computation = prepare(installed, entries, survey);
      in.read(headerSize(survey, entries).extraBytes);
      while (true) {
        reply(results(computation, nextRequest(survey), survey.outputs()));
      }
    } catch (EOFException finished) {
      // No message ends the exchange.
    }
  }

  private Size headerSize(SurveyHeader survey, Entries entries) throws IOException {
    if (!entries.namesInputs()) {
      return Size.SHORT;
    }
    Optional<Size> chosen = Form.headerSize(entries);
    Optional<Size> found = new HeaderProbe(in, survey).size(chosen);
    if (found.isEmpty()) {
      // The short header's reading asks for the longer reply, which serves both.
      reply(undefined(survey.outputs(), nextRequest(survey).length()));
      throw new IOException(
          "its first request does not show the release of WMPlugins. Add 1 to the Z Window, and it"
              + " will");
    }
    if (chosen.isPresent() && !chosen.equals(found)) {
      log.accept(
          format(
              "The field '%s' means the release of WMPlugins, which is %s. The choice is ignored;"
                  + " choose 'detect'.",
              Form.HEADER_FIELD, found.get().releases));
    }
    return found.get();
  }

  private Request nextRequest(SurveyHeader survey) throws IOException {
    ByteBuffer header = in.read(SurveyHeader.REQUEST_HEADER_BYTES);
    int samples = header.getInt(0);
    if (!survey.allows(samples)) {
      throw new IOException(
          "its data follow no known release of WMPlugins. Use one that docs/opendtect.md lists, or"
              + " 'avoj run'");
    }
    FloatBuffer data = in.read(survey.sampleBytes(samples)).asFloatBuffer();
    float[][] centre = new float[survey.inputs()][samples];
    for (int s = 0; s < centre.length; s++) {
      data.get((s * survey.traces() + survey.traces() / 2) * samples, centre[s]);
    }
    return new Request(
        new Position(header.getInt(8), header.getInt(12)), header.getInt(4), withoutMarks(centre));
  }

  private @Nullable Computation prepare(
      Supplier<Installation> installed, Entries entries, SurveyHeader survey) {
    try {
      Installation installation = installed.get();
      if (survey.inputs() != installation.stacks().size()
          || survey.outputs() > installation.outputs().size()) {
        throw new BadInputException(
            format(
                "OpendTect sends %s and wants %s, which this launcher does not have. Define the"
                    + " attribute again.",
                counted(survey.inputs(), "input"), counted(survey.outputs(), "output")));
      }
      return new Computation(installation, entries, survey, log);
    } catch (RuntimeException e) {
      report(e);
      return null;
    }
  }

  private float[][] results(@Nullable Computation computation, Request request, int outputs) {
    float[][] results =
        undefined(computation == null ? outputs : computation.outputCount(), request.length());
    try {
      if (computation != null) {
        computation.compute(request, results);
      }
      return Arrays.copyOf(results, outputs);
    } catch (RuntimeException e) {
      report(e);
      return undefined(outputs, request.length());
    }
  }

  private void report(RuntimeException e) {
    log.accept(
        (e instanceof BadInputException ? e.getMessage() : "The attribute failed: " + e + ".")
            + " The result is undefined.");
  }

  private void reply(float[][] results) throws IOException {
    ByteBuffer reply =
        ByteBuffer.allocate(Float.BYTES * results.length * results[0].length)
            .order(ByteOrder.nativeOrder());
    for (float[] result : results) {
      for (float value : result) {
        reply.putFloat(Float.isFinite(value) ? value : UNDEFINED);
      }
    }
    out.write(reply.array());
    out.flush();
  }

  private static float[][] withoutMarks(float[][] traces) {
    for (float[] trace : traces) {
      for (int i = 0; i < trace.length; i++) {
        trace[i] = Math.abs(trace[i]) < 0.99f * UNDEFINED ? trace[i] : Float.NaN;
      }
    }
    return traces;
  }

  private static float[][] undefined(int count, int samples) {
    float[][] traces = new float[count][samples];
    for (float[] trace : traces) {
      Arrays.fill(trace, Float.NaN);
    }
    return traces;
  }
}
