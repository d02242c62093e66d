package org.avoj.analysis.inspect;

import java.util.List;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.well.Top;

/**
 * What a text file holds.
 *
 * @param columns none, and no rows, in a format that is no table
 */
public record TextSummary(
    String format, int rows, List<ColumnSummary> columns, Use use, Findings findings)
    implements Inspection {

  /** What avoj would take a file for. */
  public sealed interface Use {}

  /** Nothing that avoj can use. */
  public record Unknown() implements Use {}

  /** Stacking velocities at so many places. */
  public record Velocities(int functions) implements Use {}

  /** A time-depth table. */
  public record Times(String timeColumn) implements Use {}

  /** The deviation surveys of one or more wells. */
  public record Paths(List<PathSummary> wells) implements Use {}

  /** Well tops. */
  public record WellTops(List<Top> tops) implements Use {}

  /** One or more horizons. */
  public record Horizons(List<HorizonSummary> horizons) implements Use {}

  /** A well log with so many complete samples between two depths, in metres. */
  public record Log(int samples, double top, double base) implements Use {}
}
