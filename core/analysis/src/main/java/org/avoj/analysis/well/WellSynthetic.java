package org.avoj.analysis.well;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.avoj.analysis.condition.PreparedSurvey;
import org.avoj.api.AngleStack;
import org.avoj.api.NoiseSpectrum;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.api.WaveMode;
import org.avoj.api.Wavelet;
import org.avoj.signal.Coverage;
import org.avoj.signal.Range;
import org.avoj.signal.Reflectivity;
import org.avoj.signal.Resampler;
import org.avoj.survey.stack.SurveyReader;
import org.avoj.survey.volume.TraceBlock;
import org.avoj.survey.well.WellInTime;

/**
 * What a calibrated survey should hold at a well: its {@link ForwardModel}, through each stack's
 * wavelet and scale. It serves one thread.
 */
public final class WellSynthetic {
  /** Rocks within about so many ms make most of an amplitude. */
  private static final double MAIN_LOBE = 12;

  private final PreparedSurvey prepared;
  private final WellInTime well;
  private final Coverage coverage;
  private final List<Reflectivity> reflectivities;
  private final SurveyReader reader;

  private WellSynthetic(PreparedSurvey prepared, WellInTime well) {
    this.prepared = prepared;
    this.well = well;
    ForwardModel model = ForwardModel.of(well);
    coverage = model.coverage();
    reflectivities = prepared.stacks().stream().map(model::seenBy).toList();
    reader = prepared.newReader();
  }

  /** One for each well, tied or blind; none if the stacks have no wavelets. */
  public static List<WellSynthetic> of(PreparedSurvey prepared) {
    return prepared.stacks().stream().allMatch(stack -> stack.wavelet().isPresent())
        ? prepared.scales().control().shown().stream()
            .map(well -> new WellSynthetic(prepared, well))
            .toList()
        : List.of();
  }

  public WellInTime well() {
    return well;
  }

  /** Empty where the logs do not account for the seismic, or no stack is live at the hole. */
  public Optional<AngleMatch> at(double time) {
    Position position = well.positionAt(time);
    if (!coverage.explains(time)
        || prepared.survey().master().index().find(position) == TraceBlock.MISSING) {
      return Optional.empty();
    }
    Sampling axis = prepared.survey().sampling();
    float[][] traces = reader.read(position);
    Resampler resampler = new Resampler(axis.count());
    List<AngleMatch.Reading> readings = new ArrayList<>();
    for (int s = 0; s < traces.length; s++) {
      AngleStack stack = prepared.stacks().get(s);
      readings.add(
          new AngleMatch.Reading(
              stack,
              predicted(s, time),
              stack.scale() * resampler.load(traces[s]).at(axis.indexOf(time)),
              Math.abs(stack.scale()) * stack.noise().map(NoiseSpectrum::rms).orElse(Double.NaN)));
    }
    return readings.stream().allMatch(reading -> Double.isNaN(reading.observed()))
        ? Optional.empty()
        : Optional.of(
            new AngleMatch(
                well.name(),
                position,
                time,
                readings,
                prepared.scales().control().blind().contains(well),
                isFilledAround(time)));
  }

  /**
   * At the peak or trough in a window that the logs expect to change most with angle. The seismic
   * has no say in the choice, which would favour its noise, but both stacks must be live there.
   */
  public Optional<AngleMatch> strongestAnomaly(Range window) {
    Sampling axis = prepared.survey().sampling();
    int near = prepared.survey().nearest();
    int far = prepared.survey().farthest();
    if (near == far) {
      return Optional.empty();
    }
    double[] nears = predictedTrace(near);
    double[] fars = predictedTrace(far);
    return IntStream.range(1, axis.count() - 1)
        .filter(i -> window.contains(axis.at(i)))
        .filter(i -> isExtreme(Math.abs(fars[i]) > Math.abs(nears[i]) ? fars : nears, i))
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -Math.abs(fars[i] - nears[i])))
        .map(i -> at(axis.at(i)).filter(match -> isLive(match, near) && isLive(match, far)))
        .filter(Optional::isPresent)
        .findFirst()
        .flatMap(match -> match);
  }

  private static boolean isLive(AngleMatch match, int stack) {
    return !Double.isNaN(match.readings().get(stack).observed());
  }

  private static boolean isExtreme(double[] trace, int i) {
    double sign = Math.signum(trace[i]);
    return sign * trace[i] > sign * trace[i - 1] && sign * trace[i] >= sign * trace[i + 1];
  }

  private double[] predictedTrace(int stack) {
    Sampling axis = prepared.survey().sampling();
    return IntStream.range(0, axis.count())
        .mapToDouble(axis::at)
        .map(time -> coverage.explains(time) ? predicted(stack, time) : Double.NaN)
        .toArray();
  }

  private double predicted(int s, double time) {
    AngleStack stack = prepared.stacks().get(s);
    Wavelet wavelet = stack.wavelet().orElseThrow();
    double delay = stack.mode() == WaveMode.PS ? well.psDelay() : 0;
    double[] around = reflectivities.get(s).sampled(wavelet.sampling(), delay - time);
    double[] pulse = wavelet.samples();
    return stack.scale()
        * IntStream.range(0, pulse.length)
            .mapToDouble(k -> around[k] * pulse[pulse.length - 1 - k])
            .sum();
  }

  private boolean isFilledAround(double time) {
    return IntStream.range(0, well.sampling().count())
        .filter(i -> Math.abs(well.sampling().at(i) - time) <= MAIN_LOBE)
        .anyMatch(i -> well.vs().isPredicted(i) || well.rho().isPredicted(i));
  }
}
