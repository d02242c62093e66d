package org.avoj.analysis.layer;

import java.util.Optional;
import java.util.stream.IntStream;
import org.avoj.analysis.attribute.AttributeInstance;
import org.avoj.analysis.model.LoggedProperty;
import org.avoj.analysis.model.TrueRatio;
import org.avoj.api.Quantity;
import org.avoj.api.Sampling;
import org.avoj.api.Settings;
import org.avoj.physics.Reflector;
import org.avoj.physics.Rock;
import org.avoj.survey.well.TimedCurve;
import org.avoj.survey.well.WellInTime;

/**
 * What a well's logs give for an output at one time. A ratio compares the bed above with the bed
 * below, and a layer's property is that of one bed around the time. A bed has the geometric means
 * of the measured Vp, Vs and density; predicted values are left out, since they test nothing.
 *
 * @param beds the thickness of each bed, in ms
 */
public record LogValue(double value, double beds) {
  /** In ms: the beds that the interval of a value at a sample refers to. */
  private static final double USUAL_BEDS = 12;

  /** How much of a bed each log must have measured. */
  private static final double LEAST_MEASURED = 0.75;

  /** Empty if logs cannot give the output, or too little of a bed was measured. */
  static Optional<LogValue> of(WellInTime well, double time, AttributeInstance.Volume volume) {
    Settings settings = volume.instance().settings();
    double beds = settings.valueOf(Quantity.BED_THICKNESS).orElse(USUAL_BEDS);
    Optional<Reflector> reflector =
        bed(well, time - beds, time)
            .flatMap(
                upper -> bed(well, time, time + beds).map(lower -> new Reflector(upper, lower)));
    Optional<Double> ofLayer =
        LoggedProperty.behind(volume.output())
            .filter(any -> !volume.instance().isRelative())
            .flatMap(
                property ->
                    bed(well, time - beds / 2, time + beds / 2)
                        .map(rock -> property.of(rock.vp(), rock.vs(), rock.rho())));
    return TrueRatio.behind(volume.output())
        .flatMap(ratio -> reflector.map(rocks -> ratio.of(rocks, settings.valueOf(Quantity.ANGLE))))
        .or(() -> ofLayer)
        .filter(Double::isFinite)
        .map(value -> new LogValue(value, beds));
  }

  private static Optional<Rock> bed(WellInTime well, double top, double base) {
    double vp = mean(well.vp(), well.sampling(), top, base);
    double vs = mean(well.vs(), well.sampling(), top, base);
    double rho = mean(well.rho(), well.sampling(), top, base);
    // No solid has a Vp/Vs under √(4/3), and NaN fails the comparison too.
    return 3 * vp * vp > 4 * vs * vs && rho > 0
        ? Optional.of(new Rock(vp, vs, rho))
        : Optional.empty();
  }

  /** Each sample counts by how much of it lies in the bed. NaN if too little was measured. */
  private static double mean(TimedCurve curve, Sampling times, double top, double base) {
    double sum = 0;
    double measured = 0;
    for (int i : IntStream.range(0, times.count()).filter(k -> curve.measuredAt(k) > 0).toArray()) {
      double within =
          Math.max(0, Math.min(base, times.at(i + 0.5)) - Math.max(top, times.at(i - 0.5)));
      sum += within * Math.log(curve.at(i));
      measured += within;
    }
    return measured >= LEAST_MEASURED * (base - top) ? Math.exp(sum / measured) : Double.NaN;
  }
}
