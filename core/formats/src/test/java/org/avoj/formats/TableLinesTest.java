package org.avoj.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.avoj.formats.CodeAssertions.text;

import java.util.List;
import org.avoj.formats.text.Table;
import org.avoj.formats.well.Deviation;
import org.avoj.formats.well.TimeDepth;
import org.avoj.formats.well.Tops;
import org.avoj.survey.finding.Findings;
import org.junit.jupiter.api.Test;

/** Each row knows the line of the file that it comes from, whatever the format. */
class TableLinesTest {
  @Test
  void delimitedText() {
    assertThat(Table.of(text("# note|a b|1 10||2 20|9 9 9|3 30")).lines()).containsExactly(3, 5, 7);
  }

  @Test
  void blocksSideBySide() {
    assertThat(Table.of(text("a b a b|1 10 3 30|2 20 4 40")).lines()).containsExactly(2, 3, 2, 3);
  }

  @Test
  void splicedRunsOfLas() {
    String run = "|~C|DEPT.M :|GR.API :|~A|";
    assertThat(Table.of(text("~V" + run + "2 20|3 30" + run + "1 10|2 21")).lines())
        .containsExactly(12, 6, 7);
  }

  @Test
  void aSectionOfLas3() {
    String las =
        "~V|VERS. 3.0 :|~C|DEPT.M :|~A|1|2|~Tops_Definition|TOPN. :|TOPT.M :|~Tops_Data|Chalk"
            + " 1600|Sand 1800";
    assertThat(Tops.table(text(las)).lines()).containsExactly(12, 13);
  }

  @Test
  void unquotedTops() {
    assertThat(Tops.table(text("Top Heimdal 2153.5|# note|Top Chalk 2400")).lines())
        .containsExactly(1, 3);
  }

  @Test
  void openWorksCards() {
    assertThat(TimeDepth.table(text("TDP1 7|TDP3 Shots 0 MD|TDP5 1000 900|TDP5 1300 1200")).lines())
        .containsExactly(3, 4);
  }

  @Test
  void aLaterWellOfAFile() {
    Findings findings = new Findings();
    Deviation.readAll(
        text("# Well: A|MD TVD|0 0|900 900|# Well: B|MD TVD|0 0|1 2 3|500 500|900 900"), findings);
    assertThat(findings.warnings()).singleElement().asString().contains("line 8");
  }

  @Test
  void someRowsOfATable() {
    assertThat(Table.of(text("a b|1 10|2 20|3 30")).only(List.of(2, 0)).lines())
        .containsExactly(4, 2);
  }
}
