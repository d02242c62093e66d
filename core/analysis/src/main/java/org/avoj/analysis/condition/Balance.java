package org.avoj.analysis.condition;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.avoj.api.AngleStack;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.api.Sectors;
import org.avoj.api.WaveMode;
import org.avoj.api.internal.FiniteFilter;
import org.avoj.api.internal.FiniteFilter.VaryingTaps;
import org.avoj.signal.ShiftScan;
import org.avoj.signal.SpectralEvidence;
import org.avoj.signal.Spectrum;
import org.avoj.signal.Subsample;
import org.avoj.survey.stack.Conditioner;
import org.avoj.survey.stack.Probe;
import org.avoj.survey.stack.Survey;

/**
 * Shapes the stacks of each wave mode to a common spectrum, with zero-phase filters that vary with
 * time.
 *
 * <p>The common spectrum is the harmonic mean of theirs, which stays near the weakest at each
 * frequency, so that little noise is raised. The peak of a zero-phase wavelet is the area under its
 * spectrum; each filter keeps that area, and so the scales stay valid. The sectors of an angle
 * share one filter, so that it neither makes nor hides a change with azimuth.
 */
public final class Balance {
  private static final double FILTER_HALF_MS = 80;
  private static final double MAX_GAIN = 3;

  /** Events are sought on this many traces, and may lie this far apart in two stacks. */
  private static final int WITNESS_TRACES = 12;

  private static final double MAX_SHIFT_MS = 16;

  /** Below this share of a spectrum's peak there is nothing to compare. */
  private static final double WATER_LEVEL = 0.01;

  /** The share of the whole trace's spectrum in each window's, which steadies the empty ones. */
  private static final double WHOLE_TRACE_SHARE = 0.1;

  private final int samples;
  private final int hop;
  private final int half;

  /** By stack. One that is alone in its mode, or has too few events, has none. */
  private final Map<Integer, VaryingTaps> filters = new HashMap<>();

  /** Designs the filters from traces spread over the survey. */
  public Balance(Survey survey, Probe probe) {
    Sampling axis = survey.sampling();
    List<AngleStack> stacks = survey.stacks();
    samples = axis.count();
    hop = new Spectrum(axis.step()).hop();
    half = (int) Math.max(2, Math.min(hop, FILTER_HALF_MS / axis.step()));
    for (WaveMode mode : WaveMode.values()) {
      List<List<Integer>> angles =
          Sectors.of(stacks).byAngle().stream()
              .filter(angle -> stacks.get(angle.get(0)).mode() == mode)
              .filter(angle -> angle.stream().anyMatch(s -> probe.amplitudes(s).count() > 0))
              .toList();
      if (angles.size() > 1) {
        SpectralEvidence evidence = evidence(probe, angles, stacks, axis);
        if (evidence.isEnough()) {
          design(
              angles, angles.stream().map(angle -> spectra(probe, angle, evidence, axis)).toList());
        }
      }
    }
  }

  /** From the nearest and the farthest of some angles, where tuning differs most. */
  private static SpectralEvidence evidence(
      Probe probe, List<List<Integer>> angles, List<AngleStack> stacks, Sampling axis) {
    List<Integer> live =
        angles.stream()
            .flatMap(List::stream)
            .filter(s -> probe.amplitudes(s).count() > 0)
            .sorted(Comparator.comparingDouble(s -> stacks.get(s).angle()))
            .toList();
    List<float[][]> gathers =
        IntStream.of(Subsample.over(probe.gathers().size(), WITNESS_TRACES))
            .mapToObj(probe.gathers()::get)
            .toList();
    List<float[]> near = gathers.stream().map(gather -> gather[live.get(0)]).toList();
    List<float[]> far = gathers.stream().map(gather -> gather[live.get(live.size() - 1)]).toList();
    List<ShiftScan> scans =
        IntStream.range(0, near.size())
            .mapToObj(k -> ShiftScan.of(axis, MAX_SHIFT_MS, near.get(k), far.get(k)))
            .toList();
    return new SpectralEvidence(axis, near, far, scans);
  }

