package org.avoj.volumes.zgy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.survey.PublicData;
import org.avoj.survey.volume.MapPoint;
import org.avoj.survey.volume.TraceIndex;
import org.avoj.survey.volume.VolumeFile;
import org.avoj.volumes.option.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that Petrel and OpenZGY wrote. */
class PublicZgyTest extends InZgyFolder {
  private VolumeFile open(String name) {
    return open(PublicData.file("data/zgy/" + name), ReadOptions.DETECT);
  }

  /** The rotated SEG-Y has no scalar for its hundredths. */
  @ParameterizedTest
  @CsvSource({"8bit, 1", "16bit, 1", "32bit, 1", "32bit_rotated, 100"})
  void petrelsCubesEqualTheirExports(String kind, double scale) {
    VolumeFile zgy = open("small-" + kind + ".zgy");
    VolumeFile segy = open("small-" + kind + ".sgy");
    TraceIndex twins = TraceIndex.scan(segy);
    assertThat(zgy.sampling()).isEqualTo(segy.sampling());
    assertThat(zgy.traces()).isEqualTo(segy.traces());
    for (int trace = 0; trace < zgy.traces(); trace++) {
      int twin = twins.find(zgy.position(trace));
      assertThat(trace(zgy, trace)).containsExactly(trace(segy, twin), within(2e-6f));
      MapPoint point = segy.coordinates(twin).orElse(new MapPoint(0, 0));
      MapPoint expected = new MapPoint(point.x() / scale, point.y() / scale);
      assertThat(zgy.coordinates(trace).orElseThrow().distanceTo(expected)).isLessThan(0.015);
    }
  }

  @Test
  void constantAndMissingBricksGiveTheSumInTheHeader() {
    VolumeFile file = open("Fancy-int8.zgy");
    assertThat(file.sampling()).isEqualTo(new Sampling(2500, 4.125, 176));
    assertThat(file.position(file.traces() - 1)).isEqualTo(new Position(1789, 5804));
    double sum = 0;
    for (int trace = 0; trace < file.traces(); trace++) {
      for (float value : trace(file, trace)) {
        sum += Float.isNaN(value) ? 0 : value;
      }
    }
    assertThat(sum).isEqualTo(3_088_880);
  }

  @Test
  void bricksAreFoundAlongAllThreeAxes() {
    VolumeFile file = open("bricks-3x2x2.zgy");
    float[] expected = new float[70];
    for (int trace = 0; trace < 130 * 67; trace += 7) {
      for (int k = 0; k < expected.length; k++) {
        expected[k] = (7 * (trace / 67) + 3 * (trace % 67) + k) % 251 - 125;
      }
      assertThat(trace(file, trace)).isEqualTo(expected);
    }
  }

  @Test
  void bricksOfAnOddShapeEndWhereNothingWasWritten() {
    VolumeFile file = open("missing-odd-bricks.zgy");
    float[] trace = trace(file, 15 * 9 + 7);
    assertThat((double) trace[31]).isCloseTo(2 + Math.sin(1.5 + 1.4 + 9.3), within(1e-4));
    assertThat(trace[32]).isNaN();
    assertThat(trace(file, 8)[0]).isNaN();
  }

  @Test
  void aCompressedFileIsRefused() {
    PublicData.file("data/zgy");
    assertThatThrownBy(() -> open("zfp-v4.zgy")).hasMessageContaining("compressed with ZFP");
  }
}
