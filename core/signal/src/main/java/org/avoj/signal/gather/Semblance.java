package org.avoj.signal.gather;

import java.util.stream.IntStream;
import org.avoj.signal.Amplitudes;

/** The AB semblance of a gather over time and velocity, each cell at its best η. */
public final class Semblance {
  private static final double HALF_WINDOW_MS = 16;
  private static final int LEAST_FOLD = 6;

  /** The share of the strongest energy below which a noise-free tail counts as silence. */
  private static final double SILENCE = 1e-5;

  final double[] velocities;

  /** The coherence by velocity, then by sample. 0 is what noise gives, and 1 a perfect fit. */
  final float[][] coherence;

  /** The mean square of the fitted amplitudes, at the sample itself. */
  final float[][] power;

  final float[][] eta;
  final int[][] fold;

  /** The power below which there is nothing. */
  final double silence;

  private final Gather gather;
  private final ScanLimits limits;
  private final int half;

  /** Scans a gather. */
  public Semblance(Gather gather, ScanLimits limits) {
    this.gather = gather;
    this.limits = limits;
    int samples = gather.axis().count();
    half = (int) Math.max(1, Math.min(50, HALF_WINDOW_MS / gather.axis().step()));
    velocities = limits.trialVelocities();
    coherence = new float[velocities.length][samples];
    power = new float[velocities.length][samples];
    eta = new float[velocities.length][samples];
    fold = new int[velocities.length][samples];
    Amplitudes amplitudes = new Amplitudes();
    gather.traces().forEach(trace -> amplitudes.add(trace.samples()));
    silence = SILENCE * amplitudes.rms() * amplitudes.rms();
    TrialMoveout trial = new TrialMoveout(gather, limits.maxAngle());
    for (int v = 0; v < velocities.length; v++) {
      for (double trialEta : limits.trialEtas()) {
        keepBest(v, trialEta, trial.fit(velocities[v], trialEta));
      }
    }
  }

  public Gather gather() {
    return gather;
  }

  public ScanLimits limits() {
    return limits;
  }

  /** The coherence of each sample at the trial velocity that is nearest to one within the scan. */
  public float[] coherenceAt(double velocity) {
    long trial =
        Math.round(Math.log(velocity / velocities[0]) / Math.log1p(ScanLimits.VELOCITY_STEP));
    return coherence[(int) Math.min(velocities.length - 1, trial)].clone();
  }

  private void keepBest(int v, double trialEta, AngleFit fit) {
    double[] explained = IntStream.range(0, fit.fold.length).mapToDouble(fit::explained).toArray();
    for (int i = 0; i < explained.length; i++) {
      int n = fit.fold[i];
      double fitted = 0;
      double total = 0;
      for (int j = Math.max(0, i - half); j <= Math.min(explained.length - 1, i + half); j++) {
        fitted += explained[j];
        total += fit.energy[j] + silence * n;
      }
      // Two terms explain 2/n of pure noise.
      double adjusted = n < LEAST_FOLD ? 0 : (n * fitted / total - 2) / (n - 2);
      if (adjusted > coherence[v][i]) {
        coherence[v][i] = (float) adjusted;
        power[v][i] = (float) (explained[i] / n);
        eta[v][i] = (float) trialEta;
        fold[v][i] = n;
      }
    }
  }
}
