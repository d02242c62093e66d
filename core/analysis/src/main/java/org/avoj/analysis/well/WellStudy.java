package org.avoj.analysis.well;

import java.util.Comparator;
import java.util.List;
import org.avoj.analysis.model.TrueRatio;
import org.avoj.api.Attribute;
import org.avoj.api.Catalog;

/**
 * Whether the ratio attributes hold in the rocks of a well, judged with exact coefficients.
 *
 * @param agreements one for each of the ratios that have enough measured interfaces
 * @param anisotropy what layering gives the whole column
 * @param strongest the anisotropy of the {@link #ANISOTROPY_WINDOW} that would bias λ-ratio most
 */
public record WellStudy(
    RockColumn rocks,
    double vpvs,
    List<Agreement> agreements,
    LayerAnisotropy anisotropy,
    LayerAnisotropy strongest) {
  /** About a quarter of a seismic wavelength, in metres. */
  public static final double ANISOTROPY_WINDOW = 30;

  /** Studies a column that {@linkplain RockColumn#isEnoughToJudge is enough to judge by}. */
  public static WellStudy of(RockColumn rocks, Catalog catalog) {
    double vpvs = rocks.samples().vpvs();
    List<Agreement> agreements =
        TrueRatio.OF_ROCKS.parallelStream()
            .filter(ratio -> rocks.reflectorsFor(ratio).size() >= RockColumn.LEAST_INTERFACES)
            .map(
                ratio ->
                    Agreement.measure(
                        ratio.attributeIn(catalog), ratio, rocks.reflectorsFor(ratio), vpvs))
            .toList();
    Attribute lambdaRatio = TrueRatio.LAMBDA.attributeIn(catalog);
    Layers known = rocks.samples().bestKnown();
    LayerAnisotropy strongest =
        known.intervals(ANISOTROPY_WINDOW).values().stream()
            .map(interval -> LayerAnisotropy.of(interval, vpvs, lambdaRatio))
            .max(Comparator.comparingDouble(a -> Math.abs(a.lambdaBias())))
            .orElseThrow();
    return new WellStudy(
        rocks, vpvs, agreements, LayerAnisotropy.of(known, vpvs, lambdaRatio), strongest);
  }

  /** Whether every ratio had enough measured interfaces to be judged by. */
  public boolean judgesAll() {
    return agreements.size() == TrueRatio.OF_ROCKS.size();
  }
}
