package org.avoj.report.fluid;

import static org.avoj.api.internal.Words.format;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.avoj.analysis.fluid.FluidDiscrimination;
import org.avoj.analysis.fluid.FluidDiscrimination.Ranked;
import org.avoj.analysis.fluid.FluidFeasibility;
import org.avoj.analysis.fluid.PoreFluid;
import org.avoj.analysis.fluid.WedgeResponse;
import org.avoj.api.AngleStack;
import org.avoj.api.Descriptor;
import org.avoj.api.Quantity;
import org.avoj.physics.Rock;
import org.avoj.report.plot.Page;
import org.avoj.report.plot.Plot;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.setting.JobKey;

/** Whether gas would show in a reservoir, as a page: the answer, and then its grounds. */
public final class FluidsPage {
  // The widths of figures, in pixels, as shares of the page.
  private static final int QUARTER = 285;
  private static final int THIRD = 382;

  private static final int HEIGHT = 340;

  private final FluidFeasibility feasibility;
  private final FluidPlots plots;
  private final Page page;

  private FluidsPage(String well, FluidFeasibility feasibility) {
    this.feasibility = feasibility;
    plots = new FluidPlots(feasibility);
    page = new Page("Fluids at " + well);
  }

  /** The first row of the table of conditions holds its headings. */
  public static String html(
      String well,
      FluidFeasibility feasibility,
      List<List<String>> conditionsTable,
      Findings findings) {
    FluidsPage fluids = new FluidsPage(well, feasibility);
    Page page = fluids.page;
    page.verdict(FluidAnswer.verdict(feasibility)).paragraph(FluidAnswer.grounds(feasibility));
    page.worries(findings.warnings());
    fluids.addLogs();
    fluids.addSynthetics();
    fluids.addAmplitudes();
    fluids.addWedges();
    fluids.addSaturation();
    fluids.addRanking();
    return page.heading("Conditions").table(conditionsTable).notes(findings.notes()).html();
  }

  private void addLogs() {
    page.heading("Logs")
        .paragraph(
            format(
                "The reservoir, from %.0f to %.0f m, with brine, and with oil or gas in %.0f%% of"
                    + " its pores. Where only brine shows, nothing was substituted.",
                feasibility.logs().reservoir().from(),
                feasibility.logs().reservoir().to(),
                100 * feasibility.logs().saturation()));
    plots.logs().forEach(log -> page.figure(log, "", QUARTER, 480));
  }

  private void addSynthetics() {
    List<AngleStack> stacks = feasibility.survey().stacks();
    page.heading("Synthetics")
        .paragraph(
            format(
                "The logs through the survey's wavelets, without noise. The stacks are %s. All have"
                    + " one gain, and the greatest swing is a reflectivity of %.2f. Positive"
                    + " amplitudes are filled.",
                IntStream.range(0, stacks.size())
                    .mapToObj(
                        s ->
                            format(
                                "(%d) %s at %.0f°",
                                s + 1, stacks.get(s).mode(), stacks.get(s).angle()))
                    .collect(Collectors.joining(", ")),
                plots.greatestAmplitude()));
    for (PoreFluid fluid : PoreFluid.values()) {
      page.figure(plots.synthetic(fluid), "", THIRD, 400);
    }
  }

  private void addAmplitudes() {
    page.heading("The reservoir's top")
        .figure(
            plots.amplitudes(),
            format(
                "The exact coefficient between the average of the seal (up to %.0f ms above the"
                    + " top) and that of the reservoir, with no wavelet. Dots mark the PP stacks.",
                FluidFeasibility.SEAL_MS),
            2 * THIRD,
            HEIGHT);
  }

  private void addWedges() {
    page.heading("Attributes against thickness")
        .paragraph(
            "A wedge of the reservoir's average rock, with its seal above and below, as the survey"
                + " would record it. Each attribute is read at the top, in its better form. Two"
                + " readings in three lie within a band, given the noise and the errors of the"
                + " scales and of the pick. The rock does not vary here as it does for the"
                + " separation, so bands may part where the separation is low.");
    for (WedgeResponse wedge : feasibility.wedges()) {
      page.figure(plots.wedge(wedge), caption(wedge), THIRD, HEIGHT);
    }
  }

  private String caption(WedgeResponse wedge) {
    String separation = "Separation " + FluidAnswer.separation(wedge.form().separation()) + ". ";
    OptionalDouble least = wedge.leastThickness(PoreFluid.GAS);
    if (least.isEmpty()) {
      return separation + "The bands of gas and brine do not stay apart.";
    }
    if (!wedge.canTellGas() || !feasibility.discrimination().canTell(PoreFluid.GAS)) {
      return separation + "The bands part, but a change of rock can look like gas.";
    }
    return separation
        + format("The bands of gas and brine stay apart from %.0f m.", least.getAsDouble())
        + (wedge.equals(feasibility.best())
            ? " This is the best attribute, so that is the least thickness in the answer. It takes"
                + " the rock and the thickness as known."
            : "");
  }

  private void addSaturation() {
    page.heading("Saturation")
        .paragraph(
            "The reservoir's average rock, with the fluids evenly mixed. A little gas looks like"
                + " much gas: the first of it does most to Vp/Vs, and only density goes on"
                + " in proportion. So gas that shows need not be enough to produce.");
    for (Plot plot :
        List.of(
            plots.saturation("Vp", "Vp (m/s)", Rock::vp),
            plots.saturation("Vp/Vs", "Vp/Vs", rock -> rock.vp() / rock.vs()),
            plots.saturation("Density", "Density (g/cm³)", Rock::rho))) {
      page.figure(plot, "", THIRD, HEIGHT);
    }
  }

  private void addRanking() {
    page.heading("Attributes by separation")
        .paragraph(
            format(
                "The separation is the chance that a case with gas looks more like gas than a case"
                    + " with brine does, among pseudo-wells made from this log. It holds only at"
                    + " the reservoir's top, and differences under 0.03 mean little. The answer's"
                    + " separation is that of the probability of gas, which joins two attributes."
                    + " The background Vp/Vs was %.2f.",
                feasibility.vpvs()))
        .table(
            List.of("Attribute", "Separation of gas from brine", "To compute it"),
            feasibility.discrimination().ranking().stream()
                .map(
                    form ->
                        List.of(
                            FluidAnswer.name(form),
                            FluidAnswer.separation(form.separation()),
                            JobKey.ATTRIBUTES.onCommandLine() + " " + request(form)))
                .toList());
  }

  private static String request(Ranked form) {
    Descriptor attribute = form.attribute();
    return form.isBetweenBeds()
        ? format(
            "%s:%s=%.0f",
            attribute.id(),
            attribute.parameterFor(Quantity.BED_THICKNESS).orElseThrow().name(),
            FluidDiscrimination.BEDS)
        : attribute.id();
  }
}
