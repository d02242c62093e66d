package org.avoj.formats.well;

import static org.avoj.api.internal.Words.counted;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.api.BadInputException;
import org.avoj.formats.text.Column;
import org.avoj.signal.Polyline;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.setting.RefusalException;
import org.avoj.survey.setting.WellSetting;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.well.DepthKind;
import org.avoj.survey.well.TimeKind;
import org.jspecify.annotations.Nullable;

/** The depths and times of one well's checkshots, and what the file leaves open about them. */
record CheckshotColumns(WellTable well, DepthColumn depth, Column time) {
  static final String DATUM = "(vertical |reference )?(datum|reference)( level)?";

  /**
   * Two columns without names are depth and time. The user's kind of depth picks its column, or
   * relabels the best.
   */
  static CheckshotColumns in(WellTable well, @Nullable DepthKind given) {
    List<Column> numeric = well.table().numeric();
    boolean bare = !well.table().hasNames() && numeric.size() == 2;
    Column time =
        bare
            ? numeric.get(1)
            : well.time().orElseThrow(() -> well.lacks("time (TWT, OWT or TIME)"));
    DepthColumn depth =
        bare
            ? DepthColumn.unnamed(numeric.get(0)).under(well.header())
            : well.bestDepth().orElseThrow(() -> well.lacks("depth (MD, TVD or TVDSS)"));
    if (given != null) {
      return new CheckshotColumns(
          well, well.depth(given).or(well::depthOfNoKind).orElse(depth).as(given), time);
    }
    well.header()
        .depthDatum()
        .filter(datum -> datum.matches("(?i)(gl|ml|ground|mud ?line|sea ?(bed|floor))\\b.*"))
        .ifPresent(
            datum -> {
              throw new RefusalException(
                  "%s counts its depths from '%s', and avoj knows only KB and sea level."
                      + " If the log counts from there too, %s.",
                  well.table().path(), datum, WellSetting.CHECKSHOT_DEPTH.use("md or tvd"));
            });
    return new CheckshotColumns(
        well, isBelowSeaLevel(well, depth) ? depth.as(DepthKind.TVDSS) : depth, time);
  }

  /** Over checkshots, a mere "Datum: MSL" is the zero of a mere TVD or Depth too. */
  private static boolean isBelowSeaLevel(WellTable well, DepthColumn depth) {
    return depth.hasOpenDatum()
        && well.header().depthDatum().isEmpty()
        && well.table()
            .header()
            .find(DATUM)
            .filter(datum -> datum.value().matches("(?i)msl|(mean )?sea[ -]?level"))
            .isPresent();
  }

  /**
   * The kinds of time that the column's name, unit and description, or else the header, leave open.
   */
  List<TimeKind> timeKinds() {
    String words = (time.name() + " " + time.description()).toLowerCase(Locale.ROOT);
    boolean named = words.matches(".*(twt|owt|(two|one|[12]).?way).*");
    boolean saysTwo =
        named
            ? words.matches(".*(twt|(two|2).?way).*")
            : well.header().mentions("twt|(two|2).?way");
    boolean saysOne =
        named
            ? words.matches(".*(owt|(one|1).?way).*")
            : well.header().mentions("owt|(one|1).?way");
    return Stream.of(TimeKind.values())
        .filter(kind -> saysOne == saysTwo || kind.isTwoWay() == saysTwo)
        .filter(
            kind ->
                timeUnit().map(unit -> kind.isInSeconds() == (unit == Unit.SECONDS)).orElse(true))
        .toList();
  }

  Optional<Unit> depthUnit() {
    return depth.column().statedUnit(Unit.LENGTHS).or(well::depthUnit);
  }

  /** Times against metres. Some programs make times negative downward. */
  Polyline times(Unit depthUnit) {
    return Polyline.of(well.metresIn(depth, depthUnit), positiveTimes());
  }

  /** Refuses times that jump back and forth, as those of two wells do when they are mixed. */
  void checkOrder(Findings findings) {
    double[] depths = well.metresIn(depth, Unit.METRES);
    double[] times = positiveTimes();
    double[] downward =
        IntStream.range(0, times.length)
            .filter(row -> !Double.isNaN(depths[row] + times[row]))
            .boxed()
            .sorted(
                Comparator.<Integer>comparingDouble(row -> depths[row])
                    .thenComparingDouble(row -> -times[row]))
            .mapToDouble(row -> times[row])
            .toArray();
    // Repeated shots, and those in a level hole, differ by a thousandth or two.
    long falls =
        IntStream.range(1, downward.length)
            .filter(k -> downward[k - 1] - downward[k] > 0.003 * Math.abs(downward[k]))
            .count();
    if (5 * falls > downward.length) {
      throw new BadInputException(
          "The times in "
              + well.table().path()
              + " do not increase with depth. Check its columns; if it holds several wells, name"
              + " them in a column 'Well'.");
    }
    if (falls > 0) {
      findings.add(
          WellFileCode.CHECKSHOT_TIMES_FALL
              .warning("The time falls with depth at %s.", counted(falls, "shot"))
              .advising("Correct or remove them."));
    }
  }

  /** The hole's sinking as the table itself gives it, if it has both kinds of depth. */
  Optional<Polyline> verticalOfMeasured(Unit assumed) {
    return well.depth(DepthKind.MD)
        .flatMap(
            md ->
                well.vertical()
                    .map(tvd -> Polyline.of(well.metres(md, assumed), well.metres(tvd, assumed))))
        .filter(line -> line.size() > 1);
  }

  String timeLabel() {
    return time.name().isEmpty() ? "the second column" : time.name();
  }

  private double[] positiveTimes() {
    double factor =
        (time.median() < 0 ? -1 : 1)
            * timeUnit()
                .filter(unit -> unit != Unit.SECONDS)
                .map(unit -> unit.convert(1))
                .orElse(1.0);
    return DoubleStream.of(time.values()).map(value -> factor * value).toArray();
  }

  private Optional<Unit> timeUnit() {
    return time.statedUnit(Unit.TIMES).or(well.header()::timeUnit);
  }
}
