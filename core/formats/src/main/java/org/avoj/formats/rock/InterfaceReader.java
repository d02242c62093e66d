package org.avoj.formats.rock;

import static org.avoj.api.internal.Words.format;
import static org.avoj.api.internal.Words.plain;

import java.util.stream.IntStream;
import org.avoj.api.BadInputException;
import org.avoj.formats.text.Column;
import org.avoj.formats.text.Table;
import org.avoj.physics.Reflector;
import org.avoj.physics.Rock;
import org.avoj.survey.rock.InterfaceTable;
import org.avoj.survey.rock.RockSet;
import org.avoj.survey.unit.Unit;

/**
 * Reads a table of rock sets ({@code gas_vp} to {@code shale_rho}), or of single interfaces ({@code
 * upper_vp} to {@code lower_rho}, or {@code vp1} to {@code rho2}).
 */
public final class InterfaceReader {
  private final Table table;

  private InterfaceReader(Table table) {
    this.table = table;
  }

  /** The interfaces, unless a column is missing or a rock is impossible. */
  public static InterfaceTable read(Table table) {
    InterfaceReader reader = new InterfaceReader(table);
    IntStream rows = IntStream.range(0, table.rows());
    return table.find("gas_vp").isPresent()
        ? InterfaceTable.ofRockSets(rows.mapToObj(reader::rockSet).toList())
        : InterfaceTable.ofInterfaces(rows.mapToObj(reader::reflector).toList());
  }

  private RockSet rockSet(int row) {
    return new RockSet(
        rock(row, "gas", "gas"), rock(row, "brine", "brine"), rock(row, "shale", "shale"));
  }

  private Reflector reflector(int row) {
    return new Reflector(rock(row, "upper", "1"), rock(row, "lower", "2"));
  }

  private Rock rock(int row, String name, String suffix) {
    double vp = value(row, "vp", name, suffix);
    double vs = value(row, "vs", name, suffix);
    double rho = value(row, "rho", name, suffix);
    if (!(vs > 0 && vp > vs && rho > 0)) {
      throw new BadInputException(
          format(
              "%s, row %d: the %s rock has Vp %s, Vs %s and density %s. It needs Vp > Vs > 0 and a"
                  + " positive density.",
              table.path(), row + 1, name, plain(vp), plain(vs), plain(rho)));
    }
    return new Rock(vp, vs, rho);
  }

  /** In m/s or g/cm³ if the column states its unit, and otherwise as it stands. */
  private double value(int row, String property, String rock, String suffix) {
    Column column =
        table
            .find(rock + property, property + suffix, property + rock)
            .orElseThrow(() -> missing(rock + "_" + property));
    double value = column.values()[row];
    return column
        .statedUnit(property.equals("rho") ? Unit.DENSITIES : Unit.SPEEDS)
        .map(unit -> unit.convert(value))
        .orElse(value);
  }

  private BadInputException missing(String column) {
    return new BadInputException(
        format(
            "%s has no column %s. It needs vp, vs and rho for upper and lower, as in upper_vp; or"
                + " for gas, brine and shale. %s",
            table.path(), column, table.inventory()));
  }
}
