package org.avoj.formats.well;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.formats.text.Column;
import org.avoj.survey.well.DepthKind;

/**
 * The columns of a deviation survey that say where the hole goes: angles, vertical depths or both.
 */
record SurveyColumns(
    DepthColumn measured,
    Optional<DepthColumn> vertical,
    Optional<Column> inclination,
    Optional<Column> azimuth) {
  /** No hole climbs more steeply than this inclination, in degrees. */
  static final double MAX_INCLINATION = 135;

  static final String AZIMUTH = "(grid|true|mag(netic)?|h(ole)?)?az[a-z]*|direction|bearing";

  /** Finds the columns by their headings, or without any by values that can be nothing else. */
  static Optional<SurveyColumns> in(WellTable well) {
    if (!well.table().hasNames()) {
      return byValues(well.table().numeric());
    }
    Optional<Column> inclination =
        well.column("inc(l|lin|lination)?|dev(i|iation)?(angle)?|drift(angle)?|(hole)?angle|hdev");
    Optional<Column> azimuth =
        well.column("az[a-z]*(gn|grid)|gridaz[a-z]*", "az[a-z]*(tn|true)|trueaz[a-z]*", AZIMUTH);
    return well.depth(DepthKind.MD)
        .or(() -> well.depth(DepthKind.MDSS))
        .or(() -> well.depthOfNoKind().filter(depth -> inclination.isPresent() || !well.isMap()))
        .filter(depth -> inclination.isPresent() || well.vertical().isPresent())
        .map(depth -> new SurveyColumns(depth, well.vertical(), inclination, azimuth));
  }

  private static Optional<SurveyColumns> byValues(List<Column> columns) {
    if (columns.size() < 2 || columns.size() > 3 || !isAlongHole(columns.get(0))) {
      return Optional.empty();
    }
    DepthColumn measured = DepthColumn.unnamed(columns.get(0));
    if (columns.size() == 2) {
      return Optional.of(DepthColumn.unnamed(columns.get(1)).as(DepthKind.TVD))
          .filter(
              tvd ->
                  Math.abs(tvd.column().values()[0] - columns.get(0).values()[0]) < 0.5
                      && tvd.column().median() <= columns.get(0).median())
          .map(
              tvd ->
                  new SurveyColumns(
                      measured, Optional.of(tvd), Optional.empty(), Optional.empty()));
    }
    return Stream.of(1, 2)
        .filter(c -> canBeAngles(columns.get(c), columns.get(3 - c)))
        .findFirst()
        .map(
            c ->
                new SurveyColumns(
                    measured,
                    Optional.empty(),
                    Optional.of(columns.get(c)),
                    Optional.of(columns.get(3 - c))));
  }

  /** Whether unnamed angles would make as much sense the other way round. */
  boolean mayBeSwapped() {
    return inclination.isPresent()
        && azimuth.isPresent()
        && azimuth.get().name().isEmpty()
        && !Arrays.equals(inclination.get().values(), azimuth.get().values())
        && canBeAngles(azimuth.get(), inclination.get());
  }

  /** Line numbers and coordinates repeat, step by one or two, or are larger. */
  private static boolean isAlongHole(Column column) {
    double[] md = column.values();
    return md.length > 1
        && md[0] >= 0
        && md[md.length - 1] < 50_000
        && md[md.length - 1] - md[0] > Math.max(200, 2.0 * md.length)
        && IntStream.range(1, md.length).allMatch(k -> md[k] >= md[k - 1])
        && column.defined().distinct().count() > 0.9 * md.length;
  }

  /** A hole starts steep. */
  private static boolean canBeAngles(Column inclination, Column azimuth) {
    return inclination.values()[0] < 30
        && inclination.defined().allMatch(angle -> angle >= 0 && angle <= MAX_INCLINATION)
        && azimuth.defined().allMatch(angle -> angle >= -180 && angle <= 360);
  }
}
