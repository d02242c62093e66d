package org.avoj.viewer;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.avoj.analysis.condition.PreparedSurvey;
import org.avoj.api.AngleStack;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.survey.stack.SurveyReader;

/** Conditioned traces, kept so that a change of parameter reads no file. */
final class CachedSource {
  private static final long MAX_SAMPLES = 32 << 20;

  private final PreparedSurvey prepared;
  private final SurveyReader reader;
  private final Map<Position, float[][]> cache = new LinkedHashMap<>(16, 0.75f, true);

  CachedSource(PreparedSurvey prepared) {
    this.prepared = prepared;
    reader = prepared.newReader();
  }

  List<AngleStack> stacks() {
    return prepared.stacks();
  }

  Sampling sampling() {
    return prepared.survey().sampling();
  }

  /** A trace of each stack, undefined outside the survey. The arrays must not be changed. */
  float[][] traces(Position position) {
    if ((long) cache.size() * stacks().size() * sampling().count() > MAX_SAMPLES) {
      cache.remove(cache.keySet().iterator().next());
    }
    return cache.computeIfAbsent(
        position, at -> Stream.of(reader.read(at)).map(float[]::clone).toArray(float[][]::new));
  }
}
