package org.avoj.batch.job;

import static org.avoj.api.internal.Words.plain;

import java.nio.file.Path;
import org.avoj.api.BadInputException;
import org.avoj.api.internal.Words;
import org.avoj.formats.rock.VpvsReader;
import org.avoj.survey.field.Field;
import org.avoj.survey.field.Profile;
import org.avoj.survey.field.VpvsRangeCheck;
import org.avoj.survey.stack.Survey;

/** Where a job's Vp/Vs comes from: the value of {@code --vpvs}. */
public sealed interface VpvsSource {
  /** One value for all times and places. */
  record Constant(double value) implements VpvsSource {
    /** Checks that a rock can have it. */
    public Constant {
      if (!VpvsRangeCheck.POSSIBLE.contains(value)) {
        throw new BadInputException(
            "--vpvs is Vp over Vs, mostly from 1.5 to 4. No rock has " + plain(value) + ".");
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
      throw new BadInputException(
          "--vpvs well takes the trend from a calibration. Add --calibration FILE, or give --vpvs a"
              + " table or a cube.");
    }
    return Profile.vpvsOf(tie.calibration().control())
        .orElseThrow(
            () ->
                new BadInputException(
                    tie.file()
                        + " holds no trend for --vpvs well. Run avoj calibrate again, on a well"
                        + " with Vp, Vs and density."));
  }
}
