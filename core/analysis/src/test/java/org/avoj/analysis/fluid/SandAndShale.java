package org.avoj.analysis.fluid;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.avoj.physics.Fluid;
import org.avoj.physics.Gassmann;
import org.avoj.physics.Rock;
import org.avoj.signal.Range;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.well.WellLog;
import org.avoj.survey.well.Wellhead;

/**
 * One seeded well of a field: beds of shale, with one sand whose rock differs from well to well.
 */
public final class SandAndShale implements FluidLogs {
  public static final Rock SOFT = new Rock(2900, 1500, 2.15);
  public static final Rock MEDIUM = new Rock(3900, 2200, 2.35);
  public static final Rock HARD = new Rock(4600, 2750, 2.5);
  public static final double TOP = 2200;

  private static final double STEP = 0.5;
  private static final double FIRST = 1900;
  private static final Fluid BRINE = new Fluid(2.8, 1.05);
  private static final Map<PoreFluid, Fluid> FLUIDS =
      Map.of(
          PoreFluid.BRINE,
          BRINE,
          PoreFluid.OIL,
          new Fluid(1, 0.78),
          PoreFluid.GAS,
          new Fluid(0.06, 0.2));

  private final List<Rock> wet = new ArrayList<>();
  private final Range reservoir;
  private final double porosity;

  /** The shale is a little slower than the sand. The thickness is in metres. */
  public SandAndShale(Rock sand, double thickness, Random random) {
    reservoir = new Range(TOP, TOP + thickness);
    porosity = (2.65 - sand.rho()) / 1.6;
    Rock shale = new Rock(0.93 * sand.vp(), 0.82 * sand.vs(), sand.rho() + 0.12);
    Rock own = varied(sand, 0.025, random);
    addBeds(shale, TOP, random);
    addBeds(own, reservoir.to(), random);
    addBeds(shale, TOP + 350, random);
  }

  private void addBeds(Rock mean, double base, Random random) {
    int end = (int) Math.round((base - FIRST) / STEP);
    while (wet.size() < end) {
      wet.addAll(
          Collections.nCopies(
              Math.min(end - wet.size(), random.nextInt(4, 30)), varied(mean, 0.04, random)));
    }
  }

  private static Rock varied(Rock rock, double spread, Random random) {
    double stiffness = Math.exp(spread * random.nextGaussian());
    return new Rock(
        rock.vp() * stiffness,
        rock.vs() * stiffness * Math.exp(spread * random.nextGaussian()),
        rock.rho() * Math.exp(spread / 3 * random.nextGaussian()));
  }

  @Override
  public Range reservoir() {
    return reservoir;
  }

  @Override
  public double saturation() {
    return 0.8;
  }

  @Override
  public WellLog filledWith(PoreFluid fluid, double saturation) {
    Fluid mixed = BRINE.mixedWith(FLUIDS.get(fluid), saturation);
    List<WellLog.Sample> samples = new ArrayList<>();
    for (int k = 0; k < wet.size(); k++) {
      double depth = FIRST + (k + 0.5) * STEP;
      Rock rock =
          reservoir.contains(depth)
              ? new Gassmann(37, porosity).substitute(wet.get(k), BRINE, mixed).orElse(wet.get(k))
              : wet.get(k);
      samples.add(new WellLog.Sample(depth, rock.vp(), rock.vs(), rock.rho(), false));
    }
    return new WellLog(Path.of("well"), Wellhead.UNKNOWN, samples, false, new Findings());
  }
}
