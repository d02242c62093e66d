package org.avoj.batch.job;

import static org.avoj.api.internal.Words.counted;
import static org.avoj.api.internal.Words.rounded;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.api.AngleStack;
import org.avoj.api.BadInputException;
import org.avoj.api.Descriptor;
import org.avoj.api.Quantity;
import org.avoj.api.Settings;
import org.avoj.api.internal.Words;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.RefusalException;
import org.avoj.survey.well.WellControl;

/** How a job turns amplitudes into reflection coefficients. */
public sealed interface Scaling {
  /** The amplitudes are taken as they are. */
  record None() implements Scaling {}

  /** One scale for all stacks, or one for each in order. */
  record Given(List<Double> scales) implements Scaling {
    /** The stacks with these scales. */
    public List<AngleStack> applyTo(List<AngleStack> stacks) {
      if (scales.size() != 1 && scales.size() != stacks.size()) {
        throw new RefusalException(
            "%s has %d values for %s. Give one for all, or one for each in order, with"
                + " decimal points.",
            JobKey.SCALE, scales.size(), counted(stacks.size(), "stack"));
      }
      return IntStream.range(0, stacks.size())
          .mapToObj(s -> stacks.get(s).withScale(scales.get(s % scales.size())))
          .toList();
    }
  }

  /** One scale for all, which gives the nearest stack this RMS. Negative reverses the polarity. */
  record Rms(double target) implements Scaling {}

  /**
   * The scales of a well tie, which is {@code trusted} if the user vouches that it fits the stacks.
   */
  record Calibrated(Path file, Calibration calibration, boolean trusted) implements Scaling {}

  /** An attribute's defaults, with the wells' trend, Vp/Vs and its error if there are any. */
  default Settings defaults(Descriptor descriptor) {
    WellControl control =
        this instanceof Calibrated tie ? tie.calibration().control() : WellControl.NONE;
    Settings settings =
        control.trend().map(descriptor.defaults()::withTrend).orElseGet(descriptor::defaults);
    if (control.vpvs().isPresent()) {
      settings = settings.with(Quantity.VPVS, Double.parseDouble(rounded(control.vpvs().get(), 6)));
    }
    if (control.vpvsSigma().isPresent()) {
      settings =
          settings.with(
              Quantity.VPVS_SIGMA,
              Double.parseDouble(rounded(Math.min(1, control.vpvsSigma().get()), 3)));
    }
    return settings;
  }

  /** Reads numbers between commas, {@code rms}, or {@code rms:} and a target. */
  static Scaling parse(String text) {
    Supplier<BadInputException> wrong =
        () ->
            new RefusalException(
                "%s must be a number other than 0, such numbers joined by commas, rms or rms:0.06;"
                    + " not '%s'.",
                JobKey.SCALE, text);
    Function<String, Double> number =
        part ->
            Words.number(part).stream().filter(value -> value != 0).findFirst().orElseThrow(wrong);
    String[] rms = text.strip().toLowerCase(Locale.ROOT).split(":", 2);
    if (rms[0].equals("rms")) {
      return new Rms(rms.length == 1 ? 0.04 : number.apply(rms[1]));
    }
    return new Given(Stream.of(text.split(",", -1)).map(number).toList());
  }
}
