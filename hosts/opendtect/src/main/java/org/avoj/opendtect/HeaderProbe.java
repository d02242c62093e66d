package org.avoj.opendtect;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.avoj.opendtect.SurveyHeader.Size;

/**
 * Finds the size of the survey header from the first request, and reads no byte that might not
 * come.
 *
 * <p>After the part that all share, a short header is followed by samples, z, inline, crossline and
 * an amplitude, and a long one by its last field, samples, z, inline and crossline. The two
 * readings give the request different lengths, and OpendTect falls silent at its true end.
 */
final class HeaderProbe {
  /** A request's samples are written in one call, so a pause among them is far shorter. */
  private static final Duration PATIENCE = Duration.ofMillis(500);

  /** No count or line number is so large, and the bits of no normal float are less. */
  private static final int LEAST_FLOAT_BITS = Float.floatToIntBits(Float.MIN_NORMAL);

  /** Where the first request ends if the header has this size. */
  private record Reading(Size size, int samples, int end) {}

  private final LookAheadInput in;
  private final SurveyHeader survey;

  HeaderProbe(LookAheadInput in, SurveyHeader survey) {
    this.in = in;
    this.survey = survey;
  }

  /**
   * The size, unless both readings fit to the byte, which takes an attribute with one input.
   *
   * @param chosen the user's word, which can spare a wait but never overrules the stream
   */
  Optional<Size> size(Optional<Size> chosen) throws IOException {
    int fifth = in.peek(SurveyHeader.REQUEST_HEADER_BYTES);
    List<Reading> readings = readings();
    if (!isWhole(fifth) || readings.isEmpty()) {
      return Optional.of(Size.SHORT);
    }
    Reading shorter = readings.get(0);
    if (readings.size() == 1) {
      return Optional.of(shorter.size());
    }
    Reading longer = readings.get(1);
    // Zero is a crossline as well as an amplitude. Other whole numbers are amplitudes under 1e-38.
    Optional<Size> shown = fifth == 0 ? Optional.empty() : Optional.of(Size.LONG);
    if (shorter.end() == longer.end()) {
      return shown;
    }
    boolean isExpected = shown.or(() -> chosen).equals(Optional.of(shorter.size()));
    // A recorded stream has no silences, but its next request starts with the same count.
    boolean endsThere =
        !in.goesOnAfter(shorter.end(), isExpected ? Duration.ZERO : PATIENCE)
            || in.peek(shorter.end()) == shorter.samples();
    return Optional.of(endsThere ? shorter.size() : longer.size());
  }

  /** The sizes of header that are possible, the shorter first. */
  private List<Reading> readings() throws IOException {
    List<Reading> readings = new ArrayList<>();
    for (Size size : Size.values()) {
      int samples = in.peek(size.extraBytes);
      if (survey.allows(samples)) {
        readings.add(
            new Reading(
                size,
                samples,
                size.extraBytes + SurveyHeader.REQUEST_HEADER_BYTES + survey.sampleBytes(samples)));
      }
    }
    readings.sort(Comparator.comparingInt(Reading::end));
    return readings;
  }

  private static boolean isWhole(int bits) {
    return bits > -LEAST_FLOAT_BITS && bits < LEAST_FLOAT_BITS;
  }
}
