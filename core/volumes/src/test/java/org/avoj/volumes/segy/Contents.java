package org.avoj.volumes.segy;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.volume.MapPoint;
import org.avoj.survey.volume.Storage;
import org.avoj.survey.volume.TraceBlock;
import org.avoj.survey.volume.VolumeFile;
import org.avoj.volumes.Volumes;
import org.avoj.volumes.option.ReadOptions;

/** All that the reader finds in a small file. */
@SuppressWarnings("ArrayRecordComponent") // Only the components are compared.
record Contents(
    Storage storage,
    Sampling sampling,
    Unit unit,
    Optional<MapPoint> firstPoint,
    List<Position> positions,
    float[][] traces,
    Findings findings) {
  static Contents of(Path path) {
    return of(path, ReadOptions.DETECT);
  }

  static Contents of(Path path, ReadOptions options) {
    try (VolumeFile file = Volumes.open(path, options)) {
      Sampling sampling = file.sampling();
      List<Position> positions = new ArrayList<>();
      float[][] traces = new float[file.traces()][sampling.count()];
      TraceBlock block = file.newBlock(1);
      for (int trace = 0; trace < traces.length; trace++) {
        block.load(trace);
        block.decode(0, 0, sampling.count(), traces[trace]);
        positions.add(block.position(0));
      }
      return new Contents(
          file.storage(),
          sampling,
          file.verticalUnit(),
          file.coordinates(0),
          positions,
          traces,
          file.findings());
    }
  }

  /** One of the small files among the resources. */
  static Path sample(String name) {
    return Path.of(
        System.getProperty("avoj.root"), "core/volumes/src/test/resources/cases/segy", name);
  }

  static ReadOptions interval(double milliseconds) {
    return new ReadOptions(null, null, null, milliseconds, null);
  }

  /** Checks the samples and positions against those that a test wrote. */
  void assertHolds(TestSegy written) {
    assertThat(traces)
        .isEqualTo(written.traces.stream().map(TestSegy.Trace::samples).toArray(float[][]::new));
    assertThat(positions)
        .isEqualTo(
            written.traces.stream()
                .map(t -> new Position(t.ints().get(189), t.ints().get(193)))
                .toList());
  }
}
