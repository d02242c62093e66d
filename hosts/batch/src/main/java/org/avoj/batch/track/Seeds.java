package org.avoj.batch.track;

import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.avoj.analysis.track.Seed;
import org.avoj.api.Position;
import org.avoj.api.internal.Words;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.Message;
import org.avoj.survey.setting.RefusalException;
import org.avoj.survey.setting.TrackSetting;
import org.avoj.survey.setting.WellSetting;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.well.WellInTime;

/** Reads seeds as they are typed. */
final class Seeds {
  private Seeds() {}

  /** A place and a time gives one seed; the name of a top, one for each well that has it. */
  static List<Seed> parse(String text, Survey survey, List<WellInTime> wells) {
    double[] numbers =
        Stream.of(text.split("/", -1))
            .mapToDouble(part -> Words.number(part).orElse(Double.NaN))
            .toArray();
    if (DoubleStream.of(numbers).anyMatch(Double::isNaN)) {
      return atTop(text, survey, wells);
    }
    boolean is3d = survey.numbering().is3d();
    int lines = is3d ? 2 : 1;
    if (numbers.length != lines + 1
        || DoubleStream.of(numbers).limit(lines).anyMatch(line -> line != (int) line)) {
      throw new RefusalException(
          "On these stacks %s takes %s, not '%s'.", TrackSetting.SEED, form(survey), text);
    }
    return List.of(
        new Seed(
            text,
            new Position(is3d ? (int) numbers[0] : 1, (int) numbers[lines - 1]),
            numbers[lines]));
  }

  private static List<Seed> atTop(String name, Survey survey, List<WellInTime> wells) {
    List<Seed> seeds = Seed.atTop(name, wells);
    if (seeds.isEmpty()) {
      List<String> tops =
          wells.stream()
              .flatMap(well -> well.tops().stream())
              .map(WellInTime.Marker::name)
              .distinct()
              .toList();
      throw new RefusalException(
          "%s '%s' is neither %s nor a known top. %s",
          TrackSetting.SEED,
          name,
          form(survey),
          tops.isEmpty()
              ? Message.of(
                  "A top needs a %s that was made with %s.", JobKey.CALIBRATION, WellSetting.TOPS)
              : "The tops are: " + String.join(", ", tops) + ".");
    }
    if (survey.master().file().isDepth()) {
      throw new RefusalException(
          "The calibration's tops are in time, and the stacks in depth. %s.",
          TrackSetting.SEED.use(form(survey)));
    }
    return seeds;
  }

  private static String form(Survey survey) {
    String place =
        survey.numbering().is3d() ? "inline/crossline" : survey.numbering().crosslineName();
    return (place + "/" + (survey.master().file().isDepth() ? "depth" : "ms"))
        .toUpperCase(Locale.ROOT);
  }
}
