package org.avoj.survey.velocity;

import static java.util.Objects.requireNonNull;
import static org.avoj.api.internal.Words.counted;
import static org.avoj.api.internal.Words.format;
import static org.avoj.api.internal.Words.plain;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.avoj.api.BadInputException;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.signal.Subsample;
import org.avoj.signal.gather.VelocityFunction;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.gather.Gathers;
import org.avoj.survey.setting.GatherSetting;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.Message;
import org.avoj.survey.setting.RefusalException;
import org.avoj.survey.stack.LineIndex;
import org.avoj.survey.volume.MapPoint;
import org.avoj.survey.volume.Numbering;

/**
 * Lays a file's velocities over some gathers, and refuses those that cannot be meant for them.
 * Doubts go to the gathers' findings.
 *
 * @param file where the velocities come from, for messages
 */
public record VelocityMatching(Path file, Gathers gathers) {
  private static final int CHECKED_FUNCTIONS = 32;

  /** Picks that all lie in this share of the traces, at one end, are suspect. */
  private static final double FRINGE = 0.15;

  /** A function counts for a gather within so many gather spacings. */
  private static final double REACH = 2;

  /** The field to interpolate at the gathers. */
  public VelocityField match(VelocityField field) {
    checkTimes(field);
    if (field.numbering().is3d() && !gathers.file().numbering().is3d()) {
      throw new RefusalException(
          "%s is by inline and crossline, and cannot be matched with the gathers, which have no"
              + " such numbers. Give one line's velocities by cdp, or name the gathers' lines with"
              + " %s and %s.",
          file, JobKey.INLINE_BYTE, JobKey.CROSSLINE_BYTE);
    }
    if (field.numbering().is3d() || field.places().size() == 1) {
      return field;
    }
    if (gathers.size() > 1 && gathers.cdp(0) == 0 && gathers.cdp(gathers.size() - 1) == 0) {
      throw new BadInputException(
          file
              + " is by cdp, and the gathers have no CDP number at byte 21. Give it with columns"
              + " inline and crossline.");
    }
    return gathers.file().numbering().is3d() ? overMap(field) : field;
  }

  /**
   * Places each function at its nearest gather.
   *
   * @param points where the functions lie; the field has their indexes for CDP numbers
   */
  public VelocityField match(VelocityField field, List<MapPoint> points) {
    if (points.size() == 1) {
      return match(field);
    }
    checkTimes(field);
    Map<Position, MapPoint> located = locatedGathers();
    LineIndex index = new LineIndex(located, REACH * spacing(List.copyOf(located.values())));
    Map<Position, List<Integer>> near = new HashMap<>();
    for (int k = 0; k < points.size(); k++) {
      int function = k;
      index
          .nearest(points.get(k))
          .ifPresent(at -> near.computeIfAbsent(at, key -> new ArrayList<>()).add(function));
    }
    if (near.isEmpty()) {
      throw new BadInputException(
          format(
              "No X and Y of %s lie at a gather: the first are %s/%s. Check their projection and"
                  + " unit, or give the velocities by cdp, or by inline and crossline.",
              file, Math.round(points.get(0).x()), Math.round(points.get(0).y())));
    }
    int lost = points.size() - near.values().stream().mapToInt(List::size).sum();
    if (lost > 0) {
      report(
          VelocityMatchingCode.VELOCITIES_OFF_GATHERS
              .warning(
                  "left out %,d of %s, since no gather lies at their X and Y.",
                  lost, counted(points.size(), "function"))
              .advising("To use them, give them by cdp, or by inline and crossline."));
    }
    Map<Integer, Position> places = new HashMap<>();
    near.forEach(
        (at, rivals) ->
            places.put(
                Collections.min(
                    rivals,
                    Comparator.comparingDouble(
                        k -> points.get(k).distanceTo(requireNonNull(located.get(at))))),
                at));
    return field.moved(
        gathers.file().numbering().is3d() ? Numbering.GRID : Numbering.BY_CDP, places);
  }

