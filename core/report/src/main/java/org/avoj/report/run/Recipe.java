package org.avoj.report.run;

import static java.util.stream.Collectors.joining;
import static org.avoj.api.internal.Words.counted;
import static org.avoj.api.internal.Words.format;
import static org.avoj.api.internal.Words.plain;

import java.util.ArrayList;
import java.util.List;
import org.avoj.analysis.attribute.Calculation;
import org.avoj.analysis.attribute.Selection;
import org.avoj.analysis.condition.Conditioning;
import org.avoj.analysis.condition.Scales;
import org.avoj.api.AngleStack;
import org.avoj.report.Version;
import org.avoj.survey.well.WellInTime;

/** Says what was computed from what, to a reader who did not make the run. */
record Recipe(Calculation calculation) {
  /** More stacks than this are counted, not named. */
  private static final int FEW = 5;

  String text() {
    Selection selection = calculation.selection();
    return format(
        "Computed by %s from %s, on %s from %s to %s %s. %s %s",
        Version.text(),
        stacks(),
        counted(selection.size(), "trace"),
        plain(selection.sampling().start()),
        plain(selection.sampling().end()),
        calculation.survey().unit(),
        scales(),
        conditioning());
  }

  private String stacks() {
    List<AngleStack> read =
        calculation.stacksRead().stream().map(calculation.prepared().stacks()::get).toList();
    return read.size() > FEW
        ? counted(read.size(), "angle stack")
        : (read.size() == 1 ? "the angle stack " : "the angle stacks ")
            + read.stream().map(AngleStack::toString).collect(joining(", "));
  }

  private String scales() {
    Scales scales = calculation.prepared().scales();
    List<String> wells = scales.control().wells().stream().map(WellInTime::name).toList();
    return switch (scales.origin()) {
      case NONE -> "No well was tied: the amplitudes are used as they are stored.";
      case GIVEN -> "No well was tied: the amplitudes are scaled by factors that the user gave.";
      case GUESSED -> "No well was tied: the scale of the amplitudes is a guess.";
      case TIED ->
          "The amplitudes are scaled by a well tie"
              + (wells.isEmpty() ? "." : " at " + String.join(", ", wells) + ".");
    };
  }

  private String conditioning() {
    Conditioning conditioning = calculation.prepared().conditioning();
    List<String> steps = new ArrayList<>();
    if (conditioning.align()) {
      steps.add("aligned");
    }
    if (conditioning.balance()) {
      steps.add("balanced to one spectrum");
    }
    if (conditioning.deconvolve()) {
      steps.add("zero-phased and spectrally matched with the tie's wavelets");
    }
    return steps.isEmpty()
        ? "The stacks were not conditioned."
        : "The stacks were " + String.join(", and ", steps) + ".";
  }
}
