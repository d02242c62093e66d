package org.avoj.batch.job;

import static org.avoj.api.internal.Words.plain;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.avoj.analysis.map.Extraction;
import org.avoj.analysis.map.Snap;
import org.avoj.analysis.map.Statistic;
import org.avoj.api.internal.Words;
import org.avoj.formats.horizon.HorizonOptions;
import org.avoj.signal.Range;
import org.avoj.survey.horizon.Picks;
import org.avoj.survey.horizon.ZMeaning;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.RefusalException;
import org.avoj.survey.unit.Unit;

/**
 * The maps that a job asks for.
 *
 * @param slice the time or depth of a level map
 */
public record Mapping(
    Optional<Path> horizon,
    HorizonOptions options,
    Optional<Double> slice,
    Snap snap,
    Optional<Extraction> extraction,
    boolean mapsOnly) {
  private static final Range WIDEST_WINDOW = new Range(-500, 500);

  /** The window of a statistic unless another is given, in ms from the pick. */
  public static final Range USUAL_WINDOW =
      extractWindow(JobKey.EXTRACT_WINDOW.declaration().byDefault().orElseThrow());

  /** Checks that there is something to map. */
  public Mapping {
    if (horizon.isEmpty() && snap.movesPicks()) {
      throw slice.isPresent()
          ? new RefusalException(
              "%s needs a horizon, since a slice stays level. Add %s, or use %s.",
              JobKey.SNAP, JobKey.HORIZON.is("FILE"), JobKey.EXTRACT)
          : new RefusalException(
              "%s needs a horizon. Add %s.", JobKey.SNAP, JobKey.HORIZON.is("FILE"));
    }
    if (horizon.isEmpty() && slice.isEmpty() && (mapsOnly || extraction.isPresent())) {
      throw new RefusalException(
          "%s and %s need a horizon or a slice. Add %s or %s.",
          JobKey.MAPS_ONLY, JobKey.EXTRACT, JobKey.HORIZON.is("FILE"), JobKey.SLICE.is("MS"));
    }
  }

  static Mapping of(Fields fields) {
    return new Mapping(
        fields.path(JobKey.HORIZON.key()),
        horizonOptions(fields),
        fields.number(JobKey.SLICE),
        snap(fields),
        extraction(fields),
        fields.flag(JobKey.MAPS_ONLY));
  }

  private static Snap snap(Fields fields) {
    Optional<Snap.Target> target = fields.choice(JobKey.SNAP, Snap.Target.values());
    Optional<Range> angles = fields.range(JobKey.SNAP_ON);
    if (target.isEmpty() && angles.isPresent()) {
      throw new RefusalException(
          "%s only chooses the stack. Add %s, %s or %s.",
          JobKey.SNAP_ON, JobKey.SNAP.is("peak"), JobKey.SNAP.is("trough"), JobKey.SNAP);
    }
    return new Snap(target.orElse(Snap.Target.NONE), snapWindow(fields), angles);
  }

  private static double snapWindow(Fields fields) {
    double window = fields.number(JobKey.SNAP_WINDOW).orElseThrow();
    if (!(window > 0 && window <= 200)) {
      throw new RefusalException(
          "%s must be over 0 and up to 200 ms, not %s.", JobKey.SNAP_WINDOW, plain(window));
    }
    return window;
  }

  private static Optional<Extraction> extraction(Fields fields) {
    Optional<Range> window = fields.text(JobKey.EXTRACT_WINDOW.key()).map(Mapping::extractWindow);
    if (window.isPresent() && !fields.has(JobKey.EXTRACT.key())) {
      throw new RefusalException(
          "%s needs a statistic. Add %s.",
          JobKey.EXTRACT_WINDOW, JobKey.EXTRACT.is("min, max, mean or rms"));
    }
    Map<String, Optional<Statistic>> statistics =
        Map.of(
            "none",
            Optional.empty(),
            "min",
            Optional.of(Statistic.MIN),
            "max",
            Optional.of(Statistic.MAX),
            "mean",
            Optional.of(Statistic.MEAN),
            "rms",
            Optional.of(Statistic.RMS));
    return fields
        .choice(JobKey.EXTRACT.key(), statistics)
        .flatMap(statistic -> statistic)
        .map(statistic -> new Extraction(statistic, window.orElse(USUAL_WINDOW)));
  }

  private static Range extractWindow(String text) {
    double[] ends =
        Stream.of(text.split(",", -1))
            .mapToDouble(end -> Words.number(end.strip()).orElse(Double.NaN))
            .toArray();
    if (ends.length != 2
        || !(ends[0] < ends[1])
        || !DoubleStream.of(ends).allMatch(WIDEST_WINDOW::contains)) {
      throw new RefusalException(
          "%s must be its top and its base, in ms from the pick and within 500 of it, as in -12,4"
              + " for 12 above to 4 below; not '%s'.",
          JobKey.EXTRACT_WINDOW, text);
    }
    return new Range(ends[0], ends[1]);
  }

  private static HorizonOptions horizonOptions(Fields fields) {
    return new HorizonOptions(
        fields.choice(
            JobKey.HORIZON_UNIT.key(),
            Map.of(
                "ms",
                Unit.MILLISECONDS,
                "s",
                Unit.SECONDS,
                "m",
                Unit.METRES,
                "ft",
                Unit.FEET,
                "km",
                Unit.KILOMETRES)),
        fields.choice(JobKey.HORIZON_POSITIVE, ZMeaning.Positive.DOWN, ZMeaning.Positive.UP),
        fields.text(JobKey.HORIZON_COLUMNS).map(HorizonOptions.Role::parse).orElse(List.of()),
        fields.choice(JobKey.HORIZON_BY, Picks.Address.LINES, Picks.Address.COORDINATES));
  }
}
