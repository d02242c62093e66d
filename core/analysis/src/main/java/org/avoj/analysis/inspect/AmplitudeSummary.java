package org.avoj.analysis.inspect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.avoj.analysis.review.Equalisation;
import org.avoj.api.Mutes;
import org.avoj.signal.Amplitudes;
import org.avoj.signal.Subsample;
import org.avoj.survey.volume.TraceBlock;
import org.avoj.survey.volume.Volume;

/**
 * The amplitudes of a volume. A large one is judged from traces spread over it.
 *
 * @param all the statistics of every defined sample
 * @param live the statistics of the samples outside mutes
 * @param liveShare the fraction of the samples read that are live
 * @param fadingTraces how many of the traces read end in a faded zone
 * @param probed a few of the traces read, with NaN where they are muted
 */
public record AmplitudeSummary(
    Amplitudes all,
    Amplitudes live,
    double liveShare,
    int tracesRead,
    int fadingTraces,
    List<float[]> probed) {
  private static final long MAX_BYTES_READ = 256L << 20;

  static AmplitudeSummary of(Volume volume, int sampleCount) {
    Amplitudes all = new Amplitudes();
    Amplitudes live = new Amplitudes();
    TraceBlock block = volume.newBlock(1);
    float[] samples = new float[sampleCount];
    int[] traces = Subsample.over(volume.traces(), (int) (MAX_BYTES_READ / volume.traceBytes()));
    int fading = 0;
    List<float[]> probed = new ArrayList<>();
    int[] kept =
        IntStream.of(Subsample.over(traces.length, Equalisation.TRACES))
            .map(k -> traces[k])
            .sorted()
            .toArray();
    for (int trace : traces) {
      block.load(trace);
      block.decode(0, 0, sampleCount, samples);
      all.add(samples);
      fading += Mutes.mark(samples) > 0 ? 1 : 0;
      live.add(samples);
      if (Arrays.binarySearch(kept, trace) >= 0) {
        probed.add(samples.clone());
      }
    }
    return new AmplitudeSummary(
        all,
        live,
        (double) live.count() / traces.length / sampleCount,
        traces.length,
        fading,
        probed);
  }
}
