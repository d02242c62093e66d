package org.avoj.report.run;

import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.avoj.analysis.attribute.AttributeInstance;
import org.avoj.analysis.attribute.Calculation;
import org.avoj.analysis.attribute.Section;
import org.avoj.analysis.layer.WellSection;
import org.avoj.report.plot.Axis;
import org.avoj.report.plot.Canvas;
import org.avoj.report.plot.ColourScale;
import org.avoj.report.plot.Page;
import org.avoj.report.plot.Plot;
import org.avoj.report.plot.Raster;
import org.avoj.report.plot.RasterMask;
import org.avoj.report.well.AngleMatchPlot;
import org.avoj.report.well.WellPlots;
import org.avoj.signal.Range;
import org.avoj.survey.horizon.Surface;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.Message;
import org.avoj.survey.stack.Survey;

/** One line through a run: the input beside each result, with the horizons and wells on both. */
record SectionFigures(
    Calculation calculation, Section section, WellPlots wells, List<Surface> horizons) {
  /** The first line has the guide and the inputs. Those through further wells have only results. */
  static void addAll(
      Page page, Calculation calculation, List<WellSection> sections, List<Surface> horizons) {
    for (int k = 0; k < sections.size(); k++) {
      WellSection shown = sections.get(k);
      SectionFigures figures =
          new SectionFigures(
              calculation,
              shown.section(),
              new WellPlots(calculation.survey(), shown.wells()),
              horizons);
      page.heading(figures.heading());
      if (k == 0) {
        page.paragraph(
            figures.guide()
                + (shown.wells().stream().allMatch(on -> on.well().vp().isEmpty())
                        || !calculation.selection().part().window().equals(Range.ALL)
                    ? ""
                    : Message.of(
                        " The sections keep to the times around the wells; %s chooses others.",
                        JobKey.WINDOW)));
      }
      figures.addResults(page);
      if (k == 0) {
        figures.addInputs(page);
      }
      shown.matches().forEach(match -> addMatch(page, match));
    }
  }

  private static void addMatch(Page page, WellSection.Match match) {
    AngleMatchPlot angles = new AngleMatchPlot(match.angles());
    page.figure(
        angles.plot(),
        match
                .horizon()
                .map(name -> "At " + name + ". ")
                .orElse("Where the logs predict the greatest change with angle. ")
            + angles.caption(),
        570,
        300);
  }

  private String heading() {
    Section.Line line = section.line();
    return "Sections on "
        + (calculation.survey().numbering().is3d()
            ? (line.isInline() ? "inline " : "crossline ") + line.number()
            : "the line");
  }

  private void addResults(Page page) {
    List<AttributeInstance.Volume> volumes = calculation.volumes();
    for (int v = 0; v < volumes.size(); v++) {
      AttributeInstance.Volume volume = volumes.get(v);
      Raster raster = raster(section.results().get(v), 1);
      boolean[][] marks = section.onStandIns().get(v);
      RasterMask onStandIns = (x, y) -> marks[x][y];
      ColourScale colours = ColourScale.of(volume.output(), raster.apartFrom(onStandIns));
      Plot plot =
          plot(Captions.title(volume), raster, colours).hatch(Captions.STAND_INS, onStandIns);
      wells.drawOn(plot, volume, colours);
      page.figure(plot, Captions.meaning(volume) + wells.key(volume));
    }
  }

  private void addInputs(Page page) {
    ColourScale shared = ColourScale.seismic(input(calculation.survey().nearest()));
    for (int stack : section.inputs().keySet()) {
      Plot plot = plot(calculation.survey().stacks().get(stack).toString(), input(stack), shared);
      wells.drawOn(plot);
      page.figure(plot, "The input as the attributes see it, scaled." + wells.key());
    }
  }

  private String guide() {
    if (calculation.instances().stream().allMatch(AttributeInstance::weighsFluids)) {
      return "Grey is undefined. Read a probability only along the reservoir's top.";
    }
    if (calculation.instances().stream().allMatch(AttributeInstance::comparesBeds)) {
      return "Grey is undefined. Each sample compares the bed above it with the bed below, and"
          + " colours are centred on the value that means no contrast.";
    }
    return calculation.volumes().stream().anyMatch(volume -> volume.output().hasNeutral())
        ? "Grey is undefined. For a contrast, colours are centred on the value that means none, and"
            + " values mean what they say at the peak or trough of an isolated reflector; side"
            + " lobes have the opposite sense."
        : "Grey is undefined. Colours span the values on the section.";
  }

  private Raster input(int stack) {
    return raster(
        Objects.requireNonNull(section.inputs().get(stack)),
        calculation.prepared().stacks().get(stack).scale());
  }

  private Raster raster(float[][] panel, double scale) {
    Raster raster = new Raster(section.across(), section.down());
    for (int x = 0; x < panel.length; x++) {
      raster.setColumn(x, panel[x], section.down(), scale);
    }
    return raster;
  }

  private Plot plot(String title, Raster raster, ColourScale scale) {
    Survey survey = calculation.survey();
    Plot plot =
        new Plot(
                title,
                Axis.around(
                    section.line().isInline() ? survey.numbering().crosslineName() : "Inline",
                    section.across()),
                Axis.around(survey.verticalLabel(), section.down()).reversed())
            .raster(raster, scale);
    double[] lines =
        IntStream.range(0, section.across().count()).mapToDouble(section.across()::at).toArray();
    for (Surface horizon : horizons) {
      plot.curve(
          "",
          lines,
          DoubleStream.of(lines).map(crossing -> horizon.at(section.line().at(crossing))).toArray(),
          new Canvas.Pen(Plot.INK, 0.7, true));
    }
    return plot;
  }
}
