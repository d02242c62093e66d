package org.avoj.plugin;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.avoj.api.AngleStack;
import org.avoj.api.internal.Response;

/**
 * Buland and Omre's (2003) linear Bayesian inversion, one frequency at a time.
 *
 * <p>With each stack's phase taken out, the data are A·m and noise. A has a row |H|·g for each
 * stack's transfer H and weights g. With prior spectrum Σ and noise covariance N, the posterior
 * covariance is P = (I + Σ·AᵀN⁻¹A)⁻¹Σ, which holds for a singular Σ too, and the gains are P·AᵀN⁻¹.
 * Noise that stacks share has passed through their wavelets, so N is real.
 */
final class LayerPosterior {
  private static final double STEP_HZ = 1;

  private static final List<ToDoubleFunction<Response>> PARTS =
      List.of(Response::real, Response::imaginary);

  private final List<AngleStack> stacks;
  private final RockPrior prior;
  private final LayerTarget target;
  private final double step;
  private final double spacing;
  private final double[] frequencies;
  private final RealMatrix beyondNyquist;
  private final Map<Integer, StackResponse> responses = new HashMap<>();

  /** For one or more {@code tied} stacks, in traces with a step in ms. */
  LayerPosterior(
      List<AngleStack> stacks, BitSet tied, RockPrior prior, LayerTarget target, double step) {
    this.stacks = stacks;
    this.prior = prior;
    this.target = target;
    this.step = step;
    int count = (int) Math.ceil(500 / step / STEP_HZ);
    spacing = 500 / step / count;
    frequencies = IntStream.range(0, count).mapToDouble(k -> (k + 0.5) * spacing).toArray();
    beyondNyquist = prior.covariance().scalarMultiply(target.shareAbove(500 / step, prior));
    // One delay for both modes keeps them in register, on the time of the nearest PP stack.
    double delay =
        tied.stream()
            .mapToObj(stacks::get)
            .min(Comparator.comparing(AngleStack::mode).thenComparingDouble(AngleStack::angle))
            .flatMap(AngleStack::wavelet)
            .orElseThrow()
            .delay();
    tied.stream()
        .forEach(
            s -> responses.put(s, new StackResponse(stacks.get(s), delay, prior, frequencies)));
  }

  LayerTarget target() {
    return target;
  }

  /** The interval of the traces, in ms. */
  double step() {
    return step;
  }

  int frequencyCount() {
    return frequencies.length;
  }

  double hertz(int frequency) {
    return frequencies[frequency];
  }

  /** The distance between frequencies, in hertz. */
  double spacing() {
    return spacing;
  }

  /** The prior covariance of the rocks, per hertz. */
  RealMatrix before(int frequency) {
    return prior.covariance().scalarMultiply(prior.shareAt(frequencies[frequency]));
  }

  /** The covariance of the part of the target that is too thin for the sample interval. */
  RealMatrix beyondNyquist() {
    return beyondNyquist;
  }

  Given given(BitSet live) {
    return new Given(live.stream().toArray());
  }

  /** The posterior once some of the stacks are seen. */
  final class Given {
    private final List<StackResponse> seen;
    private final RealMatrix correlation;
    private final RealMatrix inverse;

    /** By frequency, the rows of A, each over the RMS of its stack's noise. */
    private final List<RealMatrix> rows;

    private Given(int[] live) {
      seen = IntStream.of(live).mapToObj(s -> requireNonNull(responses.get(s))).toList();
      correlation =
          MatrixUtils.createRealMatrix(
              IntStream.of(live)
                  .mapToObj(
                      s -> IntStream.of(live).mapToDouble(t -> noiseCorrelation(s, t)).toArray())
                  .toArray(double[][]::new));
      inverse = MatrixUtils.inverse(correlation);
      rows = IntStream.range(0, frequencies.length).mapToObj(this::rowsAt).toList();
    }

    List<StackResponse> stacks() {
      return seen;
    }

    /** The covariance of the rocks, per hertz. */
    RealMatrix after(int frequency) {
      RealMatrix before = before(frequency);
      RealMatrix a = rows.get(frequency);
      RealMatrix gain =
          MatrixUtils.createRealIdentityMatrix(RockPrior.COMPONENTS)
              .add(before.multiply(a.transpose().multiply(inverse).multiply(a)));
      return new LUDecomposition(gain).getSolver().solve(before);
    }

