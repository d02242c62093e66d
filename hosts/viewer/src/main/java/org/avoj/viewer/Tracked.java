package org.avoj.viewer;

import static org.avoj.api.internal.Words.format;

import java.util.List;
import java.util.Locale;
import org.avoj.analysis.map.Snap;
import org.avoj.analysis.track.Seed;
import org.avoj.analysis.track.TrackedHorizon;
import org.avoj.analysis.track.Tracker;
import org.avoj.report.track.TrackText;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.stack.Survey;

/**
 * A session along the horizon that some seeds give.
 *
 * @param summary how far tracking got, in a line
 */
record Tracked(List<Seed> seeds, int stack, Session session, String summary, List<Finding> doubts) {
  /** Tracks on a stack. Without seeds, the session keeps the horizons of its job. */
  static Tracked of(Session opened, int stack, List<Seed> seeds, double minMatch) {
    if (seeds.isEmpty()) {
      return new Tracked(seeds, stack, opened, "", List.of());
    }
    Survey survey = opened.survey();
    TrackedHorizon horizon = Tracker.track(opened.prepared(), stack, seeds, minMatch, () -> {});
    TrackText text = new TrackText(horizon, survey.numbering(), survey.unit());
    List<String> lines = text.summary(new ViewerWording());
    TrackedHorizon.Start last = horizon.starts().get(seeds.size() - 1);
    return new Tracked(
        horizon.starts().stream()
            .map(start -> new Seed(start.seed().name(), start.seed().position(), start.time()))
            .toList(),
        stack,
        opened.along(horizon),
        format(
            "A %s of %s. %s",
            ShownPolarity.turned(
                    last.isPeak() ? Snap.Target.PEAK : Snap.Target.TROUGH,
                    opened.prepared().stacks().get(stack))
                .name()
                .toLowerCase(Locale.ROOT),
            Controls.shortly(survey.stacks().get(stack)),
            String.join(
                " ", lines.subList(seeds.size(), Math.min(lines.size(), seeds.size() + 2)))),
        text.doubts());
  }
}
