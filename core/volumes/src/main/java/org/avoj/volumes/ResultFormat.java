package org.avoj.volumes;

import java.util.Locale;
import org.avoj.api.Sampling;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.RefusalException;
import org.avoj.survey.volume.OutputGeometry;
import org.avoj.survey.volume.VolumePlan;
import org.avoj.volumes.segy.SegyPlan;
import org.avoj.volumes.zgy.ZgyPlan;

/** The formats in which volumes can be written. */
public enum ResultFormat {
  SEGY(".sgy"),
  ZGY(".zgy");

  private final String extension;

  ResultFormat(String extension) {
    this.extension = extension;
  }

  /** The format that an option or a job names. */
  public static ResultFormat named(String word) {
    return switch (word.strip().toLowerCase(Locale.ROOT)) {
      case "segy", "seg-y", "sgy" -> SEGY;
      case "zgy" -> ZGY;
      default -> throw new RefusalException("%s takes segy or zgy, not '%s'.", JobKey.FORMAT, word);
    };
  }

  /** The format's name in an option or a job. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** How its files' names end, with the dot. */
  public String extension() {
    return extension;
  }

  /** Plans volumes of some traces, or refuses what the format cannot hold. */
  public VolumePlan plan(Sampling sampling, OutputGeometry traces) {
    return switch (this) {
      case SEGY -> SegyPlan.of(sampling, traces);
      case ZGY -> new ZgyPlan(sampling, traces);
    };
  }
}
