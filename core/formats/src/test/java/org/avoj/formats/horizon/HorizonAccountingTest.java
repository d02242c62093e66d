package org.avoj.formats.horizon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.avoj.survey.FindingCodes.codesOf;

import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.avoj.api.Position;
import org.avoj.formats.TextFiles;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.horizon.Grid;
import org.avoj.survey.volume.MapPoint;
import org.avoj.survey.volume.MemoryVolume;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Nothing in a file of horizons is dropped unsaid, and what it says twice is compared. */
class HorizonAccountingTest extends TextFiles {
  private final MemoryVolume stack = Placed.volume(new Position(1, 1), 6, 8);

  private static Path sample(String name) throws URISyntaxException {
    return Path.of(HorizonAccountingTest.class.getResource("/cases/horizons/" + name).toURI());
  }

  private static String text(String name) throws Exception {
    return Files.readString(sample(name));
  }

  private Findings read(String text) {
    Findings found = new Findings();
    new HorizonReader(HorizonOptions.NONE, Optional.empty(), found).read(file("top.txt", text));
    return found;
  }

  @Test
  void aGridMayFollowHundredsOfRemarks() throws Exception {
    Placed.of(sample("gxf-300.dat"), stack)
        .follows(48, at -> 1020 + 4 * (at.inline() - 1) + (at.crossline() - 1))
        .isQuiet();
  }

  @ParameterizedTest
  @CsvSource({"grid-zmap.dat", "grid-irap.txt", "grid-cps3.txt", "charisma.txt"})
  void aSignatureAndAUnitAreFoundBelowAnyComments(String name) throws Exception {
    Findings found = read("! remark\n".repeat(300) + "! Z unit: ms\n" + text(name));
    assertThat(codesOf(found))
        .contains(HorizonFileCode.HORIZON_FILE_FORMAT, HorizonFileCode.HORIZON_FILE_Z_STATED);
  }

  @Test
  void gdalGivesTheEdgesOfCells() throws Exception {
    Findings found = new Findings();
    Grid grid =
        (Grid)
            new HorizonReader(HorizonOptions.NONE, Optional.empty(), found)
                .read(sample("gdal.zmap"))
                .get(0)
                .shape();
    for (int node : new int[] {0, 4, 34}) {
      MapPoint at = grid.lattice().at(node % 5, node / 5);
      assertThat((double) grid.values()[node])
          .isCloseTo(2000 + 0.1 * (at.x() - 450_000) + 0.01 * (at.y() - 6_780_000), within(1e-3));
    }
    assertThat(codesOf(found)).contains(HorizonFileCode.HORIZON_FILE_CELL_EDGES);
  }

  @Test
  void limitsAreComparedWithStepAndCount() throws Exception {
    String irap = "-996 2 25 25\n0 25 0 25\n2 0 0 0\n0 0 0 0 0 0 0\n1001 1002 1003 1004\n";
    assertThat(read(irap).warnings()).isEmpty();
    assertThat(codesOf(read(irap.replace("0 25 0 25", "0 50 0 25"))))
        .contains(HorizonFileCode.HORIZON_FILE_LIMITS_DISAGREE);
    assertThat(codesOf(read("! X increment: 10\n" + text("gdal.zmap"))))
        .contains(HorizonFileCode.HORIZON_FILE_LIMITS_DISAGREE);
  }

  @ParameterizedTest
  @CsvSource({
    "# Z unit: s, 1",
    "# Z unit: ft, 1",
    "# XY unit: ft, 1",
    "# Z unit: ms, 0",
    "# Water depth in ft, 0"
  })
  void aCommentIsComparedWithTheHeadings(String comment, int contradictions) {
    assertThat(
            codesOf(
                read("X(m),Y(m),TWT(ms)\n450000,6700000,1020\n450025,6700000,1021\n" + comment)))
        .filteredOn(code -> code == HorizonFileCode.HORIZON_FILE_STATEMENTS_DISAGREE)
        .hasSize(contradictions);
  }

  @Test
  void picksWithoutAPlaceOrAValueAreReported() throws Exception {
    assertThat(codesOf(read("X,Y,TWT\n450000,6700000,1020\n450025,,1021\n450050,6700025,1022\n")))
        .contains(HorizonFileCode.HORIZON_FILE_LINES_SKIPPED);
    assertThat(codesOf(read(text("charisma.txt") + "INLINE : 1 XLINE : 2 450000 6700000 *****\n")))
        .contains(HorizonFileCode.HORIZON_FILE_LINES_SKIPPED);
    assertThat(codesOf(read(text("iesx-2d.txt") + "450000.0 6700000.0\n")))
        .contains(HorizonFileCode.HORIZON_FILE_LINES_SKIPPED);
  }

  @Test
  void anErrorInTheFirstRowIsReportedWithItsLine() throws Exception {
    Placed placed = Placed.of(sample("horizon-error-first.csv"), stack);
    assertThat(placed.picked()).hasSize(47);
    assertThat(placed.findings().warnings()).anyMatch(text -> text.contains("line 2"));
  }

  @Test
  void unusedColumnsAreNamed() {
    assertThat(codesOf(read("X,Y,TWT,Amplitude\n450000,6700000,1020,3\n450025,6700000,1021,4\n")))
        .contains(HorizonFileCode.HORIZON_FILE_COLUMNS_UNUSED);
  }
}
