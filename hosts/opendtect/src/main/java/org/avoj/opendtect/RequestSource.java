package org.avoj.opendtect;

import java.util.List;
import java.util.Optional;
import org.avoj.api.AngleStack;
import org.avoj.api.Position;
import org.avoj.api.Quantity;
import org.avoj.api.RockTrend;
import org.avoj.api.Sampling;
import org.avoj.api.StackSource;

/** OpendTect's adapter, which lends the traces of the request in hand. */
final class RequestSource implements StackSource {
  private final List<AngleStack> stacks;
  private final Sampling sampling;
  private final Optional<RockTrend> trend;
  private float[][] traces = {};
  private Sampling axis;

  RequestSource(List<AngleStack> stacks, double step, Optional<RockTrend> trend) {
    this.stacks = stacks;
    this.trend = trend;
    sampling = new Sampling(0, step, 1);
    axis = sampling;
  }

  void hold(Request request, ZWindow window) {
    traces = request.traces();
    axis = new Sampling(request.start(window, axis.step()), axis.step(), request.length());
  }

  @Override
  public List<AngleStack> stacks() {
    return stacks;
  }

  @Override
  public Sampling sampling() {
    return sampling;
  }

  @Override
  public Sampling samplingAt(Position position) {
    return axis;
  }

  @Override
  public float[] lend(int stack, Position position) {
    return traces[stack];
  }

  @Override
  public boolean read(int stack, Position position, float[] samples) {
    System.arraycopy(traces[stack], 0, samples, 0, samples.length);
    return true;
  }

  @Override
  public Optional<RockTrend> trend() {
    return trend;
  }

  @Override
  public boolean isSameEverywhere(Quantity quantity) {
    return true;
  }
}
