package org.avoj.formats.well;

import static org.avoj.api.internal.Words.rounded;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.avoj.formats.text.Column;
import org.avoj.formats.text.Table;
import org.avoj.signal.Range;
import org.avoj.survey.setting.FluidSetting;
import org.avoj.survey.setting.RefusalException;
import org.avoj.survey.well.PoreCurves;

/** Picks porosity, shale volume and water saturation from a log, as fractions or in percent. */
public final class PoreCurveReader {
  private static final List<String> PERCENT =
      List.of("%", "pu", "p.u.", "p.u", "pct", "perc", "percent", "su");
  private static final List<String> FRACTION =
      List.of("v/v", "frac", "fraction", "dec", "m3/m3", "ft3/ft3", "cfcf");

  /** Interpreted curves overshoot 0 and 1 a little. A value further out is taken as missing. */
  private static final Range POSSIBLE = new Range(-0.2, 1.2);

  private final Table table;
  private final LogDepth depth;
  private final Range depths;
  private final Map<FluidSetting, String> choices;

  private PoreCurveReader(
      Table table, LogDepth depth, Range depths, Map<FluidSetting, String> choices) {
    this.table = table;
    this.depth = depth;
    this.depths = depths;
    this.choices = choices;
  }

  /**
   * Reads those that have values at some depths, in metres.
   *
   * @param logChoices those with which the log was read
   * @param choices {@code NAME[:UNIT]} for the curves that are not to be searched for
   */
  public static PoreCurves read(
      Table table, Map<Curve, String> logChoices, Map<FluidSetting, String> choices, Range depths) {
    LogDepth depth = LogDepth.ofAnyKind(table, CurveChoice.of(Curve.DEPTH, logChoices));
    PoreCurveReader reader = new PoreCurveReader(table, depth, depths, choices);
    return new PoreCurves(
        reader.curve(FluidSetting.POROSITY_CURVE, "PHIE PHI POR PORO POROSITY PHIF PIGN PHIT"),
        reader.curve(FluidSetting.VSH_CURVE, "VSH VSHALE VCL VCLAY VSH_GR VWCL"),
        reader.curve(FluidSetting.SW_CURVE, "SW SWE SUWI WATER_SATURATION SWT"));
  }

  private Optional<PoreCurves.Fractions> curve(FluidSetting setting, String mnemonics) {
    String[] choice = (choices.getOrDefault(setting, "") + ":").split(":", -1);
    String name = choice[0];
    Optional<Column> column =
        (name.isEmpty() ? table.all(mnemonics.split(" ", -1)) : table.find(name).stream())
            .filter(candidate -> rowsOf(candidate).findAny().isPresent())
            .findFirst();
    if (column.isEmpty() && !name.isEmpty()) {
      throw new RefusalException(
          "%s has no curve %s with values in the reservoir. %s Name another with %s.",
          table.path(), name, table.inventory(), setting);
    }
    return column.map(found -> fractions(found, fullScale(found, choice[1], setting)));
  }

  private IntStream rowsOf(Column column) {
    return IntStream.range(0, table.rows())
        .filter(row -> depths.contains(depth.at(row)) && !Double.isNaN(column.values()[row]));
  }

  private PoreCurves.Fractions fractions(Column column, double fullScale) {
    Map<Double, Double> byDepth = new HashMap<>();
    for (int row : rowsOf(column).toArray()) {
      double value = column.values()[row] / fullScale;
      if (POSSIBLE.contains(value)) {
        byDepth.put(depth.at(row), new Range(0, 1).clamp(value));
      }
    }
    return new PoreCurves.Fractions(column.name(), byDepth);
  }

  /** 100 for percent and 1 for fractions: by the user's unit, or else the file's and the values. */
  private double fullScale(Column column, String given, FluidSetting setting) {
    String unit = (given.isEmpty() ? column.unit() : given).toLowerCase(Locale.ROOT);
    boolean isKnown = PERCENT.contains(unit) || FRACTION.contains(unit);
    if (!given.isEmpty()) {
      if (!isKnown) {
        throw new RefusalException("%s has the unit '%s'. Give v/v or %%.", setting, given);
      }
      return PERCENT.contains(unit) ? 100 : 1;
    }
    double high = StatUtils.percentile(column.defined().toArray(), 90);
    boolean looksPercent = high > POSSIBLE.to();
    if (isKnown && high > 0 && looksPercent != PERCENT.contains(unit)) {
      throw new RefusalException(
          "%s: the curve %s is in %s, which its values contradict: nine in ten are up to %s. Say"
              + " which unit, as in %s.",
          table.path(),
          column.name(),
          column.unit(),
          rounded(high, 3),
          setting.is(column.name() + (looksPercent ? ":%" : ":v/v")));
    }
    if (looksPercent && !isKnown) {
      table
          .findings()
          .add(
              WellFileCode.CURVE_UNIT_INFERRED.note(
                  "The curve %s is in percent by its values.", column.name()));
    }
    return looksPercent ? 100 : 1;
  }
}
