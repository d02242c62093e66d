package org.avoj.survey.velocity;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.avoj.api.BadInputException;
import org.avoj.signal.gather.Pick;
import org.avoj.survey.setting.GatherSetting;
import org.avoj.survey.setting.RefusalException;
import org.avoj.survey.unit.Unit;

/**
 * What a file's velocities are, and their conversion to RMS velocities in two-way time. That is
 * exact for uniform layers between the levels.
 *
 * @param levelUnit that of the times or depths
 */
public record VelocityMeasure(VelocityKind kind, Unit unit, VelocityDomain domain, Unit levelUnit) {
  /** V²t cannot hold a pick at time zero, so that one is moved down to here, in ms. */
  private static final double EARLIEST = 1e-3;

  /** How far a layer without a base is followed down, in ms or m. */
  private static final double LAST_LAYER = 30_000;

  /**
   * A boundary between layers, seen from the datum.
   *
   * @param time one-way, in s
   * @param depth in m
   * @param moment the integral of the squared velocity over that time
   */
  private record Boundary(double time, double depth, double moment) {
    Boundary below(double lapse, double velocity) {
      return new Boundary(
          time + lapse, depth + velocity * lapse, moment + velocity * velocity * lapse);
    }
  }

  /** Refuses units that do not suit. */
  public VelocityMeasure {
    if (!Unit.SPEEDS.contains(unit) || !domain.units().contains(levelUnit)) {
      throw new IllegalArgumentException(unit + " against " + domain + " in " + levelUnit);
    }
  }

  /**
   * Picks in ms and m/s, by time.
   *
   * @param listed at one place, in any order
   * @param edge matters for interval velocities only
   * @throws BadInputException if average velocities make time or depth run backward
   */
  public List<Pick> toRms(List<Listed> listed, LayerEdge edge) {
    List<Listed> rows =
        listed.stream()
            .map(this::standard)
            .sorted(Comparator.comparingDouble(Listed::level))
            .toList();
    if (isRmsInTime()) {
      return rows.stream()
          .map(
              row ->
                  new Pick(
                      Math.max(EARLIEST, row.level()),
                      row.velocity(),
                      row.eta(),
                      row.ellipticity()))
          .toList();
    }
    return descend(kind == VelocityKind.INTERVAL && edge == LayerEdge.TOP ? atBases(rows) : rows);
  }

  /** Whether the velocities are those of moveout as they stand. */
  public boolean isRmsInTime() {
    return kind == VelocityKind.RMS && domain != VelocityDomain.DEPTH;
  }

  /** A row converted to m/s, against metres or two-way ms. */
  private Listed standard(Listed row) {
    double ways = domain == VelocityDomain.ONE_WAY_TIME ? 2 : 1;
    return new Listed(
        ways * levelUnit.convert(row.level()),
        unit.convert(row.velocity()),
        row.eta(),
        row.ellipticity());
  }

  private static List<Listed> atBases(List<Listed> tops) {
    return IntStream.range(0, tops.size())
        .mapToObj(
            k ->
                new Listed(
                    k + 1 < tops.size()
                        ? tops.get(k + 1).level()
                        : tops.get(k).level() + LAST_LAYER,
                    tops.get(k).velocity(),
                    tops.get(k).eta()))
        .toList();
  }

  private List<Pick> descend(List<Listed> rows) {
    List<Pick> picks = new ArrayList<>();
    Boundary boundary = new Boundary(0, 0, 0);
    double reached = 0;
    for (Listed row : rows) {
      if (row.level() > reached) {
        boundary =
            domain == VelocityDomain.DEPTH
                ? toDepth(boundary, row.level(), row.velocity())
                : toTime(boundary, row.level() / 2000, row.velocity());
        reached = row.level();
        picks.add(
            new Pick(
                2000 * boundary.time(), Math.sqrt(boundary.moment() / boundary.time()), row.eta()));
      }
    }
    Listed last = rows.get(rows.size() - 1);
    return picks.isEmpty() ? List.of(new Pick(EARLIEST, last.velocity(), last.eta())) : picks;
  }

  private Boundary toTime(Boundary above, double time, double velocity) {
    double lapse = time - above.time();
    return above.below(
        lapse,
        kind == VelocityKind.AVERAGE
            ? forward(velocity * time - above.depth(), velocity) / lapse
            : velocity);
  }

  private Boundary toDepth(Boundary above, double depth, double velocity) {
    double thickness = depth - above.depth();
    double lapse =
        switch (kind) {
          case INTERVAL -> thickness / velocity;
          case AVERAGE -> forward(depth / velocity - above.time(), velocity);
          case RMS -> {
            // The positive root of V²(t + lapse) = moment + thickness² / lapse.
            double excess = velocity * velocity * above.time() - above.moment();
            yield (Math.hypot(excess, 2 * velocity * thickness) - excess)
                / (2 * velocity * velocity);
          }
        };
    return above.below(lapse, thickness / lapse);
  }

  private static double forward(double step, double velocity) {
    if (step <= 0) {
      throw new RefusalException(
          "The average velocity changes so fast, to %.0f m/s, that a deeper level would be reached"
              + " earlier. Correct it, or %s.",
          velocity, GatherSetting.VELOCITY_KIND.use());
    }
    return step;
  }
}
