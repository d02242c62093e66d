package org.avoj.analysis.inspect;

import java.util.DoubleSummaryStatistics;
import org.avoj.survey.horizon.Horizon;

/**
 * The extent of one horizon.
 *
 * @param byLines whether picks are placed by inline and crossline, and not by X and Y
 */
public record HorizonSummary(String name, int picks, boolean byLines, double minZ, double maxZ) {
  public static HorizonSummary of(Horizon horizon) {
    DoubleSummaryStatistics z = horizon.shape().z().summaryStatistics();
    return new HorizonSummary(
        horizon.name(), (int) z.getCount(), horizon.isNumbered(), z.getMin(), z.getMax());
  }
}
