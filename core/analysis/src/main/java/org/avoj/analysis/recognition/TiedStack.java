package org.avoj.analysis.recognition;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.avoj.api.AngleStack;
import org.avoj.api.NoiseSpectrum;
import org.avoj.api.Wavelet;

/**
 * A stack as it was when it was tied.
 *
 * @param stack with all that the tie found
 * @param fingerprint the signed RMS of its trace at the first well, as stored; or NaN
 */
public record TiedStack(
    AngleStack stack, String file, double fingerprint, Optional<StackSignature> print) {

  /** Gives a stack what the tie found, for amplitudes that are {@code gain} times those tied. */
  public AngleStack applyTo(AngleStack other, double gain) {
    return applyTo(other, gain, 1);
  }

  /** Likewise, for one of some sectors. If their mean was tied, each is noisier than that. */
  public AngleStack applyTo(AngleStack other, double gain, int sectors) {
    return carry(stack, other, gain, stack.azimuth().isPresent() ? 1 : sectors);
  }

  static AngleStack carry(AngleStack stack, AngleStack other, double gain, int sectors) {
    AngleStack scaled = other.withScale(stack.scale() / gain);
    scaled =
        stack
            .wavelet()
            .map(w -> Wavelet.of(w.step(), times(w.samples(), gain)))
            .map(scaled::withWavelet)
            .orElse(scaled);
    scaled =
        stack
            .noise()
            .map(n -> NoiseSpectrum.of(n.step(), times(n.power(), sectors * gain * gain)))
            .map(scaled::withNoise)
            .orElse(scaled);
    Optional<AngleStack.ScaleError> error = stack.scaleError();
    return error.isPresent()
        ? scaled.withScaleError(error.get().sigma(), error.get().correlation())
        : scaled;
  }

  private static double[] times(double[] values, double factor) {
    return DoubleStream.of(values).map(value -> value * factor).toArray();
  }
}
