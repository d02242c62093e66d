package org.avoj.volumes;

import java.nio.file.Path;
import org.avoj.api.Sampling;
import org.avoj.survey.setting.Command;
import org.avoj.survey.setting.RefusalException;
import org.avoj.survey.setting.StackSetting;
import org.avoj.survey.volume.Volume;
import org.avoj.survey.volume.VolumeFile;
import org.avoj.survey.volume.VolumePlan;
import org.avoj.volumes.option.ReadOptions;
import org.avoj.volumes.segy.SegyFile;
import org.avoj.volumes.segy.SegyPlan;
import org.avoj.volumes.zgy.ZgyFile;

/** Opens volumes in whatever format they have, and chooses the format of results. */
public final class Volumes {
  /** The one format that holds gathers as well as stacks. */
  public static final ResultFormat MODEL_FORMAT = ResultFormat.SEGY;

  private Volumes() {}

  /** Opens a stack or a cube, or says why it cannot be read. */
  public static VolumeFile open(Path path, ReadOptions options) {
    return ZgyFile.hasSignature(path) ? ZgyFile.open(path, options) : SegyFile.open(path, options);
  }

  /** Opens a file of gathers. One without positions is taken as one gather. */
  public static Volume openGathers(Path path, ReadOptions options) {
    if (ZgyFile.hasSignature(path)) {
      throw new RefusalException(
          "%s is a ZGY volume, which has one trace at each position and so holds no gathers. Give"
              + " gathers as SEG-Y, or give a stack to %s with %s.",
          path, Command.RUN, StackSetting.PP.is("ANGLE=FILE"));
    }
    return SegyFile.openGathers(path, options);
  }

  /** The format of results that are made from a volume, unless the user chooses another. */
  public static ResultFormat resultFormat(Volume source) {
    return source instanceof ZgyFile ? ResultFormat.ZGY : ResultFormat.SEGY;
  }

  /** Plans modelled traces in time, so many at each midpoint, as {@link #MODEL_FORMAT}. */
  public static VolumePlan planModel(Sampling sampling, int midpoints, int fold) {
    return SegyPlan.modelled(sampling, midpoints, fold);
  }
}
