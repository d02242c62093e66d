package org.avoj.volumes.segy;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.stream.IntStream;
import org.avoj.signal.Subsample;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.setting.JobKey;
import org.avoj.volumes.file.RawFile;

/** Reports what a file's headers say of its amplitudes. */
record AmplitudeFields(Headers headers, Findings findings) {
  /** The largest weighting factor that is not taken for junk. */
  private static final int MAX_WEIGHTING = 64;

  private static final int AGC = 3;
  private static final int UNCORRELATED = 1;

  /** The fields that describe an input's amplitudes, and are untrue of a result. */
  private static final TraceField[] OF_INPUT = {
    TraceField.GAIN_TYPE,
    TraceField.GAIN,
    TraceField.INITIAL_GAIN,
    TraceField.WEIGHTING,
    TraceField.VALUE_UNIT,
    TraceField.TRANSDUCTION,
    TraceField.TRANSDUCTION_EXPONENT,
    TraceField.TRANSDUCTION_UNIT
  };

  /** The worth of one unit of a trace's integer samples. */
  static float weight(ByteBuffer buffer, int header) {
    int exponent = TraceField.WEIGHTING.get(buffer, header);
    return Math.abs(exponent) <= MAX_WEIGHTING ? Math.scalb(1f, -exponent) : 1;
  }

  static void clear(ByteBuffer buffer, int header) {
    for (TraceField field : OF_INPUT) {
      field.put(buffer, header, 0);
    }
  }

  void report() {
    int largest = IntStream.of(headers.values(TraceField.WEIGHTING)).map(Math::abs).max().orElse(0);
    if (headers.layout().format().isInteger() && largest > 0 && largest <= MAX_WEIGHTING) {
      findings.add(
          SegyCode.SEGY_WEIGHTED.note(
              "Samples are multiplied by 2^−N, by the weighting factor N at byte 169."));
    } else {
      notApplied("weighting factor", TraceField.WEIGHTING);
    }
    notApplied("instrument gain", TraceField.GAIN);
    // These bytes were free for any use before revision 1.
    if (headers.file().getShort(BinaryHeader.REVISION) != 0) {
      notApplied("transduction constant", TraceField.TRANSDUCTION);
      notApplied("transduction exponent", TraceField.TRANSDUCTION_EXPONENT);
      notApplied("unit of the samples", TraceField.VALUE_UNIT);
    }
    reportProcessing(headers.file());
  }

  private void reportProcessing(ByteBuffer file) {
    if (file.getShort(BinaryHeader.AMPLITUDE_RECOVERY) == AGC) {
      findings.add(
          SegyCode.SEGY_AGC
              .warning(
                  "Byte 3253 says that AGC was applied, which destroys the change of amplitude with"
                      + " angle.")
              .advising("Use data with true amplitudes."));
    }
    if (file.getShort(BinaryHeader.CORRELATED) == UNCORRELATED
        && file.getShort(BinaryHeader.SWEEP_LENGTH) > 0) {
      findings.add(
          SegyCode.SEGY_UNCORRELATED
              .warning(
                  "Bytes 3237 and 3249 say that these are vibrator records, not yet correlated.")
              .advising("Correlate them with the sweep."));
    }
    int polarity = file.getShort(BinaryHeader.POLARITY);
    if (polarity == 1 || polarity == 2) {
      findings.add(
          SegyCode.SEGY_POLARITY_STATED.note(
              "Byte 3257 says that a rise in pressure was recorded as a %s number. Processing may"
                  + " change that, so the sign comes from the scale or the well tie.",
              polarity == 1 ? "negative" : "positive"));
    }
  }

  /** A factor that all traces share is part of the scale. One that varies is not. */
  private void notApplied(String name, TraceField field) {
    int[] values = headers.values(field);
    String subject = "The " + name + " at byte " + field.firstByte();
    if (values.length > 1) {
      findings.add(
          SegyCode.SEGY_GAIN_VARIES
              .warning("%s differs between traces, and is not applied.", subject)
              .advising("If the samples still need it, export them with it applied."));
    } else if (values[0] != 0) {
      findings.add(
          SegyCode.SEGY_GAIN_STATED.note(
              "%s is %s. Samples are read as stored, so the scale must allow for it.",
              subject, values[0]));
    }
  }

  void doubtIbm(RawFile raw) {
    if (headers.layout().format() == SampleFormat.IBM && looksLikeIeee(raw, headers.layout())) {
      findings.add(
          SegyCode.SEGY_LOOKS_LIKE_IEEE
              .warning("The header says IBM floats, but the samples look like IEEE floats.")
              .advising("If amplitudes seem wrong, %s.", JobKey.SAMPLE_FORMAT.use("ieee")));
    }
  }

  /**
   * Read as IBM, about one IEEE float in sixteen has a fraction that starts with a zero hex digit.
   * Writers of IBM floats make none such, or, if they do not normalise, nearly all.
   */
  private static boolean looksLikeIeee(RawFile raw, Layout layout) {
    int nonZero = 0;
    int unnormalised = 0;
    for (int trace : Subsample.over(layout.traces(), 24)) {
      IntBuffer words =
          raw.read(
                  layout.offsetOf(trace) + layout.headerBytes(),
                  4 * layout.samples(),
                  layout.order())
              .asIntBuffer();
      while (words.hasRemaining()) {
        int bits = words.get();
        if ((bits & 0xffffff) != 0) {
          nonZero++;
          unnormalised += (bits & 0xf00000) == 0 ? 1 : 0;
        }
      }
    }
    return nonZero >= 100 && unnormalised > 0.015 * nonZero && unnormalised < 0.25 * nonZero;
  }
}
