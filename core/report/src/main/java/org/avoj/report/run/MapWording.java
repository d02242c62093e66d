package org.avoj.report.run;

import static org.avoj.api.internal.Words.counted;
import static org.avoj.api.internal.Words.format;
import static org.avoj.api.internal.Words.percent;
import static org.avoj.api.internal.Words.plain;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.avoj.analysis.attribute.AttributeInstance;
import org.avoj.analysis.map.Extraction;
import org.avoj.analysis.map.HorizonMap;
import org.avoj.analysis.map.Snap;
import org.avoj.signal.gather.Bearing;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.Message;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.unit.Unit;

/** Says how the values of a map were taken. */
public final class MapWording {
  /** Degrees. Beyond it, a mean direction says little. */
  private static final double MAX_SCATTER = 30;

  private MapWording() {}

  /** Names the statistic of one output, as in "minimum from -12 to 4 ms". */
  public static String extracted(
      Extraction extraction, AttributeInstance.Volume volume, Unit unit) {
    if (!Extraction.appliesTo(volume.output())) {
      return "class at the pick";
    }
    if (Extraction.strengthOf(volume).isPresent()) {
      return "where strongest " + span(extraction, unit);
    }
    if (volume.output().isOrientation()) {
      return "circular mean " + span(extraction, unit);
    }
    String statistic = statistic(extraction, unit);
    return Extraction.subjectOf(volume)
        .map(
            subject ->
                extraction.statistic().isExtreme()
                    ? "at the " + subject.name() + "'s " + statistic
                    : statistic)
        .orElse(statistic);
  }

  /** The title of an output's map. */
  static String title(HorizonMap map, AttributeInstance.Volume volume) {
    return Captions.title(volume) + extracted(map, volume).map(how -> ", " + how).orElse("");
  }

  /**
   * What follows the columns' names in a table's heading, if its values are not simply those along
   * a horizon.
   */
  static String heading(HorizonMap map, AttributeInstance.Volume volume) {
    String how =
        Stream.of(
                Optional.of(Captions.beds(volume.instance().settings()).strip())
                    .filter(beds -> !beds.isEmpty()),
                Optional.of(map.surface().name()).filter(any -> map.surface().isSlice()),
                map.snap().angles().filter(any -> map.snap().movesPicks()).map(any -> snapped(map)),
                extracted(map, volume),
                standIns(map, volume))
            .flatMap(Optional::stream)
            .collect(Collectors.joining("; "));
    return how.isEmpty() ? "" : " # " + how;
  }

  private static Optional<String> standIns(HorizonMap map, AttributeInstance.Volume volume) {
    int marked = map.countOnStandIns(volume);
    return marked == 0
        ? Optional.empty()
        : Optional.of(
            Message.of(
                    "%s of the values rest on stand-in stacks, which %s marks",
                    percent((double) marked / (map.size() - map.undefined(volume))),
                    JobKey.SAVE_MAPS.is("stand-ins"))
                .toString());
  }

  /** What a page says above the maps of a horizon. */
  static String introduction(HorizonMap map) {
    return picks(map) + map.extraction().map(extraction -> window(extraction, map)).orElse("");
  }

  /** The mean direction on a map of orientations, which is far surer than that of one bin. */
  static String trend(HorizonMap map, AttributeInstance.Volume volume) {
    if (!volume.output().isOrientation() || map.size() - map.undefined(volume) < 2) {
      return "";
    }
    Bearing mean = Bearing.meanOf(map.values(volume));
    return mean.scatter() > MAX_SCATTER
        ? " No one direction prevails on this map."
        : format(
            " The mean over the map is %.1f°, with a scatter of %.1f°.",
            mean.degrees(), mean.scatter());
  }

  private static String picks(HorizonMap map) {
    if (map.surface().isSlice()) {
      return counted(map.size(), "trace")
          + ", all at one level. A slice cuts through dipping events, so their peaks and troughs"
          + " show as bands.";
    }
    return counted(map.size(), "pick")
        + (map.snap().movesPicks()
            ? ", each " + snapped(map) + "."
            : ", as given."
                + (map.extraction().isPresent()
                    ? ""
                    : " Where a pick misses its peak or trough, a contrast comes out too weak."));
  }

  private static String window(Extraction extraction, HorizonMap map) {
    boolean hasErrors =
        map.calculation().volumes().stream()
            .anyMatch(
                volume ->
                    Extraction.subjectOf(volume).isPresent()
                        && Extraction.strengthOf(volume).isEmpty());
    String errors =
        extraction.statistic().isExtreme()
            ? " An error is that of the value shown."
            : " The same statistic of an error is an upper bound, since noise partly cancels in the"
                + " window.";
    return " Each map shows the "
        + statistic(extraction, map.calculation().survey().unit())
        + " around each pick, positive down."
        + (hasErrors ? errors : "")
        + (map.calculation().volumes().stream()
                .anyMatch(volume -> Extraction.strengthOf(volume).isPresent())
            ? " An orientation and its error are read where the anisotropy is strongest."
            : "");
  }

  private static String snapped(HorizonMap map) {
    Snap snap = map.snap();
    Survey survey = map.calculation().survey();
    return "snapped to the nearest "
        + snap.target().name().toLowerCase(Locale.ROOT)
        + " of "
        + (snap.angles().isEmpty()
            ? "the nearest-angle stack"
            : Captions.modeAndAngle(survey.stacks().get(snap.stackIn(survey))));
  }

  private static Optional<String> extracted(HorizonMap map, AttributeInstance.Volume volume) {
    return map.extraction()
        .map(extraction -> extracted(extraction, volume, map.calculation().survey().unit()));
  }

  private static String statistic(Extraction extraction, Unit unit) {
    String name =
        switch (extraction.statistic()) {
          case MIN -> "minimum";
          case MAX -> "maximum";
          case MEAN -> "mean";
          case RMS -> "RMS";
        };
    return name + " " + span(extraction, unit);
  }

  private static String span(Extraction extraction, Unit unit) {
    return format(
        "from %s to %s %s",
        plain(extraction.window().from()), plain(extraction.window().to()), unit);
  }
}
