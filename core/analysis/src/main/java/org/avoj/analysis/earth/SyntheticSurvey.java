package org.avoj.analysis.earth;

import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.analysis.earth.TracedReflector.Echo;
import org.avoj.api.Sampling;
import org.avoj.api.WaveMode;
import org.avoj.physics.Arrival;
import org.avoj.physics.BodyWave;
import org.avoj.physics.Medium;
import org.avoj.physics.Ricker;
import org.avoj.signal.Seismogram;
import org.avoj.survey.rock.LayerModel;
import org.avoj.survey.rock.TargetLayer;

/**
 * The gathers that a survey would record over flat layers: primaries, as reflection coefficients.
 */
public record SyntheticSurvey(
    LayerModel model,
    TargetLayer targetLayer,
    Acquisition acquisition,
    Signal signal,
    List<TracedReflector> reflectors) {
  /**
   * The reflection coefficient that noise is measured against. A model's own would vary with it.
   */
  public static final double REFERENCE_REFLECTION = 0.1;

  /** The quiet after the last arrival, in periods of the wavelet. */
  private static final double TAIL = 6;

  /** The least noise. Zeros would be read as a mute, and anything much louder as a fade. */
  private static final double HUSH = 1e-18;

  /** The share of the wavelet's period by which a moveout error costs its peak 7%. */
  private static final double HARMFUL_MOVEOUT = 0.05;

  /**
   * What the traces are made of.
   *
   * @param signalToNoise the reference reflection over the RMS of the noise; infinite for none
   * @param seed chooses the noise
   */
  public record Signal(Ricker wavelet, double signalToNoise, long seed) {}

  /** The RMS of the noise in both modes, as a reflection coefficient. */
  public double noise() {
    return REFERENCE_REFLECTION / signal.signalToNoise;
  }

  /** The top of the target layer. */
  public TracedReflector target() {
    return reflectors.get(targetLayer.reflector());
  }

  /**
   * The least of the target's usual angles at which a much stronger wide-angle event crosses it.
   */
  public OptionalDouble crossedFrom() {
    TracedReflector target = target();
    double strong = 2 * target.strength();
    double period = 1 / signal.wavelet.frequency();
    BiPredicate<Echo, Echo> crosses =
        (other, own) ->
            other.angle() > TracedReflector.USUAL_ANGLE
                && other.pp().amplitude().modulus() > strong
                && Math.abs(other.pp().time() - own.pp().time()) < period;
    return IntStream.range(0, acquisition.fold())
        .filter(
            trace ->
                echoes(trace).anyMatch(other -> crosses.test(other, target.echoes().get(trace))))
        .mapToDouble(trace -> target.echoes().get(trace).angle())
        .filter(angle -> angle <= TracedReflector.USUAL_ANGLE)
        .min();
  }

  /** Whether there are fractures, and the three azimuths that it takes to find them. */
  public boolean revealsFractures() {
    return model.isFractured() && acquisition.directions() >= 3;
  }

  /** Whether even the true velocities leave the target far enough from flat to dim its stacks. */
  public boolean hasResidualMoveout() {
    return target().moveoutError() > HARMFUL_MOVEOUT * 1000 / signal.wavelet.frequency();
  }

  /** The number of reflections in a PS gather for which no ray was found. */
  public long missingPsRays() {
    return reflectors.stream()
        .flatMap(reflector -> reflector.echoes().stream())
        .filter(echo -> echo.ps().isEmpty())
        .count();
  }

  /** The P wave's angle at the target for PS at the longest offset, in the first azimuth. */
  public double widestPsAngle() {
    int target = targetLayer.reflector();
    Medium upper = model.units().get(target).medium();
    return model
        .above(target)
        .trace(
            BodyWave.P,
            BodyWave.FAST_S,
            Collections.max(acquisition.offsets()),
            acquisition.azimuths().get(0))
        .map(ray -> TracedReflector.incidence(upper, ray))
        .orElse(target().widestAngle());
  }

  /** Whether some NMO velocity depends on azimuth, which takes fractures above a reflector. */
  public boolean hasEllipses() {
    return model.units().stream()
        .limit(model.reflectors())
        .anyMatch(LayerModel.RockUnit::isFractured);
  }

  /**
   * An axis that holds the wavelet's band and every arrival, in steps of 2 ms or a half of that.
   */
  public Sampling sampling(WaveMode mode) {
    double period = 1000 / signal.wavelet.frequency();
    double step = period >= 4 * Seismogram.BANDWIDTH ? 2 : 1;
    double last =
        IntStream.range(0, acquisition.fold())
            .mapToObj(trace -> arrivals(mode, trace))
            .flatMap(List::stream)
            .mapToDouble(Arrival::time)
            .reduce(0, Math::max);
    return new Sampling(
        0, step, (int) (100 * Math.ceil((1000 * last + TAIL * period) / 100) / step) + 1);
  }

  /**
   * Gives the traces of one gather after another. All have the same signal, and noise of their own.
   */
  public Supplier<List<float[]>> gathers(WaveMode mode) {
    Seismogram seismogram = new Seismogram(signal.wavelet, sampling(mode));
    List<float[]> clean =
        IntStream.range(0, acquisition.fold())
            .mapToObj(trace -> seismogram.of(arrivals(mode, trace)))
            .toList();
    TraceNoise noise =
        new TraceNoise(
            signal.wavelet,
            sampling(mode).step(),
            Math.max(HUSH, noise()),
            2 * signal.seed + (mode == WaveMode.PP ? 0 : 1));
    return () -> clean.stream().map(noise::addedTo).toList();
  }

  private List<Arrival> arrivals(WaveMode mode, int trace) {
    return mode == WaveMode.PP
        ? echoes(trace).map(Echo::pp).toList()
        : echoes(trace).flatMap(echo -> echo.ps().orElse(List.of()).stream()).toList();
  }

  private Stream<Echo> echoes(int trace) {
    return reflectors.stream().map(reflector -> reflector.echoes().get(trace));
  }
}
