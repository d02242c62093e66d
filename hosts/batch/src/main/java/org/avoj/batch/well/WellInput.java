package org.avoj.batch.well;

import static org.avoj.api.internal.Words.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.avoj.analysis.well.Well;
import org.avoj.analysis.well.WellPlace;
import org.avoj.analysis.well.WellPlacer;
import org.avoj.api.Position;
import org.avoj.batch.engine.OutputFolder;
import org.avoj.formats.text.TextFile;
import org.avoj.formats.well.Tops;
import org.avoj.formats.well.WellSelector;
import org.avoj.report.well.PlaceFindings;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.setting.Message;
import org.avoj.survey.setting.RefusalException;
import org.avoj.survey.setting.WellSetting;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.stack.SurveyMap;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.well.Depth;
import org.avoj.survey.well.DepthKind;
import org.avoj.survey.well.TimedWell;
import org.avoj.survey.well.Top;
import org.avoj.survey.well.WellLog;
import org.avoj.survey.well.WellName;
import org.avoj.survey.well.WellPath;
import org.jspecify.annotations.Nullable;

/**
 * One well of a calibration, as the user gives it.
 *
 * @param at the position of the middle of its logs, as {@link SurveyMap#locate} takes it; without
 *     it, the well's own coordinates place it
 * @param wellhead the position of the top of its hole, in place of {@code at}
 * @param blind whether it is kept out of the tie, to test it
 */
public record WellInput(
    WellFiles files,
    @Nullable String at,
    @Nullable String wellhead,
    Optional<Path> tops,
    boolean blind) {
  /** Refuses two positions. */
  public WellInput {
    if (at != null && wellhead != null) {
      throw new RefusalException(
          "%s has both %s, for the middle of its logs, and %s, for the top of its hole. Keep one.",
          files.log().path(), WellSetting.AT, WellSetting.WELLHEAD);
    }
  }

  /** A well to tie. */
  public WellInput(WellFiles files, @Nullable String at, Optional<Path> tops) {
    this(files, at, null, tops, false);
  }

  /**
   * Reads the files that go with the well's log, and lays it on a survey. What is unsure of its
   * place goes among the doubts, which a calibration keeps.
   */
  Well read(WellLog log, Survey survey, TieChoices choices, Findings doubts) {
    TimedWell timed = files.read(log, survey.findings());
    String name =
        timed
            .hole()
            .head()
            .name()
            .map(WellName::text)
            .orElse(OutputFolder.nameOf(files.log().path()));
    Optional<Unit> known = choices.mapUnit().or(() -> survey.master().file().lengthUnit());
    WellPlace place =
        place(
            survey,
            new WellPlacer(survey, known.orElse(Unit.METRES), timed, files.log().depths()),
            name);
    doubts.addAll(PlaceFindings.of(name, place, survey.numbering()).all());
    if (wellhead != null) {
      survey
          .findings()
          .add(PlaceFindings.fromWellhead(name, timed.hole().path(), place, survey.numbering()));
    }
    if (known.isEmpty() && timed.log().feet() && place.path().size() > 1) {
      doubts.add(PlaceFindings.mapUnitGuessed(name));
    }
    return new Well(
        name,
        timed.log(),
        files.log().depths(),
        timed.timeOfDepth(),
        timed.drift(),
        place.position(),
        place.path(),
        tops.map(file -> tops(file, timed, survey.findings())).orElse(List.of()),
        choices.blocking());
  }

  Stream<Path> paths() {
    return Stream.concat(files.paths(), tops.stream());
  }

  private WellPlace place(Survey survey, WellPlacer placer, String name) {
    if (wellhead != null) {
      Position head = SurveyMap.locate(survey, wellhead, WellSetting.WELLHEAD);
      return placer
          .below(head)
          .orElseThrow(
              () ->
                  new RefusalException(
                      "The path of %s leads %.0f m from its wellhead to its logs, and the stacks"
                          + " have no trace there, or no coordinates to find it by. Check %s, or"
                          + " give the position of the logs with %s.",
                      name, placer.reach(), WellSetting.WELLHEAD, WellSetting.AT));
    }
    if (at != null || survey.master().index().size() == 1) {
      return placer.at(SurveyMap.locate(survey, at));
    }
    return placer
        .byCoordinates()
        .orElseThrow(
            () ->
                new RefusalException(
                    "%s %s, as X/Y, or as the CDP of a 2D line.",
                    placer
                        .statedPoint()
                        .map(
                            point ->
                                format(
                                    "The files of %s put its logs at X/Y %.0f/%.0f, and the"
                                        + " stacks have no trace with such coordinates.",
                                    name, point.x(), point.y()))
                        .orElse("The files of " + name + " state no X and Y."),
                    Message.of(
                        "Give the well's position as %s (or %s)",
                        WellSetting.AT.is("INLINE/CROSSLINE"), WellSetting.WELLHEAD)));
  }

  /** In measured depth. A top that the hole or its times do not reach is left out, and named. */
  private List<Top> tops(Path file, TimedWell well, Findings findings) {
    Findings own = new Findings();
    List<Top> read =
        Tops.read(
            TextFile.read(file),
            new WellSelector(well.log(), files.given()),
            Optional.of(well.hole()).filter(hole -> !hole.path().equals(WellPath.VERTICAL)),
            own);
    List<Top> timed = new ArrayList<>();
    List<String> untimed = new ArrayList<>();
    for (Top top : read) {
      double md = well.hole().measured(top.depth()).orElse(Double.NaN);
      if (Double.isNaN(well.timeOfDepth().at(md))) {
        untimed.add(top.name());
      } else {
        timed.add(new Top(top.name(), new Depth(md, DepthKind.MD), top.well()));
      }
    }
    if (!untimed.isEmpty()) {
      own.add(PlaceFindings.untimedTops(untimed));
    }
    findings.include(file, own);
    return List.copyOf(timed);
  }
}
