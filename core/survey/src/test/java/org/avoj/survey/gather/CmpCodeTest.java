package org.avoj.survey.gather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.avoj.survey.FindingCodes.codesOf;
import static org.avoj.survey.gather.CmpCode.CMP_AZIMUTHS_DOUBTFUL;
import static org.avoj.survey.gather.CmpCode.CMP_AZIMUTHS_GEOGRAPHIC;
import static org.avoj.survey.gather.CmpCode.CMP_AZIMUTHS_MISSING;
import static org.avoj.survey.gather.CmpCode.CMP_OFFSETS;
import static org.avoj.survey.gather.CmpCode.CMP_OFFSETS_LIKE_ANGLES;
import static org.avoj.survey.gather.CmpCode.CMP_OFFSETS_LIKE_FEET;
import static org.avoj.survey.gather.CmpCode.CMP_OFFSET_UNIT_GUESSED;

import java.nio.file.Path;
import java.util.List;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.survey.finding.Code;
import org.avoj.survey.volume.MemoryVolume;
import org.junit.jupiter.api.Test;

class CmpCodeTest {
  private static MemoryVolume reaching(int offset) {
    return new MemoryVolume(new Sampling(0, 4, 30))
        .add(new Position(1, 1), 10, new float[30])
        .add(new Position(1, 1), offset, new float[30]);
  }

  private static List<Code> codes(MemoryVolume volume) {
    return codesOf(TestGathers.open(volume).findings());
  }

  private static List<Code> ofAzimuths(int known, int astray, boolean isGeographic) {
    return codesOf(
        new AzimuthCheck(Path.of("gathers"), 100, known, astray, isGeographic).findings());
  }

  @Test
  void offsetsUnder90MayBeAngles() {
    assertThat(codes(reaching(90))).containsExactly(CMP_OFFSETS);
    assertThat(codes(reaching(89))).containsExactly(CMP_OFFSETS, CMP_OFFSETS_LIKE_ANGLES);
  }

  @Test
  void longOffsetsMayBeFeetOnlyIfNoUnitIsStated() {
    assertThat(codes(reaching(13_000))).containsExactly(CMP_OFFSETS);
    assertThat(codes(reaching(12_000).withoutLengthUnit()))
        .containsExactly(CMP_OFFSET_UNIT_GUESSED);
    assertThat(codes(reaching(13_000).withoutLengthUnit()))
        .containsExactly(CMP_OFFSET_UNIT_GUESSED, CMP_OFFSETS_LIKE_FEET);
  }

  @Test
  void azimuthsThatAreMissingDoubtfulOrGeographicAreWarnedOf() {
    assertThat(ofAzimuths(100, 25, false)).isEmpty();
    assertThat(ofAzimuths(99, 0, false)).containsExactly(CMP_AZIMUTHS_MISSING);
    assertThat(ofAzimuths(100, 26, false)).containsExactly(CMP_AZIMUTHS_DOUBTFUL);
    assertThat(ofAzimuths(100, 0, true)).containsExactly(CMP_AZIMUTHS_GEOGRAPHIC);
  }
}
