package org.avoj.survey.horizon;

import static java.util.stream.Collectors.joining;
import static org.avoj.api.internal.Words.counted;
import static org.avoj.api.internal.Words.format;
import static org.avoj.api.internal.Words.percent;
import static org.avoj.api.internal.Words.plain;
import static org.avoj.api.internal.Words.rounded;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.avoj.api.BadInputException;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.Message;
import org.avoj.survey.setting.RefusalException;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.volume.MapPoint;
import org.avoj.survey.volume.Outline;
import org.avoj.survey.volume.TraceIndex;

/** Lays the horizons of a file on a survey, and checks them against its outline and its axis. */
public final class Placement {
  /** The steepest dip without a fault, in ms or depth units for each map unit. */
  private static final double STEEPEST_DIP = 1.5;

  /** Picks that are closer than this, in map units, are at one place. */
  private static final double SAME_PLACE = 0.5;

  private final Path file;
  private final Survey survey;
  private final Locator locator;
  private final Findings findings;

  /** Takes which address counts where picks have two; if none is chosen, they are compared. */
  public Placement(Path file, Survey survey, Optional<Picks.Address> address, Findings findings) {
    this.file = file;
    this.survey = survey;
    this.findings = findings;
    locator = new Locator(survey, address, findings);
  }

  /** Refuses a horizon in the other domain, one that misses the survey, and two in one. */
  public Surface place(Horizon horizon) {
    requireDomain(horizon);
    List<TracePick> located = locator.locate(horizon);
    if (located.isEmpty()) {
      throw missesOutline(horizon);
    }
    double[] z = located.stream().mapToDouble(TracePick::z).toArray();
    double factor = ZConversion.factor(horizon.meaning(), z, survey, findings);
    checkAxis(horizon, z, factor);
    checkOutline(horizon, located);
    return onePerTrace(horizon, located, factor);
  }

  private void requireDomain(Horizon horizon) {
    if (horizon.meaning().domain().filter(domain -> !domain.suits(survey.unit())).isPresent()) {
      throw new RefusalException(
          "%s is in %s, and the stacks are in %s. Export it in their domain; or, if it is"
              + " mislabelled, %s.",
          file, horizon.meaning(), survey.unit(), JobKey.HORIZON_UNIT.use());
    }
  }

  /** A set of points that is denser than the bins has several in each, and the nearest counts. */
  private Surface onePerTrace(Horizon horizon, List<TracePick> located, double factor) {
    Surface surface = new Surface(horizon.name(), survey);
    TraceIndex index = survey.master().index();
    // By trace, the number of its nearest pick so far.
    int[] nearest = new int[survey.master().file().traces()];
    BitSet placed = new BitSet();
    BitSet rivals = new BitSet();
    for (int k = 0; k < located.size(); k++) {
      TracePick pick = located.get(k).times(factor);
      if (ZConversion.isOn(survey.sampling(), pick.z())) {
        int trace = index.find(pick.position());
        if (placed.get(trace)) {
          rivals.set(k);
        } else {
          placed.set(trace);
          nearest[trace] = k;
          surface.set(pick.position(), pick.z());
        }
      }
    }
    Set<Position> torn = new HashSet<>();
    int traces = placed.cardinality();
    for (int k = rivals.nextSetBit(0); k >= 0; k = rivals.nextSetBit(k + 1)) {
      TracePick pick = located.get(k).times(factor);
      int trace = index.find(pick.position());
      TracePick held = located.get(nearest[trace]).times(factor);
      double apart = pick.distanceTo(held.point());
      if (Math.abs(pick.z() - held.z()) > survey.sampling().step() / 2 + STEEPEST_DIP * apart) {
        torn.add(pick.position());
        // Faults cross few of the bins, and a second horizon tears most.
        if (apart < SAME_PLACE || 2L * torn.size() > traces) {
          throw twoPicks(horizon, held, pick);
        }
      }
      Optional<MapPoint> centre = survey.master().file().coordinates(trace);
      if (pick.distanceTo(centre) < held.distanceTo(centre)) {
        nearest[trace] = k;
        surface.set(pick.position(), pick.z());
      }
    }
    warnOfJumps(horizon, torn.size());
    return surface;
  }

  private void warnOfJumps(Horizon horizon, int traces) {
    if (traces > 0) {
      findings.add(
          PlacementCode.PLACEMENT_JUMPS
              .warning(
                  "The picks of '%s' jump within the bins of %s, and the nearest is taken.",
                  horizon.name(), counted(traces, "trace"))
              .advising("If no fault lies there, the file mixes two horizons."));
    }
  }

