package org.avoj.formats.well;

import static java.util.stream.Collectors.joining;
import static org.avoj.api.internal.Words.format;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.avoj.api.BadInputException;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.setting.RefusalException;
import org.avoj.survey.setting.WellSetting;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.well.WellLog;
import org.avoj.survey.well.WellName;
import org.avoj.survey.well.Wellhead;

/**
 * The well whose checkshots, path or tops are wanted.
 *
 * @param given what the user says of it, which overrides all files
 */
public record WellSelector(WellLog log, Wellhead given) {
  private static final int MOST_NAMED = 12;

  /** Heights that differ by less, in metres, move a tie by under a millisecond. */
  private static final double SAME_HEIGHT = 1;

  /** The unit of depths for which a file states none. */
  Unit unit() {
    return log.feet() ? Unit.FEET : Unit.METRES;
  }

  /** Takes this well from those of a file. */
  WellTable among(List<WellTable> wells, Findings findings) {
    Wellhead selector = given.or(log.head());
    List<WellTable> named =
        wells.stream().filter(well -> well.head(unit()).isNamedAs(selector)).toList();
    if (wells.size() > 1 && named.size() != 1) {
      throw undecided(wells, named.size(), selector);
    }
    WellTable well = named.isEmpty() ? wells.get(0) : named.get(0);
    findings.addAll(well.table().findings().all());
    Wellhead stated = well.head(unit());
    if (wells.size() > 1) {
      findings.add(
          WellFileCode.WELL_FILE_WELL_CHOSEN.note(
              "Of its %d wells, %s is taken.", wells.size(), nameOf(stated)));
    } else if (named.isEmpty()
        && stated.name().isPresent()
        && selector.name().isPresent()
        && !stated.isNamedAs(log.head())) {
      findings.add(
          WellFileCode.WELL_FILE_OTHER_WELL
              .warning("It is of well %s, and is used for %s.", nameOf(stated), nameOf(selector))
              .advising(
                  "If these are one well, say so with %s.",
                  WellSetting.WELL_NAME.is("'" + nameOf(stated) + "'")));
    }
    return well;
  }

  /** The user's word, then that of some files in order, then the log's. */
  Wellhead head(List<Wellhead> stated) {
    return stated.stream().reduce(given, Wellhead::or).or(log.head());
  }

  /** Says which height of the rig floor relates depths below sea level to the log. */
  void tellRigFloor(List<Wellhead> stated, Findings findings) {
    double taken = head(stated).rigFloor().orElseThrow();
    OptionalDouble other =
        Stream.concat(stated.stream(), Stream.of(log.head()))
            .flatMapToDouble(head -> head.rigFloor().stream())
            .filter(height -> Math.abs(height - taken) > SAME_HEIGHT)
            .findFirst();
    if (given.rigFloor().isEmpty() && other.isPresent()) {
      findings.add(
          WellFileCode.WELL_FILE_KB_CONFLICT
              .warning(
                  "The well's files put KB both %.1f and %.1f m above sea level, and the"
                      + " first is taken.",
                  taken, other.getAsDouble())
              .advising("Say which with %s.", WellSetting.KB));
    } else {
      findings.add(WellFileCode.WELL_FILE_KB.note("KB is %.1f m above sea level.", taken));
    }
  }

  private BadInputException undecided(List<WellTable> wells, int matches, Wellhead selector) {
    Path path = wells.get(0).table().path();
    if (matches > 1) {
      return new BadInputException(
          format(
              "%s holds %d tables for well %s. Keep only the one to use.",
              path, matches, nameOf(selector)));
    }
    return new RefusalException(
        "%s holds %d wells (%s%s), and %s. Say which to take with %s.",
        path,
        wells.size(),
        wells.stream()
            .limit(MOST_NAMED)
            .map(well -> nameOf(well.head(unit())))
            .collect(joining(", ")),
        wells.size() > MOST_NAMED ? " and more" : "",
        selector.name().map(name -> "none is called " + name).orElse("the log names none"),
        WellSetting.WELL_NAME);
  }

  private static String nameOf(Wellhead head) {
    return head.name().map(WellName::text).orElse("one without a name");
  }
}
