package org.avoj.analysis.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.avoj.api.Attribute;
import org.avoj.api.Catalog;
import org.avoj.api.Descriptor;
import org.avoj.api.Output;
import org.avoj.physics.Reflector;
import org.avoj.survey.rock.InterfaceTable;

/**
 * Many interfaces: which approximations hold, how true the ratios are, and what finds gas.
 *
 * @param ratioErrors at the gas tops, if the table has rock sets, and otherwise at all interfaces
 * @param separations the best first; none without rock sets
 */
public record TableStudy(
    InterfaceTable table,
    List<ApproximationRanking> rankings,
    List<RatioError> ratioErrors,
    List<Separation> separations) {
  /** An interpreter does not know the fluid, so every top gets the same Vp/Vs. */
  private static final double ASSUMED_VPVS = 2;

  /** An attribute's median relative error, given each interface's own Vp/Vs. */
  public record RatioError(Descriptor attribute, double median) {}

  /** Tries the approximations and the attributes on a table. */
  public static TableStudy of(InterfaceTable table, Catalog catalog) {
    List<Reflector> targets = table.hasRockSets() ? table.gasTops() : table.all();
    return new TableStudy(
        table,
        Stream.of(ApproximationRanking.Field.values())
            .map(field -> ApproximationRanking.of(field, table.all()))
            .toList(),
        TrueRatio.OF_ROCKS.stream().map(ratio -> error(ratio, targets, catalog)).toList(),
        table.hasRockSets() ? separations(table, catalog) : List.of());
  }

  private static RatioError error(TrueRatio ratio, List<Reflector> reflectors, Catalog catalog) {
    double[] errors =
        reflectors.stream()
            .mapToDouble(r -> RatioEstimate.ideal(ratio, r, catalog).relativeError())
            .toArray();
    return new RatioError(
        ratio.attributeIn(catalog).descriptor(), StatUtils.percentile(errors, 50));
  }

  private static List<Separation> separations(InterfaceTable table, Catalog catalog) {
    IdealSurvey gas = new IdealSurvey(table.gasTops(), ASSUMED_VPVS);
    IdealSurvey brine = new IdealSurvey(table.brineTops(), ASSUMED_VPVS);
    List<Separation> separations = new ArrayList<>();
    for (Attribute attribute : catalog.attributes()) {
      for (Output output : attribute.descriptor().outputs()) {
        if (measuresContrast(output)) {
          separations.add(
              Separation.of(
                  name(attribute, output),
                  gas.values(attribute, output),
                  brine.values(attribute, output)));
        }
      }
    }
    separations.sort(Comparator.comparingDouble(Separation::accuracy).reversed());
    return separations;
  }

  /** A threshold on an error or a class would say nothing of the fluid. */
  private static boolean measuresContrast(Output output) {
    return output.palette() == Output.Palette.DIVERGING || output.palette() == Output.Palette.RATIO;
  }

  private static String name(Attribute attribute, Output output) {
    return attribute.descriptor().id()
        + (output.name().equals(Output.VALUE) ? "" : "." + output.name());
  }
}