  /** The gathers' coordinates by their places in a field, in the order of the file. */
  private Map<Position, MapPoint> locatedGathers() {
    List<Position> positions = gathers.positions();
    Map<Position, MapPoint> located = new LinkedHashMap<>();
    for (int gather = 0; gather < positions.size(); gather++) {
      Position at =
          gathers.file().numbering().is3d()
              ? positions.get(gather)
              : new Position(1, gathers.cdp(gather));
      gathers.coordinates(gather).ifPresent(point -> located.put(at, point));
    }
    if (located.isEmpty()) {
      throw new BadInputException(
          file
              + " is by X and Y, and the gathers have no coordinates. Give it by cdp, or by inline"
              + " and crossline.");
    }
    return located;
  }

  /**
   * The median step from one point to the next, and at least a unit, to which coordinates are often
   * rounded.
   */
  private static double spacing(List<MapPoint> points) {
    double[] steps =
        IntStream.range(1, points.size())
            .mapToDouble(k -> points.get(k).distanceTo(points.get(k - 1)))
            .sorted()
            .toArray();
    return steps.length == 0 ? 1 : Math.max(1, steps[(steps.length - 1) / 2]);
  }

  private void checkTimes(VelocityField field) {
    List<VelocityFunction> functions =
        IntStream.of(Subsample.over(field.places().size(), CHECKED_FUNCTIONS))
            .mapToObj(field::function)
            .toList();
    if (functions.stream().allMatch(VelocityMatching::isConstant)) {
      return;
    }
    double first = functions.stream().mapToDouble(f -> f.times().from()).min().orElseThrow();
    double last = functions.stream().mapToDouble(f -> f.times().to()).max().orElseThrow();
    Sampling axis = gathers.sampling();
    String spans =
        format(
            "the picks run from %.0f to %.0f ms, and the traces from %s to %s ms.",
            first, last, plain(axis.start()), plain(axis.end()));
    Message remedy =
        Message.of(
            "Check the order of the columns (%s) and the unit of time (%s).",
            GatherSetting.VELOCITY_COLUMNS, GatherSetting.VELOCITY_AXIS);
    if (first > axis.end() || last < axis.start()) {
      throw new RefusalException(
          "No pick of %s lies within the traces: %s %s", file, spans, remedy);
    }
    double fringe = FRINGE * (axis.end() - axis.start());
    if (first > axis.end() - fringe || last < axis.start() + fringe) {
      report(
          VelocityMatchingCode.VELOCITIES_AT_ONE_END
              .warning("little of the traces has velocities: %s", spans)
              .advising(remedy));
    }
  }

  private static boolean isConstant(VelocityFunction function) {
    return Math.abs(
            function.velocity(function.times().from()) - function.velocity(function.times().to()))
        < 1e-6;
  }

  /** In 3D, neighbours on the map are far apart in CDP number, and the other way round. */
  private VelocityField overMap(VelocityField field) {
    List<Position> positions = gathers.positions();
    if (positions.stream().allMatch(at -> at.inline() == positions.get(0).inline())
        || positions.stream().allMatch(at -> at.crossline() == positions.get(0).crossline())) {
      return field;
    }
    Map<Integer, Position> byCdp = new HashMap<>();
    for (int gather = 0; gather < positions.size(); gather++) {
      byCdp.put(gathers.cdp(gather), positions.get(gather));
    }
    if (byCdp.size() < positions.size()) {
      report(
          VelocityMatchingCode.VELOCITIES_CDPS_REPEATED
              .warning(
                  "the gathers repeat their CDP numbers, so each line gets the same velocities.")
              .advising("If they differ between lines, give them by inline and crossline."));
      return field;
    }
    VelocityField mapped = field.moved(Numbering.GRID, byCdp);
    int lost = field.places().size() - mapped.places().size();
    if (mapped.places().isEmpty()) {
      throw new BadInputException(
          "No CDP of "
              + file
              + " is among the 3D gathers, so its velocities have no place on the map. Give them by"
              + " inline and crossline.");
    }
    report(
        VelocityMatchingCode.VELOCITIES_PLACED_BY_CDP.note(
            "each CDP is placed at its gather, and velocities are interpolated over the map."));
    if (lost > 0) {
      report(
          VelocityMatchingCode.VELOCITIES_CDPS_UNKNOWN
              .warning(
                  "left out %,d of %s, since no gather has their CDP numbers.",
                  lost, counted(field.places().size(), "function"))
              .advising("To use them, give them by inline and crossline."));
    }
    return mapped;
  }

  private void report(Finding finding) {
    gathers.findings().add(finding.in(file));
  }
}
