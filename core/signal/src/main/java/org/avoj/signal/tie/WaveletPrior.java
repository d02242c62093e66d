package org.avoj.signal.tie;

import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;

/**
 * What is known of the wavelets before the wells are consulted.
 *
 * <p>Each is a multiple of its stack's pulse at the common phase, plus departures: a rotation, a
 * delay, and echoes of the pulse that fade with their lag. The multiple is each stack's own. The
 * departures are shared, and are a parabola in angle, so the wavelets change smoothly. Every
 * unknown is scaled to a mean of 0 and a variance of 1.
 */
final class WaveletPrior {
  // As multiples of the gain that matches the RMS, which noise makes a little too large.
  private static final double USUAL_GAIN = 0.95;
  private static final double GAIN_SPREAD = 0.4;

  private static final double ECHO_SPREAD = 0.35;
  private static final int ECHOES_EACH_SIDE = 10;
  private static final double ECHO_FADE = 8;

  /** Echoes are this share of the highest stack's mean period apart. */
  private static final double ECHO_SPACING = 1 / 7.0;

  private static final double ROTATION_SPREAD_RADIANS = 0.4;
  private static final double DELAY_SPREAD_MS = 4;

  /** The change of angle, in degrees, over which departures change by about their own size. */
  private static final double ANGLE_SCALE = 25;

  private static final int ANGLE_TERMS = 3;

  private final List<double[]> pulses;
  private final List<List<double[]>> departures;
  private final List<double[]> angleTerms;

  /**
   * The gain, the phase in degrees and the delay in ms that a stack's pulse is expected to have.
   */
  record Guess(StackPulse pulse, double rmsGain, double phase, double delay) {
    /** This guess, turned by some degrees and at another delay. */
    Guess moved(double turn, double newDelay) {
      return new Guess(pulse, rmsGain, phase + turn, newDelay);
    }

    private double[] echo(double gain, double lag) {
      return MathArrays.scale(gain * rmsGain, pulse.echo(phase, delay + lag));
    }

    private double[] taps(double gain, double rotation, double lag) {
      return MathArrays.scale(gain * rmsGain, pulse.rotated(phase + rotation, delay + lag));
    }
  }

  WaveletPrior(List<Double> angles, List<Guess> stacks) {
    double spacing =
        ECHO_SPACING
            * 1000
            / stacks.stream().mapToDouble(guess -> guess.pulse().centroid()).max().orElseThrow();
    pulses = stacks.stream().map(guess -> guess.taps(1, 0, 0)).toList();
    departures = stacks.stream().map(guess -> departures(guess, spacing)).toList();
    double middle = (Collections.min(angles) + Collections.max(angles)) / 2;
    angleTerms =
        angles.stream()
            .map(angle -> (angle - middle) / ANGLE_SCALE)
            .map(x -> new double[] {1, x, x * x})
            .toList();
  }

  private static List<double[]> departures(Guess guess, double spacing) {
    double[] rotation = guess.taps(ROTATION_SPREAD_RADIANS, 90, 0);
    double[] delay =
        MathArrays.ebeSubtract(
            guess.taps(DELAY_SPREAD_MS, 0, 0.5), guess.taps(DELAY_SPREAD_MS, 0, -0.5));
    Stream<double[]> echoes =
        IntStream.rangeClosed(-ECHOES_EACH_SIDE, ECHOES_EACH_SIDE)
            .mapToObj(
                echo ->
                    guess.echo(
                        ECHO_SPREAD * Math.exp(-Math.abs(echo) / ECHO_FADE), echo * spacing));
    return Stream.concat(Stream.of(rotation, delay), echoes).toList();
  }

  int unknowns() {
    return pulses.size() + ANGLE_TERMS * departures.get(0).size();
  }

  /** A stack's wavelet when every unknown is 0. */
  double[] mean(int stack) {
    return MathArrays.scale(USUAL_GAIN, pulses.get(stack));
  }

  /**
   * How a linear function of a stack's wavelet, such as its synthetic, depends on the unknowns: a
   * row for each of its values.
   */
  RealMatrix sensitivity(int stack, UnaryOperator<double[]> function) {
    double[] ofPulse = function.apply(pulses.get(stack));
    RealMatrix matrix = new Array2DRowRealMatrix(ofPulse.length, unknowns());
    matrix.setColumn(stack, MathArrays.scale(GAIN_SPREAD, ofPulse));
    int column = pulses.size();
    for (double[] departure : departures.get(stack)) {
      double[] ofDeparture = function.apply(departure);
      for (double term : angleTerms.get(stack)) {
        matrix.setColumn(column++, MathArrays.scale(term, ofDeparture));
      }
    }
    return matrix;
  }

  /** The taps of a stack's wavelet, given the unknowns. */
  double[] wavelet(int stack, double[] unknowns) {
    return MathArrays.ebeAdd(mean(stack), sensitivity(stack, taps -> taps).operate(unknowns));
  }
}
