package org.avoj.report.well;

import static org.avoj.api.internal.Words.counted;
import static org.avoj.api.internal.Words.format;
import static org.avoj.api.internal.Words.rounded;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.avoj.analysis.condition.Conditioning;
import org.avoj.analysis.well.StackTie;
import org.avoj.analysis.well.SurveyTie;
import org.avoj.analysis.well.TieVerdict;
import org.avoj.analysis.well.TiedWell;
import org.avoj.api.internal.Words;
import org.avoj.signal.Subsample;
import org.avoj.signal.tie.Polarity;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.Message;
import org.avoj.survey.volume.Numbering;

/** A well tie as tables and a headline. */
public final class TieText {
  private static final List<String> HEADINGS =
      List.of("Stack", "Scale", "Error", "Shift", "Phase", "Correlation", "Window");
  private static final List<String> WELL_HEADINGS =
      List.of("Well", "At", "Shift", "Correlation", "Amplitude", "Window");

  /** A gather's angles change smoothly, so this many stand for all. */
  private static final int MAX_ROWS = 9;

  private TieText() {}

  /** A row of headings, and one for each stack, or for some of a gather's. */
  public static List<List<String>> table(SurveyTie tie) {
    return Stream.concat(
            Stream.of(HEADINGS),
            Subsample.evenly(tie.stacks(), MAX_ROWS).stream().map(TieText::row))
        .toList();
  }

  /** A row of headings, and one for each well. */
  public static List<List<String>> wellTable(SurveyTie tie) {
    return Stream.concat(Stream.of(WELL_HEADINGS), tie.wells().stream().map(TieText::row)).toList();
  }

  /** The outcome, and then what was tied, with a lone well's position in a survey's numbering. */
  public static String summary(SurveyTie tie, Numbering numbering) {
    int stacks = tie.stacks().size();
    String where =
        tie.wells().size() > 1
            ? " at " + counted(tie.wells().size(), "well")
            : numbering == Numbering.ONE_GATHER
                ? ""
                : " at " + numbering.describe(tie.wells().get(0).well().position());
    return format(
        "%s Tied %s%s, with vpvs %.3f.%s",
        tie.setup().modes().stream()
            .map(mode -> VerdictText.of(tie, mode).headline())
            .collect(Collectors.joining(" ")),
        counted(stacks, "stack"),
        where,
        tie.vpvs(),
        stacks > MAX_ROWS ? " The table shows " + MAX_ROWS + " of them." : "");
  }

  /** How to settle a tie that is not sound; empty for one that is. */
  public static Optional<Message> remedy(SurveyTie tie) {
    return tie.setup().modes().stream()
        .filter(mode -> tie.verdict(mode) != TieVerdict.SETTLED)
        .findFirst()
        .map(mode -> VerdictText.of(tie, mode).remedy());
  }

  /** The settings that ask for some alignment and balance, each after a blank. */
  public static Message options(Conditioning conditioning) {
    List<Object> settings = new ArrayList<>();
    if (conditioning.align()) {
      settings.add(JobKey.ALIGN);
      if (conditioning.maxShift() != Conditioning.DEFAULT_MAX_SHIFT) {
        settings.add(JobKey.MAX_SHIFT.is(Words.plain(conditioning.maxShift())));
      }
    }
    if (conditioning.balance()) {
      settings.add(JobKey.BALANCE);
    }
    return new Message(" %s".repeat(settings.size()), settings);
  }

  static String label(StackTie tied) {
    return tied.stack().mode() + " " + tied.stack().angleText() + "°";
  }

  static String name(Polarity polarity) {
    return polarity == Polarity.REVERSED ? "reversed" : "normal";
  }

  private static List<String> row(StackTie tied) {
    return List.of(
        tied.stack().toString(),
        rounded(tied.stack().scale(), 3),
        format("±%.0f%%", 100 * tied.fit().scaleSigma()),
        format("%+.1f ms", tied.shift()),
        format("%+d° ±%.0f°", Math.round(tied.phase()), tied.fit().phaseSigma()),
        format("%.2f", tied.polarity().sign() * tied.correlation()),
        format("%.0f ms", tied.duration()));
  }

  private static List<String> row(TiedWell tied) {
    return List.of(
        tied.well().name(),
        tied.well().position().toString(),
        format("%+.1f ms", tied.shift()),
        format("%.2f", tied.correlation()),
        format("%.0f%%", 100 * tied.gain()),
        format("%.0f ms", tied.duration()));
  }
}
