package org.avoj.formats.horizon;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import org.avoj.api.Position;
import org.avoj.formats.TextFiles;
import org.avoj.survey.volume.MapPoint;
import org.avoj.survey.volume.MemoryVolume;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HorizonFormatsTest extends TextFiles {
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
  void aHorizonIsTheSameInEveryFormatOnARotatedSurvey(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    MapPoint centre = new MapPoint(random.nextDouble(3e5, 7e5), random.nextDouble(1e6, 8e6));
    double east = random.nextDouble(-0.1, 0.1);
    double north = random.nextDouble(-0.1, 0.1);
    DoubleBinaryOperator z = (x, y) -> 1150 + east * (x - centre.x()) + north * (y - centre.y());
    double azimuth = random.nextDouble(2 * Math.PI);
    double inlineStep = random.nextBoolean() ? 25 : -25;
    Position first = new Position(random.nextInt(1, 3000), random.nextInt(1, 20_000));
    Function<Position, MapPoint> map =
        at -> {
          double u = 12.5 * (at.crossline() - first.crossline());
          double v = inlineStep * (at.inline() - first.inline());
          return new MapPoint(
              centre.x() + u * Math.cos(azimuth) - v * Math.sin(azimuth),
              centre.y() + u * Math.sin(azimuth) + v * Math.cos(azimuth));
        };
    MemoryVolume volume = Placed.volume(first, 7, 9).mapped(map);
    HorizonWriters writers = new HorizonWriters(centre, z);
    List<String> files = new ArrayList<>(writers.grids(random.nextDouble(-180, 180)));
    files.addAll(
        writers.picks(volume.traces.stream().map(MemoryVolume.Trace::position).toList(), map));

    assertThat(files)
        .allSatisfy(
            text ->
                Placed.of(file("top.txt", text), volume)
                    .follows(63, at -> z.applyAsDouble(map.apply(at).x(), map.apply(at).y()))
                    .isQuiet());
  }
}
