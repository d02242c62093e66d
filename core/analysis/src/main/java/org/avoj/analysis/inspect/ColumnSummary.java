package org.avoj.analysis.inspect;

import java.util.DoubleSummaryStatistics;

/**
 * One column of a table, or one curve of a log.
 *
 * @param values the statistics of its defined numbers
 * @param text whether it holds words and not numbers
 */
public record ColumnSummary(
    String name, String unit, DoubleSummaryStatistics values, boolean text) {}
