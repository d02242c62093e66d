package org.avoj.report.well;

import static org.avoj.api.internal.Words.format;

import java.util.List;
import java.util.stream.Collectors;
import org.avoj.analysis.well.StackTie;
import org.avoj.analysis.well.SurveyTie;
import org.avoj.analysis.well.TieCheck;
import org.avoj.api.WaveMode;
import org.avoj.report.plot.Page;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.setting.Message;
import org.avoj.survey.volume.Numbering;

/** A well tie as a page: the answer, then each well's tracks, then the wavelets. */
public final class TiePage {

  private static final int WIDTH = 1160;
  private static final int THIRD = 375;

  private TiePage() {}

  /** The page, with all that was found of the tie and its inputs. */
  public static String html(SurveyTie tie, TieCheck check, Numbering numbering, Findings findings) {
    Page page =
        new Page(
                "Well tie: "
                    + tie.wells().stream()
                        .map(tied -> tied.well().name())
                        .collect(Collectors.joining(", ")))
            .paragraph(TieText.summary(tie, numbering));
    TieText.remedy(tie).map(Message::toString).ifPresent(page::paragraph);
    page.paragraph(CheckText.summary(check));
    CheckText.deconvolution(check).map(Message::toString).ifPresent(page::paragraph);
    scales(page, tie);
    figures(page, check);
    page.warnings(findings);
    check.wells().forEach(well -> tracks(page, well));
    page.heading("Wavelets");
    for (WaveMode mode : tie.setup().modes()) {
      wavelets(page, tie.setup().indexesOf(mode).stream().map(tie.stacks()::get).toList());
    }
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
    List<List<String>> table = CheckText.table(check);
    if (!table.isEmpty()) {
      page.table(table)
          .lead(
              "Each attribute's correlation with the true ratio from measured logs, in logarithms"
                  + " and in the seismic's band; and its RMS against the log's.");
    }
    CheckText.notes(check).forEach(page::lead);
  }

  private static void tracks(Page page, TieCheck.AtWell well) {
    TieCheck.Trial trial = well.fairest();
    WellPanel panel = new WellPanel(trial);
    boolean blind = well.blind().isPresent();
    double lag =
        trial.attributes().comparisons().stream()
            .mapToDouble(comparison -> Math.abs(comparison.lag()))
            .max()
            .orElse(0);
    page.heading(trial.well().name() + (blind ? ", predicted from the other wells" : ""))
        .figure(
            panel.tracks(),
            format("The logs are shifted by %+.1f ms", trial.well().shift())
                + (lag < 1
                    ? "."
                    : format(
                        ", and their ratios by up to %.1f ms more, to meet the wavelets' main"
                            + " lobe.",
                        lag))
                + " Synthetics use the wavelets "
                + (blind ? "of the other wells." : "that were fitted here, which flatters them."),
            WIDTH,
            panel.height());
  }

  private static void wavelets(Page page, List<StackTie> ofMode) {
    WaveletPlots plots = new WaveletPlots(ofMode);
    page.figure(plots.wavelets(), "At zero phase, one symmetric peak of 1.", THIRD, 340);
    if (ofMode.size() > 1) {
      page.figure(plots.scales(), "Bars reach one standard error each way.", THIRD, 340)
          .figure(plots.phases(), "From zero phase at the polarity found.", THIRD, 340);
    }
  }
}
