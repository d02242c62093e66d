package org.avoj.analysis.well;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.avoj.analysis.model.TrueRatio;
import org.avoj.api.Sampling;
import org.avoj.physics.Reflector;
import org.avoj.physics.Rock;
import org.avoj.signal.Coverage;
import org.avoj.signal.Range;
import org.avoj.signal.Reflectivity;
import org.avoj.survey.well.WellInTime;

/**
 * The logarithms of a true ratio down a well, from measured logs alone.
 *
 * @param held the times at which Vp/Vs was so low that it was raised to {@link Layers#LEAST_VPVS}.
 *     Leaving those rocks out would drop the pay, and their own ratios are unbounded or negative.
 */
record TrueContrasts(Reflectivity logarithms, List<Range> held) {

  static TrueContrasts of(TrueRatio ratio, WellInTime well) {
    Sampling axis = well.sampling();

    IntFunction<Rock> rockAt = i -> rockFor(ratio, well, i);
    int[] measured = IntStream.range(0, axis.count()).filter(i -> isMeasured(well, i)).toArray();
    List<Reflectivity.Spike> spikes = new ArrayList<>();
    List<Range> joined = new ArrayList<>();
    // The gaps that a tie bridges. A sample at each end may be partly predicted, and so lost.
    double longestStep = ForwardModel.BRIDGED_GAP + 2 * axis.step();
    for (int k = 1; k < measured.length; k++) {
      Range between = new Range(axis.at(measured[k - 1]), axis.at(measured[k]));
      double logarithm =
          Math.log(
              ratio.of(new Reflector(rockAt.apply(measured[k - 1]), rockAt.apply(measured[k]))));
      if (between.to() - between.from() <= longestStep && Double.isFinite(logarithm)) {
        spikes.add(new Reflectivity.Spike((between.from() + between.to()) / 2, logarithm));
        joined.add(between);
      }
    }
    return new TrueContrasts(
        new Reflectivity(spikes, Coverage.joining(joined)),
        Coverage.where(axis, i -> isHeld(ratio, well, i)).stretches());
  }

  /**
   * At each of the well's times, the logarithm of the ratio between the geometric means of the beds
   * above and below, each {@code thickness} ms thick. NaN where over a quarter is unmeasured.
   */
  static double[] betweenBeds(TrueRatio ratio, WellInTime well, double thickness) {
    int count = well.sampling().count();
    int reach = (int) Math.round(thickness / well.sampling().step());
    double[] logarithms = new double[count];
    for (int i = 0; i < count; i++) {
      // The sample itself lies half in each bed, and so does the last one on either side.
      double sum = 0;
      double weights = 0.5;
      for (int k = 1; k <= Math.min(reach, Math.min(i, count - 1 - i)); k++) {
        if (isMeasured(well, i - k) && isMeasured(well, i + k)) {
          double weight = k == reach ? 0.5 : 1;
          sum +=
              weight
                  * Math.log(
                      ratio.of(
                          new Reflector(rockFor(ratio, well, i - k), rockFor(ratio, well, i + k))));
          weights += weight;
        }
      }
      logarithms[i] = weights >= 0.75 * reach ? sum / weights : Double.NaN;
    }
    return logarithms;
  }

  private static boolean isHeld(TrueRatio ratio, WellInTime well, int i) {
    return ratio != TrueRatio.IMPEDANCE && isMeasured(well, i) && !Layers.hasRatios(rock(well, i));
  }

  private static Rock rockFor(TrueRatio ratio, WellInTime well, int i) {
    return isHeld(ratio, well, i) ? withLeastVpVs(rock(well, i)) : rock(well, i);
  }

  private static boolean isMeasured(WellInTime well, int i) {
    return well.vp().measuredAt(i) > well.vs().measuredAt(i) && well.rho().measuredAt(i) > 0;
  }

  private static Rock rock(WellInTime well, int i) {
    return new Rock(well.vp().at(i), well.vs().at(i), well.rho().at(i));
  }

  private static Rock withLeastVpVs(Rock rock) {
    return new Rock(rock.vp(), rock.vp() / Layers.LEAST_VPVS, rock.rho());
  }
}
