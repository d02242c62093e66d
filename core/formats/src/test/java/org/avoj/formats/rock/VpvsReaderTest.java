package org.avoj.formats.rock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.avoj.api.BadInputException;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.formats.text.Table;
import org.avoj.formats.text.TextFile;
import org.avoj.signal.Range;
import org.avoj.survey.field.Field;
import org.avoj.survey.field.VpvsRangeCheck;
import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.stack.Cube;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.volume.MemoryVolume;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VpvsReaderTest {
  private static final Sampling AXIS = new Sampling(0, 500, 5);

  @ParameterizedTest
  @ValueSource(
      strings = {"500 3;1500 2", "0.5 3;1.5 2", "vpvs,TWT (s);3,0.5;2,1.5", "owt vpvs;250 3;750 2"})
  void aTableIsLinearBetweenItsRowsAndLevelBeyond(String rows) {
    assertThat(at(table(rows), 1, 1)).containsExactly(3, 3, 2.5f, 2, 2);
  }

  @ParameterizedTest
  @CsvSource({
    "0 0.5;900 0.55, Vs/Vp",
    "0 2000;900 2500, velocity",
    "0 2;9 0;99 2, no rock",
    "900 2;100 3, top down",
    "depth vpvs;0 2;900 3, against depth"
  })
  void aTableOfSomethingElseIsRefused(String rows, String cause) {
    assertThatThrownBy(() -> table(rows))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aCoarseCubeIsInterpolatedAndWhatItLacksIsCounted() {
    Survey survey =
        Survey.ofStacks(List.of(MemoryVolume.grid(1, 6, AXIS, (i, x, s) -> 0.1).pp(10)), true);
    Field cube =
        new Cube(
            new MemoryVolume(new Sampling(500, 1000, 2))
                .add(new Position(10, 20), 0, new float[] {3, 2})
                .add(new Position(10, 22), 0, new float[] {4, 3})
                .add(new Position(10, 24), 0, new float[] {2, 0}),
            survey,
            new VpvsRangeCheck());

    assertThat(at(cube, 10, 21)).containsExactly(3.5f, 3.5f, 3, 2.5f, 2.5f);
    assertThat(at(cube, 10, 24)).containsExactly(2, 2, Float.NaN, Float.NaN, Float.NaN);
    assertThat(at(cube, 10, 25)[0]).isNaN();
    assertThat(cube.range(Range.ALL)).isEqualTo(new Range(2, 4));
    assertThat(String.join(" ", survey.findings().warnings()))
        .contains("1 of the 6 traces", "1 are zero or missing");
  }

  @Test
  void whatIsAssumedOrLeftOutOfATableIsSaid() {
    assertThat(codes("500 3;1500 2")).isEmpty();
    assertThat(codes("time,vpvs;500,3;900,;1500,2"))
        .containsExactly(RockFieldCode.VPVS_TABLE_EMPTY_CELLS);
    assertThat(codes("owt vpvs;250 3;750 2")).containsExactly(RockFieldCode.VPVS_TABLE_ONE_WAY);
    assertThat(codes("0.5 3;1.5 2")).containsExactly(RockFieldCode.VPVS_TABLE_SECONDS_GUESSED);
    assertThat(codes("2500 3;3500 2")).containsExactly(RockFieldCode.VPVS_TABLE_MISSES_TRACES);
  }

  private static List<Code> codes(String rows) {
    VpvsTable reader = reader(rows);
    reader.read();
    return reader.table().findings().all().stream()
        .map(Finding::code)
        .filter(RockFieldCode.class::isInstance)
        .toList();
  }

  private static Field table(String rows) {
    return reader(rows).read();
  }

  private static VpvsTable reader(String rows) {
    return new VpvsTable(
        Table.of(new TextFile(Path.of("vpvs.txt"), List.of(rows.split(";", -1)))),
        AXIS,
        Unit.MILLISECONDS);
  }

  private static float[] at(Field field, int inline, int crossline) {
    float[] values = new float[AXIS.count()];
    field.read(new Position(inline, crossline), AXIS, values);
    return values;
  }
}
