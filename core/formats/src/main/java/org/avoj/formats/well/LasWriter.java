package org.avoj.formats.well;

import static org.avoj.api.internal.Words.format;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.avoj.survey.well.WellLog;

/** Writes a log as LAS 2.0, with the curves DEPT, VP, VS and RHOB in m, m/s and g/cm³. */
public final class LasWriter {
  private static final double NULL = -999.25;

  /** Depths are written to a tenth of a millimetre. */
  private static final double SAME_STEP = 1e-4;

  private LasWriter() {}

  /** The text of the file. A gap becomes one row of nulls, and the remarks its last header. */
  public static String text(WellLog log, String well, List<String> remarks) {
    List<WellLog.Sample> samples = log.samples();
    StringBuilder text = new StringBuilder();
    text.append("~Version\n VERS. 2.0 : CWLS log ASCII standard\n WRAP. NO : One line a depth\n")
        .append(format("~Well\n STRT.M %.4f : First depth\n", samples.get(0).depth()))
        .append(format(" STOP.M %.4f : Last depth\n", samples.get(samples.size() - 1).depth()))
        .append(format(" STEP.M %.4f : Step, or 0 if uneven\n", step(log)))
        .append(format(" NULL. %.2f : No value\n WELL. %s : Well\n", NULL, oneLine(well)))
        .append("~Curve\n DEPT.M : Depth\n VP.M/S : P velocity\n VS.M/S : S velocity\n")
        .append(" RHOB.G/CM3 : Bulk density\n~Other\n");
    remarks.forEach(remark -> text.append(' ').append(oneLine(remark)).append('\n'));
    text.append("~ASCII\n");
    for (int i = 0; i < samples.size(); i++) {
      WellLog.Sample sample = samples.get(i);
      if (i > 0 && sample.afterGap()) {
        text.append(row((samples.get(i - 1).depth() + sample.depth()) / 2, NULL, NULL, NULL));
      }
      text.append(row(sample.depth(), sample.vp(), orNull(sample.vs()), orNull(sample.rho())));
    }
    return text.toString();
  }

  private static String row(double depth, double vp, double vs, double rho) {
    return format("%11.4f %10.3f %10.3f %10.5f\n", depth, vp, vs, rho);
  }

  private static double orNull(double value) {
    return Double.isNaN(value) ? NULL : value;
  }

  private static double step(WellLog log) {
    DoubleSummaryStatistics steps = DoubleStream.of(log.steps()).summaryStatistics();
    return steps.getMax() - steps.getMin() < SAME_STEP ? steps.getAverage() : 0;
  }

  private static String oneLine(String text) {
    return text.replaceAll("\\p{Cntrl}", " ");
  }
}
