package org.avoj.opendtect;

import static org.avoj.api.internal.Words.format;
import static org.avoj.api.internal.Words.plain;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.avoj.api.AngleStack;
import org.avoj.api.NoiseSpectrum;
import org.avoj.api.RockTrend;
import org.avoj.api.Wavelet;

/**
 * Notices a wrong sample interval, which stretches the first input's spectrum away from that of the
 * tie. Only the times that the wells logged are compared, since real traces lose two thirds of
 * their frequency from top to bottom. It warns and does not refuse, as geology moves spectra too.
 */
final class IntervalCheck {
  /** About twenty traces of a 500 ms log. */
  private static final int LEAST_SAMPLES = 2500;

  // How far a frequency may lie below and above those of the wavelet and the noise. Reflectivity
  // rises with frequency, so there is more room above.
  private static final double BELOW = 1.3;
  private static final double ABOVE = 1.5;

  private final Reading entered;
  private final Reading ofSurvey;
  private final Wavelet wavelet;
  private final NoiseSpectrum noise;
  private boolean isSettled;

  private IntervalCheck(Reading entered, Reading ofSurvey, Wavelet wavelet, NoiseSpectrum noise) {
    this.entered = entered;
    this.ofSurvey = ofSurvey;
    this.wavelet = wavelet;
    this.noise = noise;
  }

  /** For an interval in ms. Empty without a wavelet, its noise and the wells' times. */
  static Optional<IntervalCheck> of(Installation installation, double step, SurveyHeader survey) {
    AngleStack first = installation.stacks().get(0);
    if (!survey.isInTime()
        || first.wavelet().isEmpty()
        || first.noise().isEmpty()
        || installation.trend().isEmpty()) {
      return Optional.empty();
    }
    // A trend is carried on level above and below the logs.
    List<RockTrend.Knot> knots = installation.trend().get().knots();
    int top = 0;
    int base = knots.size() - 1;
    while (top < base && knots.get(top).vp() == knots.get(top + 1).vp()) {
      top++;
    }
    while (top < base && knots.get(base).vp() == knots.get(base - 1).vp()) {
      base--;
    }
    return Optional.of(
        new IntervalCheck(
            new Reading(step, knots.get(top).time(), knots.get(base).time()),
            new Reading(survey.interval(), knots.get(top).time(), knots.get(base).time()),
            first.wavelet().get(),
            first.noise().get()));
  }

  /** Takes in a request whose gaps are NaN, and logs once if enough of them disagree. */
  void add(Request request, ZWindow window, Consumer<String> log) {
    if (isSettled) {
      return;
    }
    entered.add(request, window);
    ofSurvey.add(request, window);
    if (entered.count >= LEAST_SAMPLES) {
      isSettled = true;
      if (!fitsTie(entered)) {
        log.accept(
            doubt(
                format(
                    "the first input has a mean frequency of %.0f Hz at the wells' times, and the"
                        + " calibration's wavelet %.0f Hz",
                    entered.frequency(), waveletFrequency(entered.step))));
      }
    } else if (entered.count == 0 && ofSurvey.count >= LEAST_SAMPLES) {
      // A wrong interval also moves a horizon or a slice away from the wells' times.
      isSettled = true;
      if (fitsTie(ofSurvey)) {
        log.accept(
            doubt(
                format(
                    "these samples lie outside the wells' times, while at the survey's %s ms they"
                        + " lie within them and have the calibration's spectrum",
                    plain(ofSurvey.step))));
      }
    }
  }

  private String doubt(String evidence) {
    return format(
        "The sample interval may be wrong, and the result with it: at %s ms %s. Enter that of the"
            + " input cubes in the field '%s'.",
        plain(entered.step), evidence, Form.INTERVAL_FIELD);
  }

  /** Any mixture of signal and noise has a frequency between theirs. */
  private boolean fitsTie(Reading reading) {
    double ofSignal = waveletFrequency(reading.step);
    double ofNoise = noiseFrequency(reading.step);
    return reading.frequency() >= Math.min(ofSignal, ofNoise) / BELOW
        && reading.frequency() <= Math.max(ofSignal, ofNoise) * ABOVE;
  }

  private double waveletFrequency(double step) {
    double[] samples = wavelet.samples();
    double products = 0;
    double squares = 0;
    for (int i = 0; i < samples.length; i++) {
      products += samples[i] * wavelet.at(wavelet.sampling().start() + i * wavelet.step() + step);
      squares += samples[i] * samples[i];
    }
    return frequencyOf(products / squares, step);
  }

  private double noiseFrequency(double step) {
    double[] power = noise.power();
    double products = 0;
    double squares = 0;
    for (int k = 0; k < power.length; k++) {
      products += power[k] * Math.cos(2 * Math.PI * k * noise.step() * step / 1000);
      squares += power[k];
    }
    return frequencyOf(products / squares, step);
  }

  /** The frequency in Hz of a sinusoid whose samples, a step in ms apart, are so correlated. */
  private static double frequencyOf(double correlation, double step) {
    return 1000 * Math.acos(Math.max(-1, Math.min(1, correlation))) / (2 * Math.PI * step);
  }

  /** The first input between two times, if its samples are a step apart. All three are in ms. */
  private static final class Reading {
    private final double step;
    private final double top;
    private final double base;
    private double products;
    private double squares;
    private int count;

    Reading(double step, double top, double base) {
      this.step = step;
      this.top = top;
      this.base = base;
    }

    void add(Request request, ZWindow window) {
      float[] trace = request.traces()[0];
      for (int i = 1; i < trace.length; i++) {
        double time = request.start(window, step) + i * step;
        double above = trace[i - 1];
        double below = trace[i];
        if (time > top && time <= base && above * above + below * below > 0) {
          products += above * below;
          squares += (above * above + below * below) / 2;
          count++;
        }
      }
    }

    double frequency() {
      return frequencyOf(products / squares, step);
    }
  }
}
