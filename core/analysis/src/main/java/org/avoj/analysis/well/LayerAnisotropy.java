package org.avoj.analysis.well;

import org.avoj.analysis.model.IdealSurvey;
import org.avoj.analysis.model.TrueRatio;
import org.avoj.api.Attribute;
import org.avoj.physics.Thomsen;
import org.avoj.physics.VtiMedium;

/**
 * The anisotropy that thin layering alone gives an interval of a log.
 *
 * @param depth the middle of the interval, in metres
 * @param lambdaBias the relative error of λ-ratio where this interval lies over isotropic rock
 */
public record LayerAnisotropy(double depth, Thomsen thomsen, double lambdaBias) {
  /** Runs λ-ratio on the part of the coefficient that the anisotropy adds. */
  static LayerAnisotropy of(Layers layers, double vpvs, Attribute lambdaRatio) {
    Thomsen thomsen = VtiMedium.backus(layers.rocks()).thomsen();
    IdealSurvey survey =
        new IdealSurvey(
            stack ->
                new float[] {(float) Thomsen.ppTerm(thomsen, Thomsen.ISOTROPIC, stack.angle())},
            vpvs);
    double ratio = survey.values(lambdaRatio, TrueRatio.LAMBDA.outputOf(lambdaRatio))[0];
    return new LayerAnisotropy(layers.middle(), thomsen, ratio - 1);
  }
}
