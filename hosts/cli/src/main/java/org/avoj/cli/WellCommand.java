package org.avoj.cli;

import java.nio.file.Path;
import java.util.List;
import org.avoj.analysis.well.WellStudy;
import org.avoj.batch.well.LogReview;
import org.avoj.report.well.WellStudyJson;
import org.avoj.report.well.WellStudyPage;
import org.avoj.report.well.WellStudyText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Test how well the ratio attributes hold in the rocks of a well.")
final class WellCommand implements Runnable {
  private final Terminal terminal;

  @Parameters(paramLabel = "LOG", description = "LAS or CSV, with depth, Vp, Vs and density.")
  private Path file = Path.of("");

  @Option(
      names = "--depths",
      paramLabel = "A-B",
      description = "Only these depths, in the log's unit.")
  private @Nullable String depths;

  @Option(
      names = "--block",
      paramLabel = "LENGTH",
      description = "First average the log (Backus) in blocks of this length, in the log's unit.")
  private double block;

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Option(
      names = "--out",
      paramLabel = "PAGE.html|DIR",
      description = "Also write a page with log tracks and correlation against angle.")
  private @Nullable Path out;

  @Mixin private final LogOptions curves = new LogOptions();
  @Mixin private final FillOption fill = new FillOption();
  @Mixin private final OutputOptions output = new OutputOptions();

  WellCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    LogReview review =
        LogReview.of(
            curves.applyTo(file, depths),
            fill.wanted,
            block,
            terminal.catalog(),
            terminal.listener(output.verbosity()));
    WellStudy study = review.study();
    if (out != null) {
      output.writePage(
          out, "well.html", WellStudyPage.html(study, review.log()), List.of(file), terminal);
    }
    if (json) {
      terminal.print(WellStudyJson.of(study, review.log().findings()));
    } else {
      if (!study.agreements().isEmpty()) {
        terminal.table(WellStudyText.table(study));
        terminal.print("");
      }
      terminal.print(String.join("\n", WellStudyText.summary(study)));
    }
  }
}
