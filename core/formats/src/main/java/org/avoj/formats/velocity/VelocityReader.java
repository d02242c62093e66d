package org.avoj.formats.velocity;

import java.nio.file.Path;
import org.avoj.formats.text.TextFile;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.gather.Gathers;
import org.avoj.survey.setting.Command;
import org.avoj.survey.setting.GatherSetting;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.velocity.VelocityField;
import org.avoj.survey.velocity.VelocityMatching;
import org.avoj.survey.volume.VolumeFile;
import org.avoj.volumes.Volumes;
import org.avoj.volumes.file.InputFiles;

/**
 * Reads velocities from text or a cube, as RMS velocities in time that suit some gathers.
 *
 * @param needsEta whether the moveout law has a use for η
 */
public record VelocityReader(Path path, VelocityOptions options, boolean needsEta) {
  /** What it finds is added to the findings of the gathers. */
  public VelocityField readFor(Gathers gathers) {
    return InputFiles.isText(path) ? text(gathers) : cube(gathers);
  }

  private VelocityField text(Gathers gathers) {
    VelocityTable table = new VelocityTable(VelocityTable.tabulate(TextFile.read(path)), options);
    VelocityField field = table.fieldFor(gathers);
    if (needsEta && !table.hasEta()) {
      gathers
          .findings()
          .add(
              VelocityFileCode.VELOCITY_FILE_WITHOUT_ETA
                  .warning("%s has no column eta, so the moveout is the plain hyperbola.", path)
                  .advising("%s %s picks it.", Command.VELAN, GatherSetting.ETA));
    }
    return field;
  }

  private VelocityField cube(Gathers gathers) {
    VolumeFile volume = Volumes.open(path, options.forCube());
    try {
      VelocityField field = new VelocityCube(volume, options).field();
      volume.findings().revise(VelocityReader::withOwnOption);
      gathers.findings().include(path, volume.findings());
      if (needsEta) {
        gathers
            .findings()
            .add(
                VelocityFileCode.VELOCITY_FILE_WITHOUT_ETA.warning(
                    "A velocity cube holds no eta, so the moveout is the plain hyperbola."));
      }
      return new VelocityMatching(path, gathers).match(field);
    } catch (RuntimeException e) {
      volume.close();
      throw e;
    }
  }

  /** The options for seismic files apply to the gathers, and not to their velocities. */
  private static Finding withOwnOption(Finding warning) {
    return warning.remedy().controls().contains(JobKey.DOMAIN)
        ? warning.advising(
            "Say what it is in with %s.", GatherSetting.VELOCITY_AXIS.is("ms, s, m, ft or km"))
        : warning;
  }
}
