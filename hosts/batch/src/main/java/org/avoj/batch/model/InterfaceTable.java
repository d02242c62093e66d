package org.avoj.batch.model;

import static java.util.Objects.requireNonNull;
import static org.avoj.api.internal.Words.format;
import static org.avoj.api.internal.Words.plain;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.avoj.api.BadInputException;
import org.avoj.formats.text.Table;
import org.avoj.physics.Reflector;
import org.avoj.physics.Rock;

/**
 * The interfaces of a table.
 *
 * @param gasTops shale over gas sand, if the table has rock sets
 * @param brineTops shale over brine sand, in the same order
 */
public record InterfaceTable(
    Map<String, Reflector> all, List<Reflector> gasTops, List<Reflector> brineTops) {
  /**
   * Reads rock sets ({@code gas_vp} to {@code shale_rho}), which give four interfaces each, or
   * single interfaces.
   */
  public static InterfaceTable of(Table table) {
    InterfaceTable read =
        new InterfaceTable(new LinkedHashMap<>(), new ArrayList<>(), new ArrayList<>());
    for (int row = 0; row < table.rows(); row++) {
      if (table.find("gas_vp").isPresent()) {
        Map<String, Rock> rocks =
            Map.of(
                "gas",
                rock(table, row, "gas", "gas"),
                "brine",
                rock(table, row, "brine", "brine"),
                "shale",
                rock(table, row, "shale", "shale"));
        BiFunction<String, String, Reflector> over =
            (upper, lower) ->
                new Reflector(requireNonNull(rocks.get(upper)), requireNonNull(rocks.get(lower)));
        for (String[] pair :
            new String[][] {
              {"shale", "gas"}, {"gas", "brine"}, {"brine", "shale"}, {"shale", "brine"}
            }) {
          read.all.put((row + 1) + " " + pair[0] + "/" + pair[1], over.apply(pair[0], pair[1]));
        }
        read.gasTops.add(over.apply("shale", "gas"));
        read.brineTops.add(over.apply("shale", "brine"));
      } else {
        read.all.put(
            Integer.toString(row + 1),
            new Reflector(rock(table, row, "upper", "1"), rock(table, row, "lower", "2")));
      }
    }
    return read;
  }

  private static Rock rock(Table table, int row, String prefix, String suffix) {
    double[] values =
        Stream.of("vp", "vs", "rho")
            .mapToDouble(
                property ->
                    table
                        .find(prefix + property, property + suffix, property + prefix)
                        .orElseThrow(
                            () ->
                                new BadInputException(
                                    format(
                                        "%s has no column %s_%s. It needs vp, vs and rho for upper"
                                            + " and lower, as in upper_vp; or for gas, brine and"
                                            + " shale. %s",
                                        table.path(), prefix, property, table.inventory())))
                        .values()[row])
            .toArray();
    if (!(values[1] > 0 && values[0] > values[1] && values[2] > 0)) {
      throw new BadInputException(
          format(
              "%s, row %d: the %s rock has Vp %s, Vs %s and density %s. It needs Vp > Vs > 0 and a"
                  + " positive density.",
              table.path(), row + 1, prefix, plain(values[0]), plain(values[1]), plain(values[2])));
    }
    return new Rock(values[0], values[1], values[2]);
  }
}