    /** By component and stack, the filter from the scaled stack to the target. */
    Response[][] filters(int frequency) {
      RealMatrix gains =
          after(frequency).multiply(rows.get(frequency).transpose().multiply(inverse));
      Response[][] filters = new Response[RockPrior.COMPONENTS][seen.size()];
      for (int s = 0; s < seen.size(); s++) {
        Response matched =
            seen.get(s)
                .phase(frequency)
                .conjugate()
                .times(target.at(hertz(frequency)))
                .times(1 / Math.sqrt(seen.get(s).noise(frequency)));
        for (int c = 0; c < filters.length; c++) {
          filters[c][s] = matched.times(gains.getEntry(c, s));
        }
      }
      return filters;
    }

    /**
     * The covariance of the errors of any linear estimates: what they miss, and the noise that they
     * pass.
     *
     * @param wanted for each estimate, a row of weights on the target's components
     * @param filters at a frequency, by estimate and stack, the filter on the scaled stack
     */
    RealMatrix error(RealMatrix wanted, IntFunction<Response[][]> filters) {
      double[][] weights = wanted.getData();
      double[][] ofRocks = prior.covariance().getData();
      double[][] ofNoise = correlation.getData();
      double[][] sum = wanted.multiply(beyondNyquist).multiply(wanted.transpose()).getData();
      // In arrays, since each distance from a mute has its own error, and matrices cost far more.
      for (int k = 0; k < frequencies.length; k++) {
        Response[][] filter = filters.apply(k);
        for (ToDoubleFunction<Response> part : PARTS) {
          double[][] gains = gains(k, filter, part);
          double[][] missed = missed(k, weights, part.applyAsDouble(target.at(hertz(k))), gains);
          addCovariance(missed, ofRocks, spacing * prior.shareAt(hertz(k)), sum);
          addCovariance(gains, ofNoise, spacing, sum);
        }
      }
      return new Array2DRowRealMatrix(sum, false);
    }

    /** By estimate and stack, one part of the filter on the stack's noise of unit RMS. */
    private double[][] gains(int k, Response[][] filter, ToDoubleFunction<Response> part) {
      double[][] gains = new double[filter.length][seen.size()];
      for (int s = 0; s < seen.size(); s++) {
        Response recorded = seen.get(s).phase(k).times(Math.sqrt(seen.get(s).noise(k)));
        for (int e = 0; e < filter.length; e++) {
          gains[e][s] = part.applyAsDouble(filter[e][s].times(recorded));
        }
      }
      return gains;
    }

    /** By estimate and component, the weight that is wanted less that which the gains give. */
    private double[][] missed(int k, double[][] wanted, double ofTarget, double[][] gains) {
      double[][] missed = new double[wanted.length][];
      for (int e = 0; e < wanted.length; e++) {
        missed[e] = rows.get(k).preMultiply(gains[e]);
        for (int c = 0; c < missed[e].length; c++) {
          missed[e][c] = ofTarget * wanted[e][c] - missed[e][c];
        }
      }
      return missed;
    }

    /** Adds a multiple of W·C·Wᵀ. */
    private static void addCovariance(double[][] w, double[][] c, double factor, double[][] sum) {
      for (int e = 0; e < w.length; e++) {
        for (int i = 0; i < c.length; i++) {
          double spread = factor * dot(w[e], c[i]);
          for (int f = 0; f < w.length; f++) {
            sum[e][f] += spread * w[f][i];
          }
        }
      }
    }

    private static double dot(double[] a, double[] b) {
      double sum = 0;
      for (int i = 0; i < a.length; i++) {
        sum += a[i] * b[i];
      }
      return sum;
    }

    private RealMatrix rowsAt(int frequency) {
      return new Array2DRowRealMatrix(
          seen.stream().map(stack -> stack.signalToNoise(frequency)).toArray(double[][]::new),
          false);
    }

    private double noiseCorrelation(int s, int t) {
      AngleStack one = stacks.get(s);
      AngleStack other = stacks.get(t);
      if (s == t) {
        return 1;
      }
      return one.mode() == other.mode()
          ? prior.allowance().noiseCorrelationAt(Math.abs(one.angle() - other.angle()))
          : 0;
    }
  }
}
