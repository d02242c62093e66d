package org.avoj.analysis.track;

import java.util.List;
import org.avoj.analysis.condition.PreparedSurvey;
import org.avoj.api.Position;
import org.avoj.signal.Resampler;
import org.avoj.survey.stack.Probe;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.stack.SurveyReader;

/** Reads short stretches of one stack as conditioned. It serves one thread. */
final class TraceWindowReader {
  private static final int PROBED_TRACES = 200;

  private final int stack;
  private final int samples;
  private final SurveyReader reader;
  private final Probe probe;
  private final Resampler resampler;

  TraceWindowReader(PreparedSurvey prepared, int stack) {
    Survey survey = prepared.survey();
    this.stack = stack;
    samples = survey.sampling().count();
    reader = prepared.newReader(List.of(stack), 1);
    probe =
        new Probe(survey, new SurveyReader(survey, List.of(stack), 1, List.of()), PROBED_TRACES);
    resampler = new Resampler(samples);
  }

  /** A trace that is valid within a margin of an index, until the next call. */
  Resampler around(Position position, double index, int margin) {
    int from = (int) Math.max(0, Math.min(samples - 1, index - margin));
    int to = (int) Math.max(from + 1, Math.min(samples, index + margin + 2));
    return resampler.load(reader.read(position, from, to, probe)[stack], from, to);
  }
}
