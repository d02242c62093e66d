package org.avoj.survey.rock;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.avoj.physics.Reflector;

/**
 * The interfaces of a table.
 *
 * @param byName in the table's order; a name begins with the number of its row
 * @param rockSets those that the interfaces come from, or none if they were given singly
 */
public record InterfaceTable(Map<String, Reflector> byName, List<RockSet> rockSets) {
  /** One interface a row. */
  public static InterfaceTable ofInterfaces(List<Reflector> rows) {
    Map<String, Reflector> byName = new LinkedHashMap<>();
    for (int row = 1; row <= rows.size(); row++) {
      byName.put(Integer.toString(row), rows.get(row - 1));
    }
    return new InterfaceTable(byName, List.of());
  }

  /** Four interfaces a row. */
  public static InterfaceTable ofRockSets(List<RockSet> rows) {
    Map<String, Reflector> byName = new LinkedHashMap<>();
    for (int row = 1; row <= rows.size(); row++) {
      RockSet rocks = rows.get(row - 1);
      byName.put(row + " shale/gas", rocks.gasTop());
      byName.put(row + " gas/brine", rocks.fluidContact());
      byName.put(row + " brine/shale", rocks.base());
      byName.put(row + " shale/brine", rocks.brineTop());
    }
    return new InterfaceTable(byName, rows);
  }

  public List<Reflector> all() {
    return List.copyOf(byName.values());
  }

  public boolean hasRockSets() {
    return !rockSets.isEmpty();
  }

  /** Shale over gas sand, for each rock set. */
  public List<Reflector> gasTops() {
    return rockSets.stream().map(RockSet::gasTop).toList();
  }

  /** Shale over brine sand, for each rock set. */
  public List<Reflector> brineTops() {
    return rockSets.stream().map(RockSet::brineTop).toList();
  }
}
