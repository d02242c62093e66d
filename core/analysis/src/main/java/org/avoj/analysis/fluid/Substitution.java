package org.avoj.analysis.fluid;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.avoj.physics.Fluid;
import org.avoj.physics.Gassmann;
import org.avoj.physics.Rock;
import org.avoj.signal.Range;
import org.avoj.survey.well.WellLog;

/** Gassmann's substitution in a log's reservoir. A sample gets every fluid, or none. */
public final class Substitution implements FluidLogs {
  /** Rock with more shale than this has no connected pores. */
  public static final double MOST_SHALE = 0.5;

  /** Below this porosity, small errors in the logs become large effects of the fluid. */
  public static final double LEAST_POROSITY = 0.05;

  /** Above this porosity, grains do not touch. */
  private static final double MOST_POROSITY = 0.6;

  /** What became of a sample of the reservoir. All but the first are left as they were logged. */
  public enum Outcome {
    SUBSTITUTED,
    SHALE,
    TIGHT,
    /** Its logs imply a dry frame that no rock has. */
    NO_FRAME,
    /** A curve has no value there. */
    INCOMPLETE
  }

  private record Pores(Gassmann gassmann, Fluid inSitu) {}

  private final WellLog log;
  private final Petrophysics rock;
  private final Map<WellLog.Sample, Pores> pores = new HashMap<>();
  private final Map<Outcome, Integer> counts = new EnumMap<>(Outcome.class);

  /** Sorts the reservoir's samples into those that can be substituted and those that cannot. */
  public Substitution(WellLog log, Petrophysics rock) {
    this.log = log;
    this.rock = rock;
    log.samples().stream()
        .filter(sample -> rock.reservoir().depths().contains(sample.depth()))
        .forEach(sample -> counts.merge(admit(sample), 1, Integer::sum));
  }

  /** The log as it was read. */
  public WellLog log() {
    return log;
  }

  public Petrophysics rock() {
    return rock;
  }

  public int count(Outcome outcome) {
    return counts.getOrDefault(outcome, 0);
  }

  /** How many samples the reservoir has. */
  public int samples() {
    return counts.values().stream().mapToInt(Integer::intValue).sum();
  }

  /** How many of the substituted samples have a predicted Vs or density. */
  public long predicted() {
    return pores.keySet().stream().filter(sample -> sample.infill().isAny()).count();
  }

  /** The mean porosity of the substituted samples. */
  public double porosity() {
    return log.samples().stream()
        .flatMap(sample -> Stream.ofNullable(pores.get(sample)))
        .mapToDouble(own -> own.gassmann().porosity())
        .average()
        .orElse(Double.NaN);
  }

  @Override
  public Range reservoir() {
    return rock.reservoir().depths();
  }

  @Override
  public double saturation() {
    return rock.reservoir().saturation();
  }

  @Override
  public WellLog filledWith(PoreFluid fluid, double saturation) {
    Fluid mixture = rock.fluids().mixed(fluid, saturation);
    return log.with(log.samples().stream().map(sample -> filled(sample, mixture)).toList());
  }

  private WellLog.Sample filled(WellLog.Sample sample, Fluid fluid) {
    Pores own = reservoir().contains(sample.depth()) ? pores.get(sample) : null;
    if (own == null) {
      return sample;
    }
    Rock filled = own.gassmann().substitute(sample.rock(), own.inSitu(), fluid).orElseThrow();
    return new WellLog.Sample(
        sample.depth(),
        filled.vp(),
        filled.vs(),
        filled.rho(),
        sample.gammaRay(),
        sample.afterGap(),
        sample.infill());
  }

  /** Keeps a sample's pores if Gassmann holds there. */
  private Outcome admit(WellLog.Sample sample) {
    double shale = rock.shale(sample);
    if (shale > MOST_SHALE) {
      return Outcome.SHALE;
    }
    Optional<Fluid> inSitu = rock.fluid(sample);
    double porosity = inSitu.map(fluid -> rock.porosity(sample, fluid)).orElse(Double.NaN);
    if (!sample.isComplete() || Double.isNaN(shale + porosity)) {
      return Outcome.INCOMPLETE;
    }
    if (porosity < LEAST_POROSITY) {
      return Outcome.TIGHT;
    }
    if (porosity > MOST_POROSITY) {
      return Outcome.NO_FRAME;
    }
    Pores own =
        new Pores(
            new Gassmann(rock.mineralModulus(shale, porosity), porosity), inSitu.orElseThrow());
    if (rock.fluids().fluids().values().stream()
        .anyMatch(
            fluid -> own.gassmann().substitute(sample.rock(), own.inSitu(), fluid).isEmpty())) {
      return Outcome.NO_FRAME;
    }
    pores.put(sample, own);
    return Outcome.SUBSTITUTED;
  }
}
