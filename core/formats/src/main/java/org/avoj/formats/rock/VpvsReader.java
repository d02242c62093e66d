package org.avoj.formats.rock;

import java.nio.file.Path;
import org.avoj.api.Sampling;
import org.avoj.formats.text.Table;
import org.avoj.survey.field.Field;
import org.avoj.survey.field.Profile;
import org.avoj.survey.field.VpvsRangeCheck;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.stack.Cube;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.volume.VolumeFile;
import org.avoj.volumes.Volumes;
import org.avoj.volumes.file.InputFiles;
import org.avoj.volumes.option.ReadOptions;

/** Reads a field of Vp/Vs from a table or a cube. */
public final class VpvsReader {
  private VpvsReader() {}

  /**
   * Reads the field, and adds to the survey's findings how it was understood.
   *
   * @param stacks how the stacks are read. A cube shares their line numbers and domain, not their
   *     axis
   */
  public static Field read(Path file, Survey survey, ReadOptions stacks) {
    if (!InputFiles.isText(file)) {
      return new Cube(openCube(file, stacks), survey, new VpvsRangeCheck());
    }
    return table(file, survey.sampling(), survey.unit(), survey.findings());
  }

  /** Reads a table for traces on some axis, and adds to the findings. */
  public static Profile table(Path file, Sampling axis, Unit unit, Findings findings) {
    Table table = Table.read(file);
    Profile profile = new VpvsTable(table, axis, unit).read();
    findings.include(file, table.findings());
    return profile;
  }

  static VolumeFile openCube(Path file, ReadOptions stacks) {
    return Volumes.open(file, stacks.forCube());
  }
}
