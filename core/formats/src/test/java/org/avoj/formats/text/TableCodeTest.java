package org.avoj.formats.text;

import static org.avoj.formats.CodeAssertions.assertRaised;

import org.avoj.survey.finding.Findings;
import org.junit.jupiter.api.Test;

/** Each code, with an input that raises it and a like one that does not. */
class TableCodeTest {
  private static final String ROWS = "a b|1 10|2 20|3 30";
  private static final String RUN = "|~C|DEPT.M :|GR.API :|~A|1 10|2 20";
  private static final String LAS = "~V|VERS. 2.0 :" + RUN;

  private Findings read(TextFile file) {
    return Table.of(file).findings();
  }

  @Test
  void whatIsLeftOutOfATable() {
    assertRaised(
        TableCode.TABLE_LINES_SKIPPED,
        this::read,
        ROWS + "|4 40 400|5 50",
        ROWS + "|# 4 40 400|5 50");
    assertRaised(TableCode.TABLE_CELLS_UNREADABLE, this::read, ROWS + "|4 forty", ROWS + "|4 NaN");
  }

  @Test
  void howATableIsUnderstood() {
    assertRaised(
        TableCode.TABLE_VALUES_CARRIED_DOWN,
        this::read,
        "cdp,t|1,10|,20|2,10|,20",
        "md,t|1,10|,20|2,10|,20");
    assertRaised(TableCode.TABLE_NULL_STATED, this::read, "# NULL = -1|" + ROWS, ROWS);
    assertRaised(
        TableCode.TABLE_DECIMAL_MARK_GUESSED,
        this::read,
        "a;b|1;1,200|2;1,300",
        "a;b|1;1,20|2;1,30");
    assertRaised(
        TableCode.TABLE_BLOCKS_JOINED,
        this::read,
        "a b a b|1 10 3 30|2 20 4 40",
        "a b c d|1 10 3 30|2 20 4 40");
  }

  @Test
  void linesAndRunsOfLas() {
    assertRaised(
        TableCode.LAS_HEADER_LINE_SKIPPED, this::read, "~V|VERS. 2.0 :|~W|a scribble" + RUN, LAS);
    assertRaised(TableCode.LAS_RUNS_SPLICED, this::read, LAS + RUN, LAS);
    assertRaised(
        TableCode.LAS_RUN_LEFT_OUT,
        this::read,
        LAS + RUN.replace("DEPT.M", "TIME.S"),
        LAS + RUN.replace("DEPT.M", "DEPT.FT"));
  }
}
