package org.avoj.plugin;

import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.avoj.api.Descriptor;
import org.avoj.api.Output;
import org.avoj.api.Parameter;
import org.avoj.api.Settings;

/**
 * Relative changes of the elastic moduli.
 *
 * <p>The forms of Gray, of Goodway, and of Dong and Whitcombe are all Shuey's in other coordinates,
 * so each contrast is a combination of his A, B and C.
 */
public final class LameContrasts extends LinearAttribute {
  private static final Parameter TERMS =
      CommonParameters.terms(
          "Fit three terms; or two, which is steadier and assumes the curvature.", 3);
  private static final Parameter CURVATURE_RATIO =
      Parameter.number(
              "curvature-ratio",
              "With two terms: curvature over intercept. Gardner's law gives 0.8.",
              0,
              1)
          .withDefault(0.8);
  private static final Output RHO =
      Output.diverging("rho", "Δρ/ρ, always from three terms", 0).onRequest();

  /** For the service loader. */
  public LameContrasts() {
    super(
        Descriptor.builder("lame-contrasts", "Lamé contrasts")
            .group(GROUP)
            .description(
                "Relative changes of λ, μ and related moduli, after Gray, Goodway, and Dong and"
                    + " Whitcombe. Gas lowers λ and λρ and leaves μ. With only two stacks, set"
                    + " terms to 2.")
            .parameter(CommonParameters.VPVS)
            .parameter(TERMS)
            .parameter(CURVATURE_RATIO)
            .output(Output.diverging("lambda", "Δλ/λ", 0))
            .output(Output.diverging("mu", "Δμ/μ", 0))
            .output(RHO)
            .output(Output.diverging("lambda-rho", "Δ(λρ)/λρ", 0))
            .output(Output.diverging("mu-rho", "Δ(μρ)/μρ", 0))
            .output(Output.diverging("kappa", "Δκ/κ, the bulk modulus", 0).onRequest())
            .output(Output.diverging("poisson", "Δσ/σ, Poisson's ratio", 0).onRequest()));
  }

  @Override
  Recipe recipe(Output output, Settings settings) {
    double k2 = Math.pow(CommonParameters.vsOverVp(settings), 2);
    RealVector vp = shuey(0, 0, 2);
    RealVector rho = shuey(2, 0, -2);
    RealVector mu = shuey(0, -1, 1).mapDivide(2 * k2);
    RealVector lambda = shuey(2, 1, 1).mapDivide(1 - 2 * k2);
    double[] abc =
        (switch (output.name()) {
              case "lambda" -> lambda;
              case "mu" -> mu;
              case "rho" -> rho;
              case "lambda-rho" -> lambda.add(rho);
              case "mu-rho" -> mu.add(rho);
              case "kappa" -> shuey(3, 1, 2).mapDivide(1.5 - 2 * k2);
              default ->
                  vp.subtract(mu.subtract(rho).mapDivide(2))
                      .mapMultiply(2 * k2 / ((1 - k2) * (1 - 2 * k2)));
            })
            .toArray();
    double f = settings.number(CURVATURE_RATIO);
    String label = "The " + output.name() + " contrast";
    // From two terms the density would be only the assumption, handed back as a result.
    return Recipe.of(
        settings.number(TERMS) == 3 || output.equals(RHO)
            ? FitEstimator.of(label + " from three terms", LinearModel.shuey(3), abc)
            : FitEstimator.of(
                label,
                LinearModel.pp(
                    theta -> 1 + f * (LinearModel.tan2(theta) - LinearModel.sin2(theta)),
                    LinearModel::sin2),
                abc[0] + f * abc[2],
                abc[1]));
  }

  private static RealVector shuey(double a, double b, double c) {
    return new ArrayRealVector(new double[] {a, b, c});
  }
}
