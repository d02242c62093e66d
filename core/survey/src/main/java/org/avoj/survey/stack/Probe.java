package org.avoj.survey.stack;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.api.Position;
import org.avoj.signal.Amplitudes;
import org.avoj.signal.Range;
import org.avoj.signal.Spikes;
import org.avoj.signal.Subsample;

/**
 * Traces from all over a survey, held in memory to judge it by. The choice depends only on the
 * positions, not on the sort order or on the part of the survey that is computed. Spikes are left
 * out, as NaN, since a few would outweigh all else.
 */
public final class Probe {
  private static final int MAX_SAMPLES = 3_000_000;

  private final List<float[][]> gathers = new ArrayList<>();
  private final List<Amplitudes> amplitudes;
  private final int[] fadingTraces;
  private final List<Optional<Spikes>> spikes = new ArrayList<>();
  private final Set<Position> spiked = new LinkedHashSet<>();

  /** Reads the traces of up to so many positions. */
  public Probe(Survey survey, SurveyReader reader, int most) {
    this(survey, reader, most, survey.master().index().size(), survey.master().index()::positionAt);
  }

  /** Chooses among given positions, which are numbered from zero. */
  public Probe(
      Survey survey, SurveyReader reader, int most, int among, IntFunction<Position> positionAt) {
    int stacks = survey.stored().size();
    amplitudes = Stream.generate(Amplitudes::new).limit(stacks).toList();
    fadingTraces = new int[stacks];
    int positions = Math.max(2, Math.min(most, MAX_SAMPLES / stacks / survey.sampling().count()));
    List<Position> places =
        IntStream.of(Subsample.over(among, positions)).mapToObj(positionAt).toList();
    for (Position place : places) {
      float[][] gather = Stream.of(reader.read(place)).map(float[]::clone).toArray(float[][]::new);
      gathers.add(gather);
      for (int s = 0; s < stacks; s++) {

        fadingTraces[s] += reader.faded(s) > 0 ? 1 : 0;
      }
    }
    for (int s = 0; s < stacks; s++) {
      measure(s, places);
    }
  }

  private void measure(int stack, List<Position> places) {
    List<float[]> traces = gathers.stream().map(gather -> gather[stack]).toList();
    Optional<Spikes> learnt = Spikes.among(traces);
    spikes.add(learnt);
    for (int k = 0; k < traces.size(); k++) {
      if (learnt.isPresent() && learnt.get().blank(traces.get(k))) {
        spiked.add(places.get(k));
      }
      amplitudes.get(stack).add(traces.get(k));
    }
  }

  /** Has the survey's readers count spikes like this probe's, beginning with those that it met. */
  public void watchForSpikes(Survey survey) {
    for (int s = 0; s < spikes.size(); s++) {
      spikes.get(s).ifPresent(survey.badTraces(s)::watchFor);
    }
    spiked.forEach(new SurveyReader(survey)::read);
  }

  /** For each position, a trace of each stack. */
  public List<float[][]> gathers() {
    return Collections.unmodifiableList(gathers);
  }

  /** The amplitudes of a stack's live samples, unscaled. */
  public Amplitudes amplitudes(int stack) {
    return amplitudes.get(stack);
  }

  /** The share of a stack's traces that have a faded zone. */
  public double fadingShare(int stack) {
    return (double) fadingTraces[stack] / gathers.size();
  }

  /** An amplitude above which a sample of a stack is neither muted nor faded. */
  double surelyLive(int stack) {
    return amplitudes(stack).rms() * (fadingTraces[stack] > 0 ? 0.25 : 0.002);
  }

  /** The share of a stack's live samples whose magnitude reaches a level. */
  public double shareReaching(int stack, double level) {
    if (level > Math.max(amplitudes(stack).max(), -amplitudes(stack).min())) {
      return 0;
    }
    long reaching = gathers.stream().mapToLong(gather -> countReaching(gather[stack], level)).sum();
    return (double) reaching / (double) Math.max(1, amplitudes(stack).count());
  }

  /** The median first and last live sample of a stack's traces, if any is live. */
  public Optional<Range> liveSamples(int stack) {
    List<int[]> spans =
        gathers.stream()
            .map(gather -> liveSpan(gather[stack]))
            .filter(span -> span[0] <= span[1])
            .toList();
    IntUnaryOperator median =
        end -> spans.stream().mapToInt(span -> span[end]).sorted().toArray()[spans.size() / 2];
    return spans.isEmpty()
        ? Optional.empty()
        : Optional.of(new Range(median.applyAsInt(0), median.applyAsInt(1)));
  }

  private static int[] liveSpan(float[] trace) {
    int first = 0;
    int last = trace.length - 1;
    while (first <= last && Float.isNaN(trace[first])) {
      first++;
    }
    while (first <= last && Float.isNaN(trace[last])) {
      last--;
    }
    return new int[] {first, last};
  }

  private static int countReaching(float[] trace, double level) {
    int count = 0;
    for (float sample : trace) {
      count += Math.abs(sample) >= level ? 1 : 0;
    }
    return count;
  }
}