  /** Takes the stacks of each angle of a mode, and each angle's spectrum at each knot. */
  private void design(List<List<Integer>> angles, List<List<Spectrum>> spectra) {
    float[][][] byAngle = new float[angles.size()][spectra.get(0).size()][];
    for (int k = 0; k < spectra.get(0).size(); k++) {
      int knot = k;
      double[] target =
          harmonicMean(spectra.stream().map(byKnot -> shape(byKnot.get(knot))).toList());
      for (int a = 0; a < angles.size(); a++) {
        byAngle[a][k] = filter(spectra.get(a).get(k), target);
      }
    }
    for (int a = 0; a < angles.size(); a++) {
      VaryingTaps taps = between(byAngle[a]);
      angles.get(a).forEach(stack -> filters.put(stack, taps));
    }
  }

  /** Linear between the filters of the knots. */
  private VaryingTaps between(float[][] knots) {
    return new VaryingTaps(
        samples,
        half,
        (sample, lag) -> {
          float upper = knots[sample / hop][Math.abs(lag)];
          float lower = knots[sample / hop + 1][Math.abs(lag)];
          return upper + (lower - upper) * (sample % hop) / hop;
        });
  }

  /** A step for one thread. */
  public Conditioner newConditioner() {
    return new Shaper();
  }

  private List<Spectrum> spectra(
      Probe probe, List<Integer> sectors, SpectralEvidence evidence, Sampling axis) {
    List<Spectrum> local =
        Stream.generate(() -> new Spectrum(axis.step())).limit(samples / hop + 2).toList();
    Spectrum whole = new Spectrum(axis.step());
    for (float[][] gather : probe.gathers()) {
      for (int s : sectors) {
        float[] trace = evidence.withoutTuning(gather[s]);
        for (int k = 0; k < local.size(); k++) {
          local.get(k).addWindow(trace, k * hop, 0, samples);
        }
      }
    }
    local.forEach(spectrum -> whole.add(spectrum, 1.0 / local.size()));
    return IntStream.range(0, local.size())
        .mapToObj(
            k ->
                new Spectrum(axis.step())
                    .add(whole, WHOLE_TRACE_SHARE)
                    .add(local.get(k), 1)
                    .add(local.get(Math.max(0, k - 1)), 0.5)
                    .add(local.get(Math.min(local.size() - 1, k + 1)), 0.5))
        .toList();
  }

  /** The signal's spectrum with unit area, held above the water level. */
  private static double[] shape(Spectrum spectrum) {
    double[] signal = spectrum.signalAmplitudes();
    double area = StatUtils.sum(signal);
    double water = WATER_LEVEL * StatUtils.max(signal);
    return DoubleStream.of(signal).map(a -> (a + water) / area).toArray();
  }

  private static double[] harmonicMean(List<double[]> shapes) {
    return IntStream.range(0, shapes.get(0).length)
        .mapToDouble(k -> shapes.size() / shapes.stream().mapToDouble(shape -> 1 / shape[k]).sum())
        .toArray();
  }

  private float[] filter(Spectrum spectrum, double[] target) {
    double[] own = shape(spectrum);
    double[] taps =
        spectrum.zeroPhaseFilter(
            IntStream.range(0, own.length)
                .mapToDouble(k -> Math.min(MAX_GAIN, target[k] / own[k]))
                .toArray(),
            half);
    // The peak is judged with the taps as cut, on the wavelet as estimated.
    double[] wavelet = spectrum.zeroPhaseFilter(spectrum.signalAmplitudes(), 2 * half);
    double peak =
        MathArrays.linearCombination(taps, Arrays.copyOfRange(wavelet, half, 3 * half + 1))
            / wavelet[2 * half];
    float[] filter = new float[half + 1];
    for (int lag = 0; lag <= half; lag++) {
      filter[lag] = (float) (taps[half + lag] / peak);
    }
    return filter;
  }

  private final class Shaper implements Conditioner {
    private final FiniteFilter filter = new FiniteFilter(samples, half);

    @Override
    public int margin() {
      return half;
    }

    @Override
    public void apply(Position position, float[][] traces, int[] stacks, int from, int to) {
      for (int s : stacks) {
        VaryingTaps taps = filters.get(s);
        if (taps != null) {
          filter.apply(taps, traces[s], from, to);
        }
      }
    }
  }
}
