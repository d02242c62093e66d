package org.avoj.report.well;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.avoj.analysis.well.StackTie;
import org.avoj.analysis.well.SurveyTie;
import org.avoj.analysis.well.TieCheck;
import org.avoj.analysis.well.TiedWell;
import org.avoj.analysis.well.TracePanel;
import org.avoj.api.WaveMode;
import org.avoj.report.plot.Page;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.setting.Message;
import org.avoj.survey.volume.Numbering;

/** A well tie as a page: the answer, then each well's tracks, the wavelets, and the attributes. */
public final class TiePage {

  private static final int THIRD = 375;

  private TiePage() {}

  /**
   * The page, with all that was found of the tie and its inputs.
   *
   * @param panels the seismic around each well
   */
  public static String html(
      SurveyTie tie,
      TieCheck check,
      Function<TiedWell, TracePanel> panels,
      Numbering numbering,
      Findings findings) {
    Page page =
        new Page(
                "Well tie: "
                    + tie.wells().stream()
                        .map(tied -> tied.well().name())
                        .collect(Collectors.joining(", ")))
            .paragraph(TieText.summary(tie, numbering));
    TieText.remedy(tie).map(Message::toString).ifPresent(page::paragraph);
    page.paragraph(CheckText.summary(check));
    scales(page, tie);
    figures(page, check);
    page.warnings(findings);
    List<WellFigures> wells = new ArrayList<>();
    for (int w = 0; w < tie.wells().size(); w++) {
      TiedWell tied = tie.wells().get(w);
      wells.add(new WellFigures(tied, check.wells().get(w), panels.apply(tied), numbering));
    }
    wells.forEach(well -> well.addSynthetics(page, tie.setup().modes()));
    page.heading("Wavelets");
    for (WaveMode mode : tie.setup().modes()) {
      wavelets(page, tie.stacksOf(mode));
    }
    wells.forEach(well -> well.addAttributes(page));
    return page.heading("Notes on the inputs").notes(findings.notes()).html();
  }

  private static void scales(Page page, SurveyTie tie) {
    page.heading("Scales")
        .table(TieText.table(tie))
        .lead(
            "A positive shift means that the seismic is later than the well. The correlation is"
                + " that of a synthetic with the stack's own spectrum, and is negative for reversed"
                + " polarity.");
    if (tie.wells().size() > 1) {
      page.table(TieText.wellTable(tie));
    }
  }

  private static void figures(Page page, TieCheck check) {
    page.heading("Did it work?");
    List<List<String>> errors = AccuracyText.table(check.accuracy());
    if (!errors.isEmpty()) {
      page.table(errors).lead(AccuracyText.summary(check));
    }
    List<List<String>> table = CheckText.table(check);
    if (!table.isEmpty()) {
      page.table(table)
          .lead(
              "Each attribute's correlation with the true ratio from measured logs, in logarithms"
                  + " and in the seismic's band; and its RMS against the log's.");
    }
    CheckText.deconvolution(check).map(Message::toString).ifPresent(page::lead);
    CheckText.notes(check).forEach(page::lead);
  }

  private static void wavelets(Page page, List<StackTie> ofMode) {
    WaveletPlots plots = new WaveletPlots(ofMode);
    page.figure(
        plots.wavelets(),
        "Each with its phase and standard error. At zero phase, one symmetric peak of 1.",
        THIRD,
        340);
    if (ofMode.size() > 1) {
      page.figure(plots.scales(), "Bars reach one standard error each way.", THIRD, 340)
          .figure(
              plots.phases(),
              "From zero phase at the polarity found, with one standard error each way.",
              THIRD,
              340);
    }
  }
}
