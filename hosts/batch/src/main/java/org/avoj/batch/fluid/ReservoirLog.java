package org.avoj.batch.fluid;

import java.util.Map;
import org.avoj.analysis.fluid.Petrophysics;
import org.avoj.analysis.fluid.PoreFluid;
import org.avoj.analysis.fluid.Reservoir;
import org.avoj.analysis.fluid.ReservoirFluids;
import org.avoj.analysis.fluid.Substitution;
import org.avoj.batch.well.LogFile;
import org.avoj.formats.text.Table;
import org.avoj.formats.well.PoreCurveReader;
import org.avoj.physics.Fluid;
import org.avoj.report.fluid.SubstitutionFindings;
import org.avoj.survey.setting.FluidSetting;
import org.avoj.survey.well.PoreCurves;
import org.avoj.survey.well.WellLog;

/**
 * A log, and what the user says of its reservoir.
 *
 * @param fill whether to predict missing Vs and density
 * @param curves {@code NAME[:UNIT]} for porosity, shale and saturation, where they are named
 * @param reservoir with its depths in the log's own unit
 * @param conditions those that were given
 * @param fluids those that were given directly
 */
public record ReservoirLog(
    LogFile file,
    boolean fill,
    Map<FluidSetting, String> curves,
    Reservoir reservoir,
    Map<FluidSetting, Double> conditions,
    Map<PoreFluid, Fluid> fluids) {
  /** Reads the log and substitutes its fluids. What is found joins the log's findings. */
  Substitution substitute() {
    Table table = Table.read(file.path());
    WellLog log = file.readRocks(table, fill);
    Reservoir inMetres = reservoir.in(log);
    PoreCurves pores = PoreCurveReader.read(table, file.curves(), curves, inMetres.depths());
    ReservoirFluids all = ReservoirFluids.at(inMetres.middle(), conditions, fluids);
    Substitution substitution = new Substitution(log, Petrophysics.of(log, pores, inMetres, all));
    log.findings().addAll(SubstitutionFindings.of(substitution));
    return substitution;
  }
}
