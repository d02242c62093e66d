package org.avoj.benchmarks;

import java.nio.ByteBuffer;
import java.util.Random;
import org.avoj.formats.segy.SampleFormat;
import org.openjdk.jmh.annotations.Benchmark;

/** The decoders of 4-byte floats, from a direct buffer. */
public class DecoderBenchmark extends PerSample {
  private final ByteBuffer bytes = ByteBuffer.allocateDirect(4 * SAMPLES);
  private final float[] samples = new float[SAMPLES];

  /** Random signs and fractions, under an exponent that is ordinary in both formats. */
  public DecoderBenchmark() {
    new Random(1).ints(SAMPLES).forEach(bits -> bytes.putInt((bits & 0x80ffffff) | 0x40000000));
  }

  @Benchmark
  public float[] ibm() {
    SampleFormat.IBM.decode(bytes, 0, 0, SAMPLES, samples);
    return samples;
  }

  @Benchmark
  public float[] ieee() {
    SampleFormat.IEEE.decode(bytes, 0, 0, SAMPLES, samples);
    return samples;
  }
}
