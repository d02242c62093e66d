package org.avoj.batch.job;

import static org.avoj.api.internal.Words.plain;

import java.nio.file.Path;
import java.util.OptionalDouble;
import org.avoj.api.internal.Words;
import org.avoj.formats.rock.VpvsReader;
import org.avoj.survey.field.Field;
import org.avoj.survey.field.Profile;
import org.avoj.survey.field.VpvsRangeCheck;
import org.avoj.survey.setting.Command;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.RefusalException;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.volume.FileNames;

/** Where a job's Vp/Vs comes from. */
public sealed interface VpvsSource {
  /** One value for all times and places. */
  record Constant(double value) implements VpvsSource {
    /** Checks that a rock can have it. */
    public Constant {
      if (!VpvsRangeCheck.POSSIBLE.contains(value)) {
        throw new RefusalException(
            "%s is Vp over Vs, mostly from 1.5 to 4. No rock has %s.", JobKey.VPVS, plain(value));
      }
    }
  }

  /** The trend of the calibration's wells. */
  record Wells() implements VpvsSource {}

  /** A table of times and values, or a cube. */
  record Stored(Path file) implements VpvsSource {}

  /** Whether the text of the option is a path, and neither {@code well} nor a number. */
  static boolean namesFile(String text) {
    return !Words.key(text).equals("well") && Words.number(text).isEmpty();
  }

  /** Reads a path, a number or {@code well}. */
  static VpvsSource parse(String text) {
    if (namesFile(text)) {
      return new Stored(FileNames.path(text));
    }
    OptionalDouble value = Words.number(text);
    return value.isPresent() ? new Constant(value.getAsDouble()) : new Wells();
  }

  /** Opens the field for a survey, whose findings then say how it was understood. */
  default Field open(Survey survey, Job.Input input) {
    if (this instanceof Constant constant) {
      return Profile.constant(constant.value());
    }
    if (this instanceof Stored stored) {
      return VpvsReader.read(stored.file(), survey, input.options());
    }
    return trend(input.scaling());
  }

  private static Profile trend(Scaling scaling) {
    if (!(scaling instanceof Scaling.Calibrated tie)) {
      throw new RefusalException(
          "%s takes the trend from a calibration. Add %s, or give %s a table or a cube.",
          JobKey.VPVS.is("well"), JobKey.CALIBRATION.is("FILE"), JobKey.VPVS);
    }
    return Profile.vpvsOf(tie.calibration().control())
        .orElseThrow(
            () ->
                new RefusalException(
                    "%s holds no trend for %s. %s again, on a well with Vp, Vs and density.",
                    tie.file(), JobKey.VPVS.is("well"), Command.CALIBRATE.use()));
  }
}
