package org.avoj.plugin;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.avoj.api.AngleStack;

/** How far the live stacks lie from a linear model fitted to them, sample by sample. */
final class Misfit {
  private final double[] scales;
  private final double[][] terms;
  private final double[] coefficients;
  private final MutePatterns<Fit> fits;
  private Fit fit = new Fit(new int[0], new double[0][]);

  Misfit(List<AngleStack> stacks, LinearModel model) {
    scales = stacks.stream().mapToDouble(AngleStack::scale).toArray();
    terms = stacks.stream().map(model::at).toArray(double[][]::new);
    coefficients = new double[model.termCount()];
    fits =
        new MutePatterns<>(
            Stacks.ofMode(stacks, model.mode()),
            live -> {
              double[][] weights =
                  IntStream.range(0, model.termCount())
                      .mapToObj(term -> model.weights(stacks, live, model.only(term)))
                      .flatMap(Optional::stream)
                      .toArray(double[][]::new);
              return new Fit(weights.length == 0 ? new int[0] : live.stream().toArray(), weights);
            });
  }

  /** The sum of the squared residuals of the scaled stacks at one sample. */
  double squares(float[][] traces, int sample) {
    fit = fits.at(traces, sample);
    for (int term = 0; term < fit.weights.length; term++) {
      coefficients[term] = 0;
      for (int s : fit.live) {
        coefficients[term] += fit.weights[term][s] * scales[s] * traces[s][sample];
      }
    }
    double sum = 0;
    for (int s : fit.live) {
      double residual = scales[s] * traces[s][sample];
      for (int term = 0; term < coefficients.length; term++) {
        residual -= coefficients[term] * terms[s][term];
      }
      sum += residual * residual;
    }
    return sum;
  }

  /** The stacks beyond those that the model needs, at the sample last asked for. */
  int freedom() {
    return fit.live.length - fit.weights.length;
  }

  private static final class Fit {
    final int[] live;
    final double[][] weights;

    Fit(int[] live, double[][] weights) {
      this.live = live;
      this.weights = weights;
    }
  }
}
