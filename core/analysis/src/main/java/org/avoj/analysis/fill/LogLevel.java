package org.avoj.analysis.fill;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.avoj.survey.well.WellLog;

/**
 * A measured sample of one of several wells.
 *
 * @param time two-way ms below the first sample, by the sonic log
 * @param duration the two-way ms that the sample stands for
 * @param shaliness gamma ray from 0 at its 5th percentile to 1 at its 95th, since tools differ
 */
record LogLevel(int well, double time, double duration, WellLog.Sample sample, double shaliness) {
  static List<LogLevel> of(int well, WellLog log) {
    List<WellLog.Sample> samples = log.samples();
    double[] gammaRay =
        samples.stream().mapToDouble(WellLog.Sample::gammaRay).filter(Double::isFinite).toArray();
    double clean = StatUtils.percentile(gammaRay, 5);
    double shale = StatUtils.percentile(gammaRay, 95);
    double step = StatUtils.percentile(log.steps(), 50);
    List<LogLevel> levels = new ArrayList<>();
    double time = 0;
    double above = samples.get(0).depth();
    for (WellLog.Sample sample : samples) {
      time += 2000 * (sample.depth() - above) / sample.vp();
      above = sample.depth();
      levels.add(
          new LogLevel(
              well,
              time,
              2000 * step / sample.vp(),
              sample,
              (sample.gammaRay() - clean) / (shale - clean)));
    }
    return levels;
  }

  /** The two-way ms that some levels stand for. */
  static double duration(List<LogLevel> levels) {
    return levels.stream().mapToDouble(LogLevel::duration).sum();
  }

  /** A curve as the regression sees it: the logarithm of a velocity or of density. */
  double reading(LogCurve curve) {
    return switch (curve) {
      case VP -> Math.log(sample.vp());
      case VS -> Math.log(sample.vs());
      case DENSITY -> Math.log(sample.rho());
      case GAMMA_RAY -> shaliness;
    };
  }

  boolean has(LogCurve curve) {
    return Double.isFinite(reading(curve));
  }

  boolean hasAll(List<LogCurve> curves) {
    return curves.stream().allMatch(this::has);
  }

  /** Those of some curves that were measured here. */
  List<LogCurve> among(List<LogCurve> curves) {
    return curves.stream().filter(this::has).toList();
  }
}
