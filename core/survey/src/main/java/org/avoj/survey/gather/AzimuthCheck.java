package org.avoj.survey.gather;

import static org.avoj.api.internal.Words.format;
import static org.avoj.api.internal.Words.percent;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.avoj.signal.Subsample;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.setting.RefusalException;
import org.avoj.survey.setting.Setting;
import org.avoj.survey.volume.TraceBlock;
import org.avoj.survey.volume.TraceGeometry;

/**
 * What the coordinates of some gathers from all over a survey say of azimuths.
 *
 * @param traces the live ones that have an offset
 * @param known those of them that have an azimuth
 * @param astray those of the known whose source and receiver do not lie their offset apart
 */
public record AzimuthCheck(Path file, int traces, int known, int astray, boolean isGeographic) {
  private static final int GATHERS = 16;

  /** Binned offsets put a few near traces astray. */
  private static final double NOTABLE_SHARE = 0.25;

  private static final String REMEDY =
      "Export the gathers with the source's X and Y at bytes 73 and 77, and the receiver's at 81"
          + " and 85.";

  /** Reads a few gathers. */
  public static AzimuthCheck of(Gathers gathers) {
    Gathers.Reader reader = gathers.newReader();
    TraceBlock headers = reader.headers();
    int traces = 0;
    int known = 0;
    int astray = 0;
    boolean isGeographic = false;
    for (int gather : Subsample.over(gathers.size(), GATHERS)) {
      reader.load(gather);
      for (int t = 0; t < reader.fold(); t++) {
        if (headers.isDead(t) || headers.offset(t) == 0) {
          continue;
        }
        traces++;
        if (!Double.isNaN(reader.azimuth(t))) {
          TraceGeometry geometry = headers.geometry(t);
          known++;
          astray += geometry.spans(Math.abs((double) headers.offset(t))) ? 0 : 1;
          isGeographic |= geometry.isGeographic();
        }
      }
    }
    return new AzimuthCheck(gathers.file().path(), traces, known, astray, isGeographic);
  }

  /** Refuses gathers whose traces mostly have no azimuth, naming the setting that needs it. */
  public AzimuthCheck requiredBy(Setting setting) {
    if (2 * known <= traces) {
      throw new RefusalException(
          "%s needs each trace's azimuth, but in %s %s %s", setting, file, lack(), REMEDY);
    }
    return this;
  }

  /** The doubts about the azimuths, for a command that uses them. */
  public List<Finding> findings() {
    List<Finding> findings = new ArrayList<>();
    if (known < traces) {
      findings.add(
          CmpCode.CMP_AZIMUTHS_MISSING
              .warning(
                  "Of the gathers checked, %s Those have no azimuth: they go into no sector, and"
                      + " take an ellipse's mean velocity.",
                  lack())
              .advising(REMEDY));
    }
    if (astray > NOTABLE_SHARE * known) {
      findings.add(
          CmpCode.CMP_AZIMUTHS_DOUBTFUL
              .warning(
                  "On %s of the traces checked, source and receiver do not lie their offset apart,"
                      + " so the azimuths are doubtful.",
                  percent((double) astray / known))
              .advising(
                  "Check the coordinates at bytes 73 to 88. If only their scalar at byte 71 is"
                      + " wrong, the azimuths are right."));
    }
    if (isGeographic) {
      findings.add(
          CmpCode.CMP_AZIMUTHS_GEOGRAPHIC
              .warning(
                  "Sources and receivers are in longitude and latitude, so azimuths are from true"
                      + " north.")
              .advising("For grid north, project the coordinates."));
    }
    return findings;
  }

  private String lack() {
    return format(
        "%s of the traces lack the coordinates of source or receiver, or have both at one point.",
        percent(1 - (double) known / Math.max(1, traces)));
  }
}
