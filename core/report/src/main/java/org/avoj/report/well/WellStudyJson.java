package org.avoj.report.well;

import com.google.gson.JsonObject;
import org.avoj.analysis.well.Agreement;
import org.avoj.analysis.well.LayerAnisotropy;
import org.avoj.analysis.well.LowVpvsZone;
import org.avoj.analysis.well.RockColumn;
import org.avoj.analysis.well.WellStudy;
import org.avoj.report.Json;
import org.avoj.survey.finding.Findings;

/** The study of a log for scripts. */
public final class WellStudyJson {
  private WellStudyJson() {}

  /** The study, and what was found on reading its log. */
  public static JsonObject of(WellStudy study, Findings findings) {
    JsonObject agreements = new JsonObject();
    study.agreements().forEach(a -> agreements.add(a.descriptor().id(), agreement(a)));
    JsonObject anisotropy = anisotropy(study.anisotropy());
    anisotropy.add("strongestInterval", anisotropy(study.strongest()));
    RockColumn rocks = study.rocks();
    return Json.object(
        "vpvs",
        study.vpvs(),
        "layers",
        rocks.layers().list().size(),
        "interfaces",
        rocks.interfaces(),
        "leftOutLowVpvs",
        rocks.lowVpvs().list().size(),
        "lowVpvsZones",
        rocks.lowVpvsZones().stream().map(WellStudyJson::zone).toList(),
        "predictedSamples",
        rocks.predicted(),
        "top",
        rocks.layers().top(),
        "base",
        rocks.layers().base(),
        "agreement",
        agreements,
        "anisotropy",
        anisotropy,
        "notes",
        findings.notes(),
        "warnings",
        findings.warnings());
  }

  private static JsonObject zone(LowVpvsZone zone) {
    return Json.object(
        "top", zone.depths().from(), "base", zone.depths().to(), "samples", zone.samples());
  }

  private static JsonObject agreement(Agreement agreement) {
    return Json.object(
        "interfaces",
        agreement.truths().size(),
        "correlation",
        agreement.correlation(),
        "medianRelativeError",
        agreement.medianError(),
        "angle",
        agreement.angle(),
        "bestAngle",
        agreement.bestAngle(),
        "bestCorrelation",
        agreement.bestCorrelation());
  }

  private static JsonObject anisotropy(LayerAnisotropy interval) {
    return Json.object(
        "depth",
        interval.depth(),
        "epsilon",
        interval.thomsen().epsilon(),
        "delta",
        interval.thomsen().delta(),
        "gamma",
        interval.thomsen().gamma(),
        "lambdaRatioBias",
        interval.lambdaBias());
  }
}
