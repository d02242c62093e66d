package org.avoj.analysis.fluid;

import java.util.Optional;
import org.avoj.signal.Range;
import org.avoj.survey.setting.FluidSetting;
import org.avoj.survey.setting.RefusalException;
import org.avoj.survey.well.WellLog;

/**
 * What the user says of a reservoir's rock.
 *
 * @param depths its top and base, in metres
 * @param inSitu what the log holds beside water, if that is known
 * @param saturation the share of the pores that a hydrocarbon is to fill
 * @param quartz the bulk modulus of the sand's grains, in GPa
 * @param clay the bulk modulus of the shale's grains, in GPa
 */
public record Reservoir(
    Range depths, Optional<PoreFluid> inSitu, double saturation, double quartz, double clay) {
  public static final double USUAL_SATURATION = 0.8;
  public static final double QUARTZ = 37;
  public static final double CLAY = 15;

  private static final Range MINERAL_MODULI = new Range(1, 150);

  /** Refuses what no rock can have. */
  public Reservoir {
    if (!(saturation > 0 && saturation <= 1)) {
      throw new RefusalException(
          "%s is the hydrocarbon's share of the pores, above 0 and up to 1, not %s.",
          FluidSetting.SATURATION, saturation);
    }
    requireModulus(FluidSetting.QUARTZ, quartz);
    requireModulus(FluidSetting.CLAY, clay);
  }

  /** The reservoir, with its depths converted from a log's unit. It must lie within that log. */
  public Reservoir in(WellLog log) {
    Range metres = new Range(log.metres(depths.from()), log.metres(depths.to()));
    if (metres.from() < log.top() || metres.to() > log.base() + log.metres(1)) {
      String unit = log.feet() ? "ft" : "m";
      throw new RefusalException(
          "The reservoir, %s %s, is not within the log, which has Vp, Vs and density from %.1f to"
              + " %.1f %s. Give %s in the log's own depths.",
          depths,
          unit,
          log.top() / log.metres(1),
          log.base() / log.metres(1),
          unit,
          FluidSetting.RESERVOIR);
    }
    return new Reservoir(metres, inSitu, saturation, quartz, clay);
  }

  /** The depth halfway down. */
  public double middle() {
    return (depths.from() + depths.to()) / 2;
  }

  private static void requireModulus(FluidSetting setting, double modulus) {
    if (!MINERAL_MODULI.contains(modulus)) {
      throw new RefusalException(
          "%s is a bulk modulus of %s GPa, not %s.", setting, MINERAL_MODULI, modulus);
    }
  }
}