  private BadInputException twoPicks(Horizon horizon, TracePick one, TracePick other) {
    return new BadInputException(
        format(
            "%s has two picks of '%s' at %s, at %s and %s. Give each horizon a name in a column of"
                + " its own; and for a 2D line, only that line's picks.",
            file,
            horizon.name(),
            survey.numbering().describe(one.position()),
            rounded(one.z(), 6),
            rounded(other.z(), 6)));
  }

  private void checkAxis(Horizon horizon, double[] z, double factor) {
    DoubleSummaryStatistics inside =
        DoubleStream.of(z)
            .map(value -> factor * value)
            .filter(value -> ZConversion.isOn(survey.sampling(), value))
            .summaryStatistics();
    String mismatch =
        format(
            "Its Z runs from %s to %s, and the stacks from %s to %s %s.",
            rounded(StatUtils.min(z), 6),
            rounded(StatUtils.max(z), 6),
            plain(survey.sampling().start()),
            plain(survey.sampling().end()),
            survey.unit());
    Message remedy =
        Message.of(
            "Check its domain, or %s, %s or %s.",
            JobKey.HORIZON_UNIT.use(), JobKey.HORIZON_POSITIVE, JobKey.HORIZON_COLUMNS);
    if (inside.getCount() == 0) {
      throw new RefusalException(
          "No pick of '%s' in %s lies in the survey. %s %s",
          horizon.name(), file, mismatch, remedy);
    }

    findings.add(
        PlacementCode.PLACEMENT_Z_RANGE.note(
            "'%s' lies from %s to %s %s.",
            horizon.name(),
            rounded(inside.getMin(), 5),
            rounded(inside.getMax(), 5),
            survey.unit()));
    long outside = z.length - inside.getCount();
    String count =
        format(
            "%,d of the %s of '%s' lie above or below the traces",
            outside, counted(z.length, "pick"), horizon.name());
    if (outside > inside.getCount()) {
      findings.add(
          PlacementCode.PLACEMENT_MOSTLY_OFF_AXIS
              .warning("%s, so something may be misread. %s", count, mismatch)
              .advising(remedy));
    } else if (outside > 0) {
      findings.add(PlacementCode.PLACEMENT_PARTLY_OFF_AXIS.note("%s.", count));
    }
  }

  /** A regional horizon lies mostly outside a small survey too, but it spans that survey. */
  private void checkOutline(Horizon horizon, List<TracePick> located) {
    if (!(horizon.shape() instanceof Picks picks) || picks.all().size() == located.size()) {
      return;
    }
    int outside = picks.all().size() - located.size();
    String count =
        format(
            "%,d of the %s of '%s' lie outside the survey",
            outside, counted(picks.all().size(), "pick"), horizon.name());
    Outline outline = Outline.of(survey.master().index(), position -> true);
    double spanned =
        share(located, Position::inline, outline.inlines())
            * share(located, Position::crossline, outline.crosslines());
    if (outside > located.size() && spanned < 0.5) {
      findings.add(
          PlacementCode.PLACEMENT_MOSTLY_OUTSIDE
              .warning(
                  "%s, and the rest span only %s of it, so something may be misread.",
                  count, percent(spanned))
              .advising(
                  "Check that it is of this survey, and the order of its columns (%s).",
                  JobKey.HORIZON_COLUMNS));
    } else {
      findings.add(PlacementCode.PLACEMENT_PARTLY_OUTSIDE.note("%s.", count));
    }
  }

  private static double share(
      List<TracePick> located, ToIntFunction<Position> line, Sampling lines) {
    IntSummaryStatistics span =
        located.stream().map(TracePick::position).mapToInt(line).summaryStatistics();
    return (lines.indexOf(span.getMax()) - lines.indexOf(span.getMin()) + 1) / lines.count();
  }

  private BadInputException missesOutline(Horizon horizon) {
    TraceIndex index = survey.master().index();
    Picks.Pick first =
        horizon.shape() instanceof Grid grid
            ? new Picks.Pick(Optional.empty(), Optional.of(grid.lattice().first()), 0)
            : ((Picks) horizon.shape()).all().get(0);
    return new RefusalException(
        "No pick of '%s' in %s lies in the survey. It begins at %s, and the survey runs from %s to"
            + " %s. Check its projection, or %s or %s.",
        horizon.name(),
        file,
        address(first.position(), first.point()),
        address(
            Optional.of(index.positionAt(0)), survey.master().file().coordinates(index.traceAt(0))),
        index.positionAt(index.size() - 1),
        JobKey.HORIZON_COLUMNS.use(),
        JobKey.HORIZON_BY);
  }

  private static String address(Optional<Position> position, Optional<MapPoint> point) {
    return Stream.of(
            position.map(Position::toString),
            point.map(at -> "X/Y " + rounded(at.x(), 8) + "/" + rounded(at.y(), 8)))
        .flatMap(Optional::stream)
        .collect(joining(" at "));
  }
}
