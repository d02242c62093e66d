package org.avoj.survey.well;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.physics.Rock;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.unit.Unit;

/**
 * The samples of a well that have a depth and Vp, from the top down.
 *
 * @param feet whether the file's depths were in feet
 * @param repairs the readings that the samples no longer hold, from the top down
 */
public record WellLog(
    Path path,
    Wellhead head,
    List<Sample> samples,
    boolean feet,
    Findings findings,
    List<Repair> repairs) {
  /** A log as it was recorded. */
  public WellLog(Path path, Wellhead head, List<Sample> samples, boolean feet, Findings findings) {
    this(path, head, samples, feet, findings, List.of());
  }

  /**
   * A reading that was replaced as a spike.
   *
   * @param depth that of its sample, in metres
   * @param raw the velocity that the file gave, in m/s
   */
  public record Repair(double depth, Elastic curve, double raw) {}

  /**
   * One level of a well, in metres, m/s and g/cm³. Vs, density and gamma ray are NaN if missing.
   *
   * @param afterGap whether the level above it had no Vp
   */
  public record Sample(
      double depth,
      double vp,
      double vs,
      double rho,
      double gammaRay,
      boolean afterGap,
      Infill infill) {
    /** As measured, without gamma ray. */
    public Sample(double depth, double vp, double vs, double rho, boolean afterGap) {
      this(depth, vp, vs, rho, Double.NaN, afterGap, Infill.NONE);
    }

    /** Whether it has both Vs and density, measured or predicted. */
    public boolean isComplete() {
      return !Double.isNaN(vs + rho);
    }

    /** The rock of a complete sample. */
    public Rock rock() {
      return new Rock(vp, vs, rho);
    }

    public boolean isVsPredicted() {
      return infill.vs();
    }

    public boolean isRhoPredicted() {
      return infill.rho();
    }

    Sample measured() {
      return new Sample(
          depth,
          vp,
          isVsPredicted() ? Double.NaN : vs,
          isRhoPredicted() ? Double.NaN : rho,
          gammaRay,
          afterGap,
          Infill.NONE);
    }
  }

  /** Converts a length in the file's depth unit to metres. */
  public double metres(double length) {
    return feet ? Unit.FEET.convert(length) : length;
  }

  public List<Sample> complete() {
    return samples.stream().filter(Sample::isComplete).toList();
  }

  /** The depth of the first complete sample. */
  public double top() {
    return complete().get(0).depth();
  }

  /** The depth of the last complete sample. */
  public double base() {
    List<Sample> complete = complete();
    return complete.get(complete.size() - 1).depth();
  }

  public boolean hasPredictions() {
    return samples.stream().anyMatch(sample -> sample.infill().isAny());
  }

  /** The log without what was predicted. It may have no complete sample. */
  public WellLog measured() {
    return with(samples.stream().map(Sample::measured).toList());
  }

  public WellLog with(List<Sample> others) {
    return new WellLog(path, head, others, feet, findings, repairs);
  }

  /** The log with the samples of a part of it in place of its own at those depths. */
  public WellLog spliced(WellLog part) {
    double top = part.samples.get(0).depth();
    double base = part.samples.get(part.samples.size() - 1).depth();
    return with(
        Stream.of(
                samples.stream().filter(sample -> sample.depth() < top),
                part.samples.stream(),
                samples.stream().filter(sample -> sample.depth() > base))
            .flatMap(stretch -> stretch)
            .toList());
  }

  /** The distances between neighbouring samples, in metres. */
  public double[] steps() {
    return IntStream.range(1, samples.size())
        .mapToDouble(i -> samples.get(i).depth() - samples.get(i - 1).depth())
        .toArray();
  }
}
