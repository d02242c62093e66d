package org.avoj.analysis.well;

import org.avoj.physics.Thomsen;
import org.avoj.physics.VtiMedium;

/**
 * The anisotropy that thin layering alone gives an interval of a log.
 *
 * @param depth the middle of the interval, in metres
 * @param lambdaBias the relative error of λ-ratio where this interval lies over isotropic rock
 */
public record LayerAnisotropy(double depth, Thomsen thomsen, double lambdaBias) {
  static LayerAnisotropy of(Layers layers, double vpvs) {
    Thomsen thomsen = VtiMedium.backus(layers.rocks()).thomsen();
    double r = Thomsen.ppTerm(thomsen, Thomsen.ISOTROPIC, 45);
    return new LayerAnisotropy(
        layers.middle(), thomsen, Math.pow((1 - r) / (1 + r), 1 / (1 - 2 / (vpvs * vpvs))) - 1);
  }
}
