package org.avoj.formats.velocity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.avoj.formats.CodeAssertions.assertRaised;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.avoj.api.Position;
import org.avoj.formats.text.Table;
import org.avoj.formats.text.TextFile;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.gather.Gathers;
import org.avoj.survey.gather.TestGathers;
import org.avoj.survey.volume.Numbering;
import org.avoj.survey.volume.VolumeFile;
import org.avoj.volumes.Volumes;
import org.avoj.volumes.option.ReadOptions;
import org.avoj.volumes.zgy.TestZgy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each code, with an input that raises it and a like one that does not. */
class VelocityFileCodeTest {
  private static final String ROWS = "|101 800 2500|101 1600 3000";
  private static final String RMS = "cdp time vrms" + ROWS;

  @TempDir Path folder;

  private Findings read(TextFile file) {
    Table table = VelocityTable.tabulate(file);
    new VelocityTable(table, VelocityOptions.DETECT).field().close();
    return table.findings();
  }

  @Test
  void columnsThatAreNotUsed() {
    String rows = "|101 800 2500 2600|101 1600 3000 3400";
    assertRaised(
        VelocityFileCode.VELOCITY_FILE_COLUMNS_UNUSED,
        this::read,
        "cdp time vrms vint" + rows,
        RMS);
    assertRaised(
        VelocityFileCode.VELOCITY_FILE_COLUMN_NAME_SHARED,
        this::read,
        "cdp time vrms vrms" + rows,
        "cdp time vrms vint" + rows);
  }

  private Findings readWithEta(TextFile file) {
    Gathers gathers = TestGathers.at(Numbering.BY_CDP, new Position(1, 101));
    try {
      new VelocityReader(
              Files.write(folder.resolve("v.txt"), file.lines()), VelocityOptions.DETECT, true)
          .readFor(gathers)
          .close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return gathers.findings();
  }

  private List<Finding> ofCubeWithSecondTrace(float velocity) {
    Path file =
        new TestZgy(1, 2, 30, (i, j, k) -> j == 0 ? 2500 : velocity)
            .write(folder.resolve(velocity + ".zgy"));
    try (VolumeFile cube = Volumes.open(file, ReadOptions.DETECT)) {
      new VelocityCube(cube, VelocityOptions.DETECT);
      return cube.findings().all();
    }
  }

  @Test
  void kindsAndColumns() {
    assertRaised(
        VelocityFileCode.VELOCITY_FILE_MEASURE_STATED, this::read, RMS, "cdp time velocity" + ROWS);
    assertRaised(
        VelocityFileCode.VELOCITY_FILE_KIND_GUESSED, this::read, "cdp time velocity" + ROWS, RMS);
    assertRaised(VelocityFileCode.VELOCITY_FILE_CONVERTED, this::read, "cdp time vint" + ROWS, RMS);
    assertRaised(
        VelocityFileCode.VELOCITY_FILE_LAYER_EDGE_GUESSED,
        this::read,
        "cdp time vint" + ROWS,
        "cdp time vint" + ROWS.replace("3000", "2500"));
    assertRaised(VelocityFileCode.VELOCITY_FILE_COLUMNS_GUESSED, this::read, ROWS, RMS);
    assertRaised(
        VelocityFileCode.VELOCITY_FILE_DOMAIN_GUESSED, this::read, "cdp z vrms" + ROWS, RMS);
    String byAzimuth = "cdp time vrms azimuth|101 800 2500 30|101 1600 3000 ";
    assertRaised(
        VelocityFileCode.VELOCITY_FILE_AZIMUTHS_UNUSED,
        this::read,
        byAzimuth + 120,
        byAzimuth + 30);
    assertRaised(
        VelocityFileCode.VELOCITY_FILE_WITHOUT_ETA,
        this::readWithEta,
        RMS,
        "cdp time vrms eta|101 800 2500 0.1");
  }

  @Test
  void units() {
    assertRaised(
        VelocityFileCode.VELOCITY_FILE_UNIT_INFERRED,
        this::read,
        RMS,
        RMS.replace("vrms", "vrms(m/s)"));
    assertRaised(
        VelocityFileCode.VELOCITY_FILE_UNIT_GUESSED,
        this::read,
        "cdp time vrms|101 800 4100|101 1600 4500",
        RMS);
    assertRaised(
        VelocityFileCode.VELOCITY_FILE_TOO_FAST,
        this::read,
        RMS.replace("3000", "6600"),
        RMS.replace("3000", "6400"));
    assertRaised(
        VelocityFileCode.VELOCITY_FILE_TIME_UNIT_INFERRED,
        this::read,
        RMS,
        RMS.replace("time", "time(ms)"));
    assertRaised(
        VelocityFileCode.VELOCITY_FILE_DEPTH_UNIT_GUESSED,
        this::read,
        "cdp depth vint" + ROWS,
        "cdp depth(m) vint" + ROWS);
  }

  @Test
  void tracesOfACubeThatHoldNoVelocity() {
    assertThat(ofCubeWithSecondTrace(0))
        .extracting(Finding::code)
        .contains(VelocityFileCode.VELOCITY_FILE_TRACES_EMPTY);
    assertThat(ofCubeWithSecondTrace(2600))
        .extracting(Finding::code)
        .doesNotContain(VelocityFileCode.VELOCITY_FILE_TRACES_EMPTY);
  }
}
