package org.avoj.plugin;

import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.BlockRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.MathArrays;
import org.avoj.api.AngleStack;
import org.avoj.api.NoiseSpectrum;
import org.avoj.api.RockTrend;
import org.avoj.api.WaveMode;
import org.avoj.api.Wavelet;
import org.avoj.physics.Reflector;
import org.avoj.physics.Rock;
import org.avoj.physics.Zoeppritz;

/** Rocks at every millisecond, and the stacks that they give by convolution in time. */
final class LayeredEarth {
  static final int STEP = 4;
  static final Rock MEAN = new Rock(3000, 1500, 2.3);
  static final double NOISE = 0.012;

  private static final int WAVELET_REACH = 80;
  private static final double TAU = 8;

  /** Of an exponential correlation of 8 ms, 81.4% of the variance lies above 6 Hz. */
  static final RealMatrix COVARIANCE =
      MatrixUtils.createRealMatrix(RockPrior.USUAL.covariance()).scalarMultiply(1 / 0.814);

  record Posterior(double mean, double sigma) {}

  /** The inversion in time: m = ΣGᵀ(GΣGᵀ + N)⁻¹d. */
  static final class Direct {
    private static final int PAD = 100;

    private final RealMatrix covariance;
    private final RealMatrix weights;
    private final RealMatrix layers;
    private final RealMatrix cross;
    private final DecompositionSolver solver;
    private final int samples;

    /** The noise is white, with a covariance between the stacks. */
    Direct(List<AngleStack> stacks, RealMatrix covariance, RealMatrix noise, int samples) {
      this.covariance = covariance;
      this.samples = samples;
      int ms = samples * STEP + 2 * PAD;
      layers = new BlockRealMatrix(ms, ms);
      RealMatrix wavelet = new BlockRealMatrix(samples, ms);
      for (int t = 0; t < ms; t++) {
        for (int u = 0; u < ms; u++) {
          layers.setEntry(t, u, Math.exp(-Math.abs(t - u) / TAU));
        }
        for (int i = 0; i < samples; i++) {
          wavelet.setEntry(i, t, footprint(PAD + i * STEP - t));
        }
      }
      cross = wavelet.multiply(layers);
      RealMatrix signal = cross.multiply(wavelet.transpose());
      weights =
          MatrixUtils.createRealMatrix(
              stacks.stream().map(LayeredEarth::weights).toArray(double[][]::new));
      RealMatrix between = weights.multiply(covariance).multiply(weights.transpose());
      int size = samples * stacks.size();
      RealMatrix data = new BlockRealMatrix(size, size);
      for (int a = 0; a < size; a++) {
        for (int b = 0; b < size; b++) {
          data.setEntry(
              a,
              b,
              between.getEntry(a / samples, b / samples) * signal.getEntry(a % samples, b % samples)
                  + (a % samples == b % samples ? noise.getEntry(a / samples, b / samples) : 0));
        }
      }
      solver = new LUDecomposition(data).getSolver();
    }

    /**
     * A sum of ln Vp, ln Vs and ln ρ with some weights, summed over the milliseconds with others.
     */
    Posterior solve(double[] logarithm, IntToDoubleFunction byTime, float[][] traces) {
      RealVector times =
          new ArrayRealVector(
              IntStream.range(-PAD, layers.getRowDimension() - PAD).mapToDouble(byTime).toArray());
      double[] withStacks = weights.multiply(covariance).operate(logarithm);
      double prior =
          MathArrays.linearCombination(logarithm, covariance.operate(logarithm))
              * times.dotProduct(layers.operate(times));
      RealVector column = cross.operate(times);
      int size = samples * traces.length;
      RealVector withData =
          new ArrayRealVector(
              IntStream.range(0, size)
                  .mapToDouble(a -> withStacks[a / samples] * column.getEntry(a % samples))
                  .toArray());
      RealVector gains = solver.solve(withData);
      return new Posterior(
          IntStream.range(0, size)
              .mapToDouble(a -> gains.getEntry(a) * traces[a / samples][a % samples])
              .sum(),
          Math.sqrt(prior - gains.dotProduct(withData)));
    }
  }

  private LayeredEarth() {}

