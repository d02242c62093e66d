package org.avoj.batch.job;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.RefusalException;

/** What a map can be saved as, beside its table. */
public enum MapFormat {
  PNG,
  SVG,
  IRAP;

  /** Among the formats, it asks for the places that rest on stand-in stacks. */
  private static final String STAND_INS = "stand-ins";

  /** Reads names, of which a text may hold several between commas. */
  static List<MapFormat> parse(List<String> texts) {
    return words(texts)
        .filter(word -> !word.equalsIgnoreCase(STAND_INS))
        .map(MapFormat::named)
        .distinct()
        .toList();
  }

  static boolean asksForStandIns(List<String> texts) {
    return words(texts).anyMatch(STAND_INS::equalsIgnoreCase);
  }

  private static Stream<String> words(List<String> texts) {
    return texts.stream().flatMap(text -> Stream.of(text.split(",", -1))).map(String::strip);
  }

  /** The format's name in a job, and the extension of its files. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  private static MapFormat named(String word) {
    return Stream.of(values())
        .filter(format -> format.word().equalsIgnoreCase(word))
        .findFirst()
        .orElseThrow(
            () ->
                new RefusalException(
                    "%s takes png, svg, irap and stand-ins, as in png,irap. It has '%s'.",
                    JobKey.SAVE_MAPS, word));
  }
}
