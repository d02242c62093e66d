package org.avoj.plugin;

import static org.avoj.api.internal.Words.counted;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.avoj.api.AngleStack;
import org.avoj.api.WaveMode;

/** A combination of the coefficients of a model fitted to all live stacks. */
record FitEstimator(String label, LinearModel model, List<Double> combination)
    implements Estimator {
  static FitEstimator of(String label, LinearModel model, double... combination) {
    return new FitEstimator(
        label, model, DoubleStream.of(combination).limit(model.termCount()).boxed().toList());
  }

  @Override
  public WaveMode mode() {
    return model.mode();
  }

  @Override
  public String need() {
    return counted(model.rank(), mode() + " stack") + " at different angles";
  }

  @Override
  public Optional<double[]> weights(List<AngleStack> stacks, BitSet live) {
    return model.weights(stacks, live, combination.stream().mapToDouble(c -> c).toArray());
  }
}
