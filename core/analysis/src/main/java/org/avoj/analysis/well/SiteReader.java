package org.avoj.analysis.well;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.analysis.condition.PreparedSurvey;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.api.Sectors;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.stack.SurveyReader;
import org.avoj.survey.volume.Outline;
import org.avoj.survey.volume.TraceBlock;
import org.avoj.survey.well.WellInTime;

/**
 * Reads the conditioned seismic along the paths of wells. It serves one thread.
 *
 * <p>It gives the mean of each angle's sectors. Logs know no azimuth, so a tie of each sector would
 * take the anisotropy at the well for a difference in scale, and print its opposite on the survey.
 */
public final class SiteReader {
  /**
   * Where a hole passes from one trace to the next, they are blended over this many ms each way.
   */
  private static final double BLEND_MS = 8;

  private final Survey survey;
  private final SurveyReader reader;
  private final Outline outline;
  private final Map<Position, float[][]> read = new HashMap<>();

  public SiteReader(PreparedSurvey prepared) {
    survey = prepared.survey();
    reader = prepared.newReader();
    outline = Outline.of(survey.master().index(), position -> true);
  }

  /** The seismic at a well, if it is later than the well by a shift in ms. */
  public WellSite site(Well well, double shift) {
    return new WellSite(
        well,
        along(well, shift, BinStep.NONE),
        BinStep.NEIGHBOURS.stream()
            .filter(step -> moved(well, step).isPresent())
            .map(step -> along(well, shift, step))
            .toList());
  }

  /** Where a step takes a well, if the survey has a trace there. */
  Optional<Position> moved(Well well, BinStep step) {
    return Optional.of(step.from(well.position(), outline))
        .filter(position -> survey.master().index().find(position) != TraceBlock.MISSING);
  }

  /** A trace for each angle, along a well's path moved by a step. */
  float[][] along(Well well, double shift, BinStep step) {
    Sampling axis = survey.sampling();
    List<float[][]> bySample =
        IntStream.range(0, axis.count())
            .mapToObj(
                i ->
                    tracesAt(
                        step.from(WellInTime.positionAt(well.path(), axis.at(i) - shift), outline)))
            .toList();
    return Sectors.of(survey.stacks()).byAngle().stream()
        .map(sectors -> blended(bySample, sectors))
        .toArray(float[][]::new);
  }

  private float[] blended(List<float[][]> bySample, List<Integer> sectors) {
    int half = (int) (BLEND_MS / survey.sampling().step());
    float[] trace = new float[bySample.size()];
    for (int i = 0; i < trace.length; i++) {
      int sample = i;
      trace[i] =
          (float)
              bySample.subList(Math.max(0, i - half), Math.min(trace.length, i + half + 1)).stream()
                  .flatMapToDouble(traces -> sectors.stream().mapToDouble(s -> traces[s][sample]))
                  .filter(Double::isFinite)
                  .average()
                  .orElse(Double.NaN);
    }
    return trace;
  }

  private float[][] tracesAt(Position position) {
    return read.computeIfAbsent(
        position,
        unread -> Stream.of(reader.read(unread)).map(float[]::clone).toArray(float[][]::new));
  }
}
