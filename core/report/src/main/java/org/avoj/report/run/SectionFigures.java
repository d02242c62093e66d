package org.avoj.report.run;

import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.avoj.analysis.attribute.AttributeInstance;
import org.avoj.analysis.attribute.Calculation;
import org.avoj.analysis.attribute.Section;
import org.avoj.analysis.layer.ProjectedWell;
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
  static SectionFigures of(Calculation calculation, WellSection shown, List<Surface> horizons) {
    return new SectionFigures(
        calculation, shown.section(), new WellPlots(calculation.survey(), shown.wells()), horizons);
  }

  /** The first line has the guide and the inputs. Those through further wells have only results. */
  static void addAll(
      Page page, Calculation calculation, List<WellSection> sections, List<Surface> horizons) {
    for (int k = 0; k < sections.size(); k++) {
      WellSection shown = sections.get(k);
      SectionFigures figures = of(calculation, shown, horizons);
      page.heading("Sections on " + figures.lineName());
      if (k == 0) {
        page.paragraph(figures.guide() + figures.limits(shown.wells()));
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

  /** The section of the first page. */
  void addLeading(Page page, AttributeInstance.Volume volume) {
    page.figure(
        result(volume),
        "A section on "
            + lineName()
            + "."
            + (horizons.isEmpty() ? "" : " A dashed line across it is a horizon.")
            + " "
            + guide()
            + wells.key(volume),
        Figures.WIDTH,
        Figures.HEIGHT);
  }

  /** The nearest stack, which takes the place of the map on a first page that has none. */
  void addNearest(Page page) {
    page.figure(
        stack(calculation.survey().nearest()), inputCaption(), Figures.WIDTH, Figures.HEIGHT);
  }

  private String lineName() {
    Section.Line line = section.line();
    return calculation.survey().numbering().is3d()
        ? (line.isInline() ? "inline " : "crossline ") + line.number()
        : "the line";
  }

  private void addResults(Page page) {
    for (AttributeInstance.Volume volume : calculation.volumes()) {
      page.figure(result(volume), Captions.meaning(volume) + wells.key(volume));
    }
  }

  private Plot result(AttributeInstance.Volume volume) {
    int v = calculation.volumes().indexOf(volume);
    Raster raster = raster(section.results().get(v), 1);
    boolean[][] marks = section.onStandIns().get(v);
    RasterMask onStandIns = (x, y) -> marks[x][y];
    ColourScale colours = ColourScale.of(volume.output(), raster.apartFrom(onStandIns));
    Plot plot = plot(Captions.title(volume), raster, colours).hatch(Captions.STAND_INS, onStandIns);
    wells.drawOn(plot, volume, colours);
    return plot;
  }

  private void addInputs(Page page) {
    section.inputs().keySet().forEach(stack -> page.figure(stack(stack), inputCaption()));
  }

  /** One stack, in the colours of the nearest. */
  private Plot stack(int stack) {
    ColourScale shared = ColourScale.seismic(input(calculation.survey().nearest()));
    Plot plot = plot(calculation.survey().stacks().get(stack).toString(), input(stack), shared);
    wells.drawOn(plot);
    return plot;
  }

  private String inputCaption() {
    return "The input as the attributes see it, scaled." + wells.key();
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
        ? "Grey is undefined. For a contrast, colours are centred on the value for no contrast, and"
            + " values mean what they say at the peak or trough of an isolated reflector; side"
            + " lobes have the opposite sense."
        : "Grey is undefined. Colours span the values on the section.";
  }

  /** What the times of the sections were chosen by, unless the user chose them. */
  private String limits(List<ProjectedWell> shown) {
    boolean hasLogs = shown.stream().anyMatch(on -> !on.well().vp().isEmpty());
    if ((!hasLogs && horizons.isEmpty())
        || !calculation.selection().part().window().equals(Range.ALL)) {
      return "";
    }
    return Message.of(
            " The sections keep to the times around the %s; %s chooses others.",
            hasLogs ? "wells" : "picks", JobKey.WINDOW)
        .toString();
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
