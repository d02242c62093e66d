package org.avoj.formats.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.avoj.survey.Refusals.assertRefused;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import org.avoj.formats.TextFiles;
import org.avoj.formats.well.LogCode;
import org.avoj.formats.well.LogReader;
import org.avoj.survey.finding.Finding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables as they are delivered, in which a row is easily lost. */
class DeliveredTablesTest extends TextFiles {
  private static final String CURVES = "~C\nDEPT.M :\nVP.M/S :\nVS.M/S :\nHROM.G/C3 :\n~A\n";

  private Table delivered(String name) throws IOException {
    try (InputStream in = requireNonNull(getClass().getResourceAsStream(name))) {
      return table(new String(in.readAllBytes(), UTF_8));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "vel-comma-space.csv,Vrms,5",
    "log-comma-space.csv,Depth,200",
    "log-remarks.csv,Density,30",
    "dev-two-blocks.txt,Azim,22",
    "dev-units-row.txt,Inc,23"
  })
  void everyRowIsRead(String name, String column, int rows) throws IOException {
    Table table = delivered(name);
    assertThat(table.find(column).orElseThrow().defined()).hasSize(rows);
    assertThat(table.findings().warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"horizon-error-first.csv,X,47", "tops-absent-first.csv,MD,2"})
  void aSpoiltFirstRowIsReported(String name, String column, int rows) throws IOException {
    Table table = delivered(name);
    assertThat(table.find(column).orElseThrow().defined()).hasSize(rows);
    assertThat(table.findings().warnings()).singleElement().asString().contains("line 2");
  }

  @Test
  void anUnknownWordInTheFirstRowMakesNoHeading() {
    Table table = table("Top,MD\nChalk,eroded\nSeal,1700\nSand,1950\n");
    assertThat(table.find("MD").orElseThrow().values()).containsExactly(1700, 1950);
    assertThat(table.findings().warnings()).singleElement().asString().contains("line 2");
  }

  @Test
  void lasMayPartItsNumbersByACommaAndABlank() {
    Table table = table(CURVES + "1500, 2760, 1400, 2.31\n1500.5, 2770, 1400, 2.32\n");
    assertThat(LogReader.read(table, Map.of()).samples())
        .map(sample -> sample.rho())
        .containsExactly(2.31, 2.32);
  }

  @Test
  void theCurvesThatAreNotUsedAreNamed() {
    Table table = table("MD,Vp,Vs,RHOB,CALI\n1500,2760,1400,2.3,8.5\n1501,2760,1400,2.3,8.5\n");
    assertThat(LogReader.read(table, Map.of()).findings().all())
        .filteredOn(finding -> finding.code() == LogCode.LOG_CURVES_UNUSED)
        .singleElement()
        .matches(finding -> finding.statement().toString().endsWith(": CALI."));
  }

  @Test
  void aRowOfALogWithoutADepthIsReported() {
    Table table = table("MD（m）,Vp,Vs_m/s,RHOB\n,2760,1400,2.3\n1,2760,1400,2.3\n2,2760,1400,2.3\n");
    assertThat(LogReader.read(table, Map.of()).findings().all())
        .filteredOn(Finding::isWarning)
        .singleElement()
        .matches(finding -> finding.code() == LogCode.LOG_DEPTHS_MISSING)
        .matches(finding -> finding.statement().toString().contains("line 2"));
  }

  @Test
  void aShortWrappedRowShiftsNoOther() {
    Table table = table("~V\nWRAP. YES :\n" + CURVES + "1\n7 8 9\n2\n7 8\n3\n7 8 9\n4\n7 8 9\n");
    assertThat(table.columns().get(0).values()).containsExactly(1, 3, 4);
    assertThat(table.findings().warnings()).singleElement().asString().contains("line 12");
  }

  @Test
  void aQuotedCellMayHoldALineBreak() {
    Table table = table("Top,\"MD\n(ft)\"\n\"Upper\nSeal\",1700\nSand,1950\n");
    assertThat(table.columns().get(0).labels()).containsExactly("Upper Seal", "Sand");
    assertThat(table.columns().get(1).unit()).isEqualTo("ft");
    assertThat(table.lines()).containsExactly(3, 5);
  }

  @Test
  void dittoMarksSwallowNoRow() {
    assertThat(table("a,b,c\n1,2,sand\n3,4,\"\n5,6,\"\n7,8,shale\n").lines())
        .containsExactly(2, 3, 4, 5);
  }

  @Test
  void aValueThatRepeatsMayBeWrittenOnce() {
    assertThat(
            table("CDP,T,V\n7,0,1500\n,900,2000\n9,0,1500\n,900,2100\n").columns().get(0).values())
        .containsExactly(7, 7, 9, 9);
    assertThat(table("Well,Top,MD\nA,Seal,1\n,Sand,2\nB,Seal,3\n").columns().get(0).labels())
        .containsExactly("A", "A", "B");
    assertThat(table("CDP,T\n7,0\n7,1\n,2\n,3\n").columns().get(0).defined()).hasSize(2);
  }

  @Test
  void anEmptyColumnMayPartBlocks() {
    assertThat(table("MD,Inc,,MD,Inc\n10,1,,30,3\n20,2,,40,4\n").find("MD").orElseThrow().values())
        .containsExactly(10, 20, 30, 40);
  }

  @Test
  void aLaterBlockInAnotherUnitOrOrderIsRefused() {
    assertRefused(() -> table("MD (m),T\n1,2\n3,4\nMD (ft),T\n5,6\n"), "line 4", "another table");
    assertRefused(() -> table("MD,T\n1,2\n3,4\nT,MD\n5,6\n"), "line 4", "another table");
  }

  @Test
  void anEndlessLineIsRefused() {
    assertRefused(() -> table("\"".repeat(1_000_000)), "line 1", "too long");
    assertRefused(() -> table("1 2\n#" + " (".repeat(200_000)), "line 2", "too long");
    assertRefused(() -> table("1,".repeat(1_000_000)), "line 1", "too long");
  }
}
