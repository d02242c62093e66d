package org.avoj.report.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.avoj.analysis.attribute.AttributeInstance;
import org.avoj.api.internal.Words;
import org.avoj.report.plot.ColourScale;
import org.avoj.report.plot.Raster;
import org.avoj.signal.Range;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.RefusalException;

/**
 * The colour ranges that the user has set for maps.
 *
 * @param byName by the stem of a result's file; under the empty name, that of all main outputs
 */
public record ColourRanges(Map<String, Range> byName) {
  /** Reads texts of the form {@code [NAME=]LOW,HIGH}. The last for a name wins. */
  public static ColourRanges parse(List<String> texts) {
    Map<String, Range> byName = new LinkedHashMap<>();
    for (String text : texts) {
      int equals = text.indexOf('=');
      double[] limits =
          Stream.of(text.substring(equals + 1).split(",", -1))
              .mapToDouble(limit -> Words.number(limit.strip()).orElse(Double.NaN))
              .toArray();
      if (limits.length != 2 || !(limits[0] < limits[1])) {
        throw new RefusalException(
            "%s must be LOW,HIGH or NAME=LOW,HIGH with the lower number first, as in 0.5,2. It is"
                + " '%s'.",
            JobKey.COLOUR_RANGE, text);
      }
      byName.put(text.substring(0, Math.max(0, equals)).strip(), new Range(limits[0], limits[1]));
    }
    return new ColourRanges(byName);
  }

  /** Refuses a range that names none of some results, or does not suit its result. */
  public void check(List<AttributeInstance.Volume> volumes) {
    List<String> stems = volumes.stream().map(AttributeInstance.Volume::stem).toList();
    for (String name : byName.keySet()) {
      if (!name.isEmpty() && !stems.contains(name)) {
        throw new RefusalException(
            "%s names '%s', which is not a result. Name one of %s.",
            JobKey.COLOUR_RANGE, name, String.join(", ", stems));
      }
    }
    for (AttributeInstance.Volume volume : volumes) {
      if (of(volume).filter(range -> !ColourScale.canSpan(volume.output(), range)).isPresent()) {
        throw new RefusalException(
            "%s does not suit %s, %s. Change the range, or give it to another"
                + " result as NAME=LOW,HIGH.",
            JobKey.COLOUR_RANGE,
            volume.stem(),
            volume.output().isOrientation()
                ? "an orientation, whose colours go round from 0° to 180°"
                : volume.output().classes().isEmpty()
                    ? "a ratio, whose limits must be positive and within a factor of 3000"
                    : "whose classes have fixed colours");
      }
    }
  }

  /** The range that was set for a result, or else one that its values fill. */
  public ColourScale scale(AttributeInstance.Volume volume, Raster values) {
    return of(volume)
        .map(range -> ColourScale.over(volume.output(), range))
        .orElseGet(() -> ColourScale.filledBy(volume.output(), values));
  }

  /** The range that was set for a result. The ends of an interval share that of their value. */
  public Optional<Range> of(AttributeInstance.Volume volume) {
    AttributeInstance.Volume estimate = volume.estimate();
    return Optional.ofNullable(byName.get(volume.stem()))
        .or(() -> Optional.ofNullable(byName.get(estimate.stem())))
        .or(() -> Optional.ofNullable(estimate.isMain() ? byName.get("") : null));
  }
}
