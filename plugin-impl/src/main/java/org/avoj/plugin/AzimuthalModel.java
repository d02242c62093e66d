package org.avoj.plugin;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.avoj.api.AngleStack;
import org.avoj.api.Sectors;
import org.avoj.api.WaveMode;

/**
 * R = R₀(θ) + (C cos 2φ + D sin 2φ) sin²θ, for PP sectors. Its first two terms are C and D.
 *
 * <p>If an angle has three azimuths, R₀ is free at each angle, so that no curvature, tuning or
 * error of scale between angles can pass for anisotropy. Otherwise R₀ = A + B sin²θ.
 */
final class AzimuthalModel implements LeastSquares {
  static final int LEAST_AZIMUTHS = 3;

  /** Sectors that are closer than this, in degrees, look the same way. */
  private static final double SAME_AZIMUTH = 1;

  private final double width;
  private final List<ToDoubleFunction<AngleStack>> terms = new ArrayList<>();

  /** Takes the width of a sector in degrees, over which C and D are averaged. */
  AzimuthalModel(List<AngleStack> stacks, double width) {
    this.width = width;
    double kept = width == 0 ? 1 : Math.sin(Math.toRadians(width)) / Math.toRadians(width);
    terms.add(stack -> kept * sin2(stack) * Math.cos(doubledAzimuth(stack)));
    terms.add(stack -> kept * sin2(stack) * Math.sin(doubledAzimuth(stack)));
    List<AngleStack> sectors = stacks.stream().filter(AzimuthalModel::isSector).toList();
    List<List<AngleStack>> byAngle =
        Sectors.of(sectors).byAngle().stream()
            .map(angle -> angle.stream().map(sectors::get).toList())
            .toList();
    if (byAngle.stream().anyMatch(angle -> azimuths(angle).size() >= LEAST_AZIMUTHS)) {
      byAngle.forEach(angle -> terms.add(stack -> angle.contains(stack) ? 1 : 0));
    } else {
      terms.add(stack -> 1);
      terms.add(AzimuthalModel::sin2);
    }
  }

  /**
   * The distinct azimuths of the PP sectors, from 0° to 180°, since opposite ones reflect alike.
   */
  static List<Double> azimuths(List<AngleStack> stacks) {
    List<Double> distinct = new ArrayList<>();
    for (AngleStack sector : stacks.stream().filter(AzimuthalModel::isSector).toList()) {
      double azimuth = sector.azimuth().orElseThrow() % 180;
      if (distinct.stream()
          .allMatch(seen -> Math.abs(Math.IEEEremainder(azimuth - seen, 180)) >= SAME_AZIMUTH)) {
        distinct.add(azimuth);
      }
    }
    return distinct;
  }

  /** The estimators of C and D. */
  List<Estimator> cosineAndSine() {
    return List.of(
        new Term("Gradient in cos 2φ", this, 0), new Term("Gradient in sin 2φ", this, 1));
  }

  @Override
  public BitSet candidates(List<AngleStack> stacks) {
    BitSet sectors = new BitSet();
    IntStream.range(0, stacks.size()).filter(s -> isSector(stacks.get(s))).forEach(sectors::set);
    return sectors;
  }

  @Override
  public int termCount() {
    return terms.size();
  }

  @Override
  public double[] at(AngleStack stack) {
    return terms.stream().mapToDouble(term -> term.applyAsDouble(stack)).toArray();
  }

  /**
   * C and D weigh a sector by sin²θ, and far sectors are often the noisier. The fit also shrinks
   * their residuals most, which is undone up to tenfold.
   */
  @Override
  public double influence(AngleStack stack, double leverage) {
    return Math.pow(sin2(stack) / Math.max(0.1, 1 - leverage), 2);
  }

  @Override
  public AzimuthalModel on(List<AngleStack> stacks, BitSet live) {
    return new AzimuthalModel(live.stream().mapToObj(stacks::get).toList(), width);
  }

  private static boolean isSector(AngleStack stack) {
    return stack.mode() == WaveMode.PP && stack.azimuth().isPresent();
  }

  private static double sin2(AngleStack stack) {
    return LinearModel.sin2(Math.toRadians(stack.angle()));
  }

  private static double doubledAzimuth(AngleStack stack) {
    return 2 * Math.toRadians(stack.azimuth().orElse(0));
  }

  private record Term(String label, AzimuthalModel model, int index) implements Estimator {
    @Override
    public WaveMode mode() {
      return WaveMode.PP;
    }

    @Override
    public BitSet candidates(List<AngleStack> stacks) {
      return model.candidates(stacks);
    }

    @Override
    public String need() {
      return "three azimuths at one angle above 0°, or four sectors or more over several angles";
    }

    @Override
    public Optional<double[]> weights(List<AngleStack> stacks, BitSet live) {
      AzimuthalModel fitted = model.on(stacks, live);
      return fitted.weights(stacks, live, fitted.only(index));
    }
  }
}
