package org.avoj.formats.horizon;

import static org.avoj.formats.CodeAssertions.assertRaised;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.avoj.formats.text.TableCode;
import org.avoj.formats.text.TextFile;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.unit.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each code, with an input that raises it and a like one that does not. */
class HorizonFileCodeTest {
  private static final String ROWS = "|10 20 1500.5|10 21 1501.5|11 20 1502.5|11 21 1503.5";
  private static final String PICKS = "Inline Crossline Z" + ROWS;
  private static final String CHARISMA =
      "INLINE : 10 XLINE : 20 600000.5 6000000.5 1500.5|INLINE : 10 XLINE : 21 600025.5 6000000.5"
          + " 1501.5";

  @TempDir Path folder;

  private Findings read(TextFile file) {
    return read(file, Unit.MILLISECONDS);
  }

  private Findings readInDepth(TextFile file) {
    return read(file, Unit.METRES);
  }

  private Findings read(TextFile file, Unit axis) {
    Findings found = new Findings();
    try {
      new HorizonReader(HorizonOptions.NONE, Optional.of(axis), found)
          .read(Files.write(folder.resolve("top.txt"), file.lines()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return found;
  }

  @Test
  void formatsAndColumns() {
    assertRaised(HorizonFileCode.HORIZON_FILE_FORMAT, this::read, CHARISMA, PICKS);
    assertRaised(
        HorizonFileCode.HORIZON_FILE_LINES_SKIPPED,
        this::read,
        CHARISMA + "|INLINE : 10 XLINE : 22",
        CHARISMA);
    assertRaised(HorizonFileCode.HORIZON_FILE_COLUMNS, this::read, PICKS, CHARISMA);
    assertRaised(
        HorizonFileCode.HORIZON_FILE_Z_COLUMN_GUESSED,
        this::read,
        "Inline Crossline Heimdal" + ROWS,
        PICKS);
    assertRaised(
        HorizonFileCode.HORIZON_FILE_COLUMNS_GUESSED,
        this::read,
        ROWS.replace(".5", ".5 0.25"),
        ROWS);
  }

  @Test
  void whatZIs() {
    assertRaised(
        HorizonFileCode.HORIZON_FILE_Z_STATED,
        this::read,
        "Inline Crossline TWT(ms)" + ROWS,
        PICKS);
    assertRaised(
        HorizonFileCode.HORIZON_FILE_DOMAIN_DOUBTED,
        this::read,
        "# From the depth project|" + PICKS,
        PICKS);
    assertRaised(
        HorizonFileCode.HORIZON_FILE_UNIT_DOUBTED,
        this::readInDepth,
        "# Units: feet|" + PICKS,
        "# Units: metres|" + PICKS);
    assertRaised(
        TableCode.TABLE_NULL_INFERRED, this::read, PICKS + "|12 20 0", PICKS + "|12 20 1400");
  }
}
