package org.avoj.api.internal;

/**
 * A spectrum's value at one frequency. It is strict, so that all machines design the same filters.
 */
public record Response(double real, double imaginary) {
  /** The response of a delay in ms. */
  public static Response ofDelay(double delay, double hertz) {
    double angle = -2 * Math.PI * hertz * delay / 1000;
    return new Response(StrictMath.cos(angle), StrictMath.sin(angle));
  }

  /** The response of a filter whose taps are a step in ms apart, with time zero in their middle. */
  public static Response ofTaps(double[] taps, double step, double hertz) {
    Response turn = ofDelay(step, hertz);
    Response sum = new Response(0, 0);
    for (int k = taps.length - 1; k >= 0; k--) {
      Response turned = sum.times(turn);
      sum = new Response(turned.real + taps[k], turned.imaginary);
    }
    int half = taps.length / 2;
    return sum.times(ofDelay(-half * step, hertz));
  }

  /**
   * The response of a wavelet, in amplitude times seconds, which does not depend on its step in ms.
   */
  public static Response ofWavelet(double[] samples, double step, double hertz) {
    return hertz > 500 / step
        ? new Response(0, 0)
        : ofTaps(samples, step, hertz).times(step / 1000);
  }

  /** The response of this filter followed by another. */
  public Response times(Response other) {
    return new Response(
        real * other.real - imaginary * other.imaginary,
        real * other.imaginary + imaginary * other.real);
  }

  /** This with a gain. */
  public Response times(double factor) {
    return new Response(real * factor, imaginary * factor);
  }

  /** The response of this filter, reversed in time. */
  public Response conjugate() {
    return new Response(real, -imaginary);
  }

  /** The square of the magnitude. */
  public double power() {
    return real * real + imaginary * imaginary;
  }
}
