package org.avoj.analysis.well;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.avoj.api.Sampling;
import org.avoj.signal.Range;
import org.avoj.survey.well.DepthKind;
import org.avoj.survey.well.TimedCurve;
import org.avoj.survey.well.Top;
import org.avoj.survey.well.WellInTime;
import org.avoj.survey.well.WellLog;

/**
 * Takes a well from measured depth to the seismic's time.
 *
 * @param shift how much later the seismic is than the well, in ms
 */
record TimeConversion(Well well, double shift) {
  private static final double STEP = 1;

  /** A log sample, and the times of the rock that it stands for. */
  private record Bed(WellLog.Sample sample, Range times) {}

  /** The well in time. Some of its log must have times. */
  WellInTime convert() {
    List<Bed> beds = beds();
    double first =
        Math.rint(beds.stream().mapToDouble(bed -> bed.times().from()).min().orElseThrow() / STEP);
    double last =
        Math.rint(beds.stream().mapToDouble(bed -> bed.times().to()).max().orElseThrow() / STEP);
    Sampling sampling = new Sampling(first * STEP, STEP, (int) (last - first) + 1);
    return new WellInTime(
            well.name(),
            shift,
            sampling,
            curve(beds, sampling, WellLog.Sample::vp, sample -> false),
            curve(beds, sampling, WellLog.Sample::vs, WellLog.Sample::isVsPredicted),
            curve(beds, sampling, WellLog.Sample::rho, WellLog.Sample::isRhoPredicted),
            curve(beds, sampling, WellLog.Sample::gammaRay, sample -> false),
            well.path().stream()
                .map(at -> new WellInTime.Waypoint(at.time() + shift, at.position(), at.point()))
                .toList(),
            well.tops().stream().flatMap(top -> marker(top).stream()).toList())
        .withLayers(well.model().layers().stream().map(layer -> layer.delayed(shift)).toList());
  }

  private double timeAt(double md) {
    return well.timeOfDepth().at(md) + shift;
  }

  /** A sample reaches halfway to its neighbours, but not across rows that the file left out. */
  private List<Bed> beds() {
    List<WellLog.Sample> samples = well.log().samples();
    double[] steps = well.log().steps();
    double reach = StatUtils.percentile(steps, 90);
    Range metres =
        new Range(well.log().metres(well.depths().from()), well.log().metres(well.depths().to()));
    List<Bed> beds = new ArrayList<>();
    for (int i = 0; i < samples.size(); i++) {
      double depth = samples.get(i).depth();
      double top = timeAt(depth - (i > 0 ? Math.min(reach, steps[i - 1] / 2) : 0));
      double base = timeAt(depth + (i < steps.length ? Math.min(reach, steps[i] / 2) : 0));
      if (metres.contains(depth) && !Double.isNaN(top + base)) {
        beds.add(new Bed(samples.get(i), new Range(Math.min(top, base), Math.max(top, base))));
      }
    }
    return beds;
  }

  /** Means over time, where a curve fills half an interval. Any predicted part marks the whole. */
  private static TimedCurve curve(
      List<Bed> beds,
      Sampling sampling,
      ToDoubleFunction<WellLog.Sample> reading,
      Predicate<WellLog.Sample> isPredicted) {
    double[] sum = new double[sampling.count()];
    double[] filled = new double[sampling.count()];
    BitSet predicted = new BitSet();
    for (Bed bed : beds) {
      double value = reading.applyAsDouble(bed.sample());
      double from = sampling.indexOf(bed.times().from()) + 0.5;
      double to = Math.min(sampling.indexOf(bed.times().to()) + 0.5, sum.length);
      for (int i = (int) from; i < to && !Double.isNaN(value); i++) {
        double share = Math.min(to, i + 1) - Math.max(from, i);
        sum[i] += share * value;
        filled[i] += share;
        predicted.set(i, predicted.get(i) || isPredicted.test(bed.sample()));
      }
    }
    return new TimedCurve(
        IntStream.range(0, sum.length)
            .mapToDouble(i -> filled[i] >= 0.5 ? sum[i] / filled[i] : Double.NaN)
            .toArray(),
        predicted::get);
  }

  /** Empty for a top that the time-depth table does not reach. */
  private Optional<WellInTime.Marker> marker(Top top) {
    if (top.depth().kind() != DepthKind.MD) {
      throw new IllegalArgumentException("A well's tops must be in measured depth: " + top);
    }
    return Optional.of(timeAt(top.depth().metres()))
        .filter(Double::isFinite)
        .map(time -> new WellInTime.Marker(top.name(), time));
  }
}
