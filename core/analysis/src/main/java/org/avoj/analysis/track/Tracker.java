package org.avoj.analysis.track;

import static java.util.Objects.requireNonNull;
import static org.avoj.api.internal.Words.format;
import static org.avoj.api.internal.Words.plain;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.avoj.analysis.condition.PreparedSurvey;
import org.avoj.api.BadInputException;
import org.avoj.api.Sampling;
import org.avoj.signal.Resampler;
import org.avoj.signal.track.Event;
import org.avoj.signal.track.Match;
import org.avoj.signal.track.Waveform;
import org.avoj.survey.stack.Survey;
import org.jspecify.annotations.Nullable;

/**
 * Spreads picks from seeds, always from the best match so far, so that a doubtful trace is reached
 * last and from its best side. No waveform is kept: a trace is read again when its turn comes.
 */
public final class Tracker {
  /** The least correlation between neighbours, unless another is asked for. */
  public static final double DEFAULT_MATCH = 0.8;

  /** The most dead or missing traces in a row that are stepped over. */
  private static final int MAX_GAP = 3;

  private static final float SEED_PRIORITY = 2;

  private final Survey survey;
  private final Sampling axis;
  private final Bins bins;
  private final TraceWindowReader stretches;
  private final double minMatch;
  private final Frontier frontier = new Frontier();
  private final BitSet settled = new BitSet();

  // By rank: the best offer so far, which is the pick once the trace is settled.
  private final float[] indexes;
  private final float[] priorities;
  private final @Nullable Event[] events;
  private final Match.@Nullable Miss[] misses;

  private Tracker(PreparedSurvey prepared, int stack, double minMatch) {
    survey = prepared.survey();
    this.minMatch = minMatch;
    axis = survey.sampling();
    bins = new Bins(survey.master().index());
    stretches = new TraceWindowReader(prepared, stack);
    indexes = new float[bins.size()];
    priorities = new float[bins.size()];
    events = new Event[bins.size()];
    misses = new Match.Miss[bins.size()];
    Arrays.fill(indexes, Float.NaN);
  }

  /**
   * Tracks an event on one stack of a survey, as it is conditioned.
   *
   * @param minMatch the least correlation between neighbours, above 0.2
   * @param onPick is run for each pick
   */
  public static TrackedHorizon track(
      PreparedSurvey prepared, int stack, List<Seed> seeds, double minMatch, Runnable onPick) {
    Tracker tracker = new Tracker(prepared, stack, minMatch);
    List<TrackedHorizon.Start> starts = seeds.stream().map(tracker::plant).toList();
    tracker.flood(onPick);
    return tracker.horizon(starts);
  }

  private TrackedHorizon.Start plant(Seed seed) {
    int rank = rankOf(seed);
    double index = axis.indexOf(seed.time());
    Event event =
        Event.near(stretches.around(seed.position(), index, Event.SEED_MARGIN), index)
            .orElseThrow(
                () ->
                    refusal(
                        seed,
                        "has no peak or trough near it: the trace may be dead or muted there. Move"
                            + " it, or track on another stack."));
    if (Math.abs(indexes[rank] - event.index()) > event.maxStep()) {
      throw refusal(
          seed, "is on the trace of another seed, at another event. Track each event by itself.");
    }
    offer(rank, event, event.index(), SEED_PRIORITY);
    return new TrackedHorizon.Start(
        seed, axis.at(event.index()), event.isPeak(), event.period() * axis.step());
  }

  private int rankOf(Seed seed) {
    int rank = bins.rankOf(seed.position());
    if (rank == Bins.NONE) {
      throw refusal(
          seed,
          format(
              "is on no trace of the survey, which runs from %s to %s.",
              survey.numbering().describe(bins.position(0)),
              survey.numbering().describe(bins.position(bins.size() - 1))));
    }
    if (!(seed.time() >= axis.start() && seed.time() <= axis.end())) {
      throw refusal(
          seed,
          format(
              "is outside the traces, which run from %s to %s %s.",
              plain(axis.start()), plain(axis.end()), survey.unit()));
    }
    return rank;
  }

  private static BadInputException refusal(Seed seed, String reason) {
    return new BadInputException("The seed " + seed.name() + " " + reason);
  }

  private void flood(Runnable onPick) {
    while (!frontier.isEmpty()) {
      int rank = frontier.removeBest();
      if (!settled.get(rank)) {
        settled.set(rank);
        onPick.run();
        Event event = requireNonNull(events[rank]);
        Waveform waveform = event.waveformAt(read(rank, indexes[rank], event), indexes[rank]);
        for (Bins.Direction direction : Bins.Direction.values()) {
          spread(rank, direction, event, waveform);
        }
      }
    }
  }

  /** Tries the next live trace one way. A leap over a gap ranks low, so a way round comes first. */
  private void spread(int from, Bins.Direction direction, Event event, Waveform waveform) {
    for (int distance = 1; distance <= MAX_GAP + 1; distance++) {
      int rank = bins.beside(from, direction, distance);
      if (rank == Bins.NONE) {
        continue;
      }
      if (settled.get(rank)) {
        return;
      }
      double expected = indexes[from] + (distance == 1 ? 0 : distance * dip(from, direction));
      Match match = event.find(read(rank, expected, event), expected, waveform, minMatch);
      if (match instanceof Match.Found found) {
        offer(rank, event, found.index(), (float) found.quality() / distance);
      } else if (match instanceof Match.Miss miss) {
        misses[rank] = miss;
      }
      if (match != Match.Miss.NO_DATA) {
        return;
      }
    }
  }

  /** The dip in samples a bin, from the pick behind; 0 if there is none. */
  private double dip(int rank, Bins.Direction direction) {
    int behind = bins.beside(rank, direction, -1);
    return behind != Bins.NONE && settled.get(behind) ? indexes[rank] - indexes[behind] : 0;
  }

  private Resampler read(int rank, double index, Event event) {
    return stretches.around(bins.position(rank), index, event.margin());
  }

  private void offer(int rank, Event event, double index, float priority) {
    if (priority > priorities[rank]) {
      priorities[rank] = priority;
      indexes[rank] = (float) index;
      events[rank] = event;
      frontier.add(rank, priority);
    }
  }

  private TrackedHorizon horizon(List<TrackedHorizon.Start> starts) {
    Map<Match.Miss, Integer> stops = new EnumMap<>(Match.Miss.class);
    int breaks = 0;
    for (int rank = 0; rank < bins.size(); rank++) {
      Match.Miss miss = misses[rank];
      if (settled.get(rank)) {
        breaks += breaksAfter(rank, Bins.Direction.NEXT_INLINE) ? 1 : 0;
        breaks += breaksAfter(rank, Bins.Direction.NEXT_CROSSLINE) ? 1 : 0;
      } else if (miss != null) {
        stops.merge(miss, 1, Integer::sum);
      }
    }
    // Copies of the references, so that the result does not hold on to the whole tracker.
    float[] picked = indexes;
    Sampling times = axis;
    return new TrackedHorizon(
        survey.master().index(), rank -> times.at(picked[rank]), starts, stops, breaks);
  }

  private boolean breaksAfter(int rank, Bins.Direction direction) {
    int next = bins.beside(rank, direction, 1);
    return next != Bins.NONE
        && Math.abs(indexes[next] - indexes[rank]) > requireNonNull(events[rank]).period() / 2;
  }
}