  /** A stack with a 30 Hz Ricker wavelet, delayed by some ms, and white noise. */
  static AngleStack tied(AngleStack stack, double delay) {
    return stack
        .withNoise(NoiseSpectrum.white(NOISE, STEP))
        .withWavelet(
            Wavelet.of(
                STEP,
                IntStream.rangeClosed(-WAVELET_REACH / STEP, WAVELET_REACH / STEP)
                    .mapToDouble(k -> ricker(k * STEP - delay))
                    .toArray()));
  }

  static double ricker(double ms) {
    double x = Math.pow(Math.PI * 30 * ms / 1000, 2);
    return (1 - 2 * x) * Math.exp(-x);
  }

  static RockTrend trend(Rock rock, RockTrend.Scatter scatter) {
    return RockTrend.of(List.of(new RockTrend.Knot(0, rock.vp(), rock.vs(), rock.rho(), 0.05)))
        .withScatter(scatter);
  }

  static double exact(AngleStack stack, Rock upper, Rock lower) {
    Reflector reflector = new Reflector(upper, lower);
    return (stack.mode() == WaveMode.PP
            ? Zoeppritz.pp(reflector, stack.angle())
            : Zoeppritz.ps(reflector, stack.angle()))
        .real();
  }

  /** The derivatives of the exact coefficient by ln Vp, ln Vs and ln ρ. */
  static double[] weights(AngleStack stack) {
    double small = 1e-6;
    return IntStream.range(0, 3)
        .mapToDouble(
            c ->
                exact(stack, MEAN, rock(c == 0 ? small : 0, c == 1 ? small : 0, c == 2 ? small : 0))
                    / small)
        .toArray();
  }

  static Rock rock(double lnVp, double lnVs, double lnRho) {
    return new Rock(
        MEAN.vp() * Math.exp(lnVp), MEAN.vs() * Math.exp(lnVs), MEAN.rho() * Math.exp(lnRho));
  }

  /**
   * What a unit departure in the millisecond around one time leaves on a trace so many ms later.
   */
  static double footprint(double lag) {
    return Math.abs(lag) > WAVELET_REACH ? 0 : ricker(lag + 0.5) - ricker(lag - 0.5);
  }

  /** Departures in ln Vp, ln Vs and ln ρ at every millisecond, with an exponential correlation. */
  static double[][] drawn(RealMatrix covariance, int ms, Random random) {
    RealMatrix root = new CholeskyDecomposition(covariance).getL();
    double kept = Math.exp(-1 / TAU);
    double[][] model = new double[ms][];
    RealVector state = new ArrayRealVector(3);
    for (int t = -100; t < ms; t++) {
      state =
          state.combine(
              kept,
              Math.sqrt(1 - kept * kept),
              root.operate(
                  new ArrayRealVector(
                      DoubleStream.generate(random::nextGaussian).limit(3).toArray())));
      model[Math.max(t, 0)] = state.toArray();
    }
    return model;
  }

  /** A noisy trace of departures in ln Vp, ln Vs and ln ρ. */
  static float[] trace(AngleStack stack, double[][] departures, double delay, Random random) {
    float[] trace = signal(stack, departures, delay);
    for (int i = 0; i < trace.length; i++) {
      trace[i] += (float) (NOISE * random.nextGaussian());
    }
    return trace;
  }

  static float[] signal(AngleStack stack, double[][] departures, double delay) {
    RealVector weights = new ArrayRealVector(weights(stack));
    double[] seen =
        Stream.of(departures)
            .mapToDouble(m -> weights.dotProduct(new ArrayRealVector(m)))
            .toArray();
    double[] footprints =
        IntStream.rangeClosed(-WAVELET_REACH, WAVELET_REACH)
            .mapToDouble(lag -> footprint(lag - delay))
            .toArray();
    float[] trace = new float[departures.length / STEP];
    for (int i = 0; i < trace.length; i++) {
      double sum = 0;
      for (int lag = -WAVELET_REACH; lag <= WAVELET_REACH; lag++) {
        sum += footprints[lag + WAVELET_REACH] * seen[Math.floorMod(i * STEP - lag, seen.length)];
      }
      trace[i] = (float) sum;
    }
    return trace;
  }
}
