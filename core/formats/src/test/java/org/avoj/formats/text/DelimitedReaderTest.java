package org.avoj.formats.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.avoj.survey.Refusals.assertRefused;

import java.util.List;
import org.avoj.formats.TextFiles;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.unit.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DelimitedReaderTest extends TextFiles {
  private static final double NAN = Double.NaN;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "MD (m),TWT (ms)\n1000.5,800\n1010,810\n",
        "MD;TWT\r\nm;ms\r\n;\r\n1.000,5;800\r\n1010;810\r\n",
        "MD\tTWT\n[m]\t[ms]\n1000.5\t800\n1010\t810\n",
        "Survey of 2020\n\n# MD [m] TWT [ms]\n 1000.5  800\n! a remark\n1010 810\n",
        "# 1: MD (m)\n# 2: TWT (ms)\n# - - -\n1000.5 800\n\u2003\n1010 810\n"
      })
  void delimiterHeadingsAndUnitsAreFound(String text) {
    Table table = table(text);
    assertThat(table.columns()).map(Column::name).containsExactly("MD", "TWT");
    assertThat(table.columns()).map(Column::unit).containsExactly("m", "ms");
    assertThat(table.columns())
        .map(Column::values)
        .containsExactly(new double[] {1000.5, 1010}, new double[] {800, 810});
    assertThat(table.findings().all()).isEmpty();
  }

  @Test
  void aTitleWithANumberIsNoRow() {
    Table table = table("\nWell 7\n1 10\n2 20\n3 30\n");
    assertThat(table.header().lines()).containsExactly("Well 7");
    assertThat(table.columns().get(0).values()).containsExactly(1, 2, 3);
  }

  @Test
  void aShortRowLacksItsLastCellsOnlyWhereADelimiterShowsIt() {
    assertThat(table("1,10,5\n2,20\n3,30,7\n").columns().get(2).values())
        .isEqualTo(new double[] {5, NAN, 7});
    Table blanks = table("1 10 5\n2 20\n3 30 7\n");
    assertThat(blanks.columns().get(2).values()).containsExactly(5, 7);
    assertThat(blanks.findings().warnings())
        .containsExactly("Skipped 1 line that did not fit the 3 columns, the first at line 2.");
  }

  @Test
  void nullsAreMissingAndStrayTextIsReported() {
    Table table = table("A,B\n1,-999.25\n2,n/a\n3,1e30\n4,error\n5,6\n");
    assertThat(table.columns().get(1).values()).isEqualTo(new double[] {NAN, NAN, NAN, NAN, 6});
    assertThat(table.findings().warnings())
        .containsExactly("Took 1 cell of text among numbers as missing, the first at line 5.");
  }

  @Test
  void aColumnOfWordsKeepsThem() {
    assertThat(table("\"Top A\" 1 2\nBase 3 4\n").columns().get(0).labels())
        .containsExactly("Top A", "Base");
  }

  @Test
  void proseIsRefused() {
    assertRefused(() -> table("Nothing but words.\n"), "no table of numbers");
    assertRefused(() -> table(""), "no table of numbers");
  }

  private double[] last(String text) {
    List<Column> columns = table(text).columns();
    return columns.get(columns.size() - 1).values();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cdp,time\n1,400\n1,\"1,200\"\n",
        "x;time\n0,5;400\n0,5;1.200\n",
        "x\ttime\n0.5\t400\n0.5\t1,200\n",
        "x time\n1,5 400,0\n1,5 1.200,0\n",
        "x;time\n1;400\n1;1 200\n",
        "x time\n1 4.0D+02\n1 1.2D+03 # checked\n"
      })
  void theWholeFileShowsWhetherAMarkSetsOffThousands(String text) {
    assertThat(last(text)).containsExactly(400, 1200);
    assertThat(table(text).findings().all()).isEmpty();
  }

  @Test
  void aMarkThatNothingSettlesIsAGuess() {
    assertThat(last("z,rho\n\"0,5\",\"2,333\"\n1,\"2,400\"\n")).containsExactly(2.333, 2.4);
    assertThat(last("z;t\n1;400\n2;1,200\n")).containsExactly(400, 1200);
    assertThat(table("z;t\n1;1,100\n2;1,200\n").findings().all())
        .singleElement()
        .matches(finding -> finding.isWarning() && finding.kind() == Finding.Kind.GUESS);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Top Name\tMD ft\tTwo Way Time\nSand 1\t1000\t800\nBase of sand\t1010\t810\n",
        "Top Name      MD_ft    Two Way Time\n"
            + "Sand 1        1000     800\n"
            + "Base of sand  1010     810\n",
        "Name MD (ft) Two Way Time\n\"Sand 1\" 1000 800\n\"Base of sand\" 1010 810\n",
        "Name|MD|Two Way Time|\n|ft||\nSand 1|1000|800|\nBase of sand|1010|810|\n",
        """
        Report of 12 March
        KB: 30

        Top                 Two Way
        Name         MD     Time
                     (ft)
        ------------ ------ -------
        Sand 1         1000     800
        Base of sand   1010     810
        """
      })
  void namesAndCellsMayHoldBlanks(String text) {
    Table table = table(text);
    assertThat(table.columns().get(0).labels()).containsExactly("Sand 1", "Base of sand");
    assertThat(table.find("MD").orElseThrow().statedUnit(Unit.LENGTHS)).contains(Unit.FEET);
    assertThat(table.find("Two Way Time").orElseThrow().values()).containsExactly(800, 810);
    assertThat(table.findings().all()).isEmpty();
  }

  @Test
  void aRuleShowsWhichCellIsEmpty() {
    assertThat(
            table("A    B    C\n---- ---- ----\n   1    2    3\n   4         6\n")
                .columns()
                .get(1)
                .values())
        .isEqualTo(new double[] {2, NAN});
  }

  @Test
  void aRowOfUnitsMayLeaveOutTheText() {
    assertThat(table("Well Top MD TWT\nft s\nA Chalk 900 1\nA Sand 950 2\n").columns())
        .map(Column::unit)
        .containsExactly("", "", "ft", "s");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "#Survey\n#\tMD\tInc\tMD\tInc\n#\t10\t1\t20\t2\n#\t30\t3\t40\t4\n#\t50\t5",
        "MD Inc MD Inc\n10 1 40 4\n20 2 50 5\n30 3\n"
      })
  void blocksSideBySideAreOneTable(String text) {
    assertThat(table(text).columns())
        .map(Column::values)
        .containsExactly(new double[] {10, 20, 30, 40, 50}, new double[] {1, 2, 3, 4, 5});
  }

  @ParameterizedTest
  @CsvSource({
    "# NULL = 0,0",
    "Missing value: -1,-1.0",
    "! undefined values are 7777,7777",
    "#,9999900",
    "#,999999",
    "#,1.70141e38",
    "#,-99999"
  })
  void aStatedOrCustomaryNullIsMissing(String comment, String mark) {
    assertThat(last(comment + "\n1 1100\n2 " + mark + "\n3 1108\n"))
        .isEqualTo(new double[] {1100, NAN, 1108});
  }

  @Test
  void ninesAmongTheirNeighboursAreData() {
    assertThat(last("1 999998\n2 999999\n")).containsExactly(999998, 999999);
  }

  @Test
  void petrelListsItsColumnsInABlock() {
    String header =
        "# Unit in depth: ft\n"
            + "VERSION 1\n"
            + "BEGIN HEADER\n"
            + "Z\n"
            + "STRING,Well\n"
            + "Comment\n"
            + "FLOAT,TWT auto\n"
            + "END HEADER\n";
    Table table = table(header + "-5 \"15\" \"\" -7\n");
    assertThat(table.format()).isEqualTo("Petrel table");
    assertThat(table.columns())
        .map(Column::name)
        .containsExactly("Z", "Well", "Comment", "TWT auto");
    assertThat(table.columns().get(1).labels()).containsExactly("15");
    assertThat(table.header().find("unit in depth").orElseThrow().value()).isEqualTo("ft");
    assertRefused(() -> table(header + "1 2 3\n"), "lists 4 columns", "have 3");
  }

  @Test
  void earthVisionNumbersItsFields() {
    Column z =
        table("# Field: 1 x\n# Field: 2 z milliseconds\n# Field: 3 row integer\n1 2 3\n")
            .columns()
            .get(1);
    assertThat(z.statedUnit(Unit.TIMES)).contains(Unit.MILLISECONDS);
    assertRefused(() -> z.statedUnit(Unit.LENGTHS), "milliseconds");
  }

  @Test
  void aSpreadsheetsErrorIsNoCommentAndItsTotalNoRow() {
    Table table =
        table("A,B,C (ft),D\nm,m,-,m\n#DIV/0!,1,2,3\n4,5,6,7\n8,9,10,11\nTotal,15,18,21\n");
    assertThat(table.columns().get(2).values()).containsExactly(2, 6, 10);
    assertThat(table.columns().get(2).unit()).isEqualTo("ft");
    assertThat(table.findings().warnings()).hasSize(2);
  }

  @Test
  void aFirstRowWithTextInItIsNotDroppedSilently() {
    assertThat(
            table("cdp,time,vrms\n100,400,about 1800\n100,800,2100\n100,1200,2400\n")
                .findings()
                .warnings())
        .singleElement()
        .asString()
        .contains("line 2");
  }
}
