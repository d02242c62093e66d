package org.avoj.formats.rock;

import static org.avoj.api.internal.Words.format;
import static org.avoj.api.internal.Words.plain;
import static org.avoj.api.internal.Words.rounded;
import static org.avoj.formats.rock.LayerColumns.FRACTION;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.api.BadInputException;
import org.avoj.api.internal.Words;
import org.avoj.formats.text.Column;
import org.avoj.formats.text.Table;
import org.avoj.formats.well.Curve;
import org.avoj.physics.Cracks;
import org.avoj.physics.Fractures;
import org.avoj.physics.Medium;
import org.avoj.physics.Rock;
import org.avoj.physics.Thomsen;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.rock.LayerModel;
import org.avoj.survey.setting.Message;
import org.avoj.survey.setting.RefusalException;
import org.avoj.survey.unit.Unit;

/** Reads flat layers: a row for each, from the surface down, and lastly one for the half-space. */
public final class LayerReader {
  /** The time to trace rays grows with the square of this. */
  private static final int MAX_ROWS = 200;

  private static final int MAX_SETS = 3;
  private static final double MAX_THOMSEN = 1.5;
  private static final double MAX_DEPTH = 20_000;

  /** Velocities and depths under this are in kilometres, and densities in g/cm³. */
  private static final double FEW = 20;

  private final Table table;
  private final Cracks.Theory theory;
  private final List<String> names;
  private final double[] vp;
  private final double[] vs;
  private final double[] rho;
  private final double[] thickness;
  private final List<double[]> thomsen;
  private final List<FractureColumns> sets;

  private LayerReader(Table table, Cracks.Theory theory) {
    this.table = table;
    this.theory = theory;
    LayerColumns columns = new LayerColumns(table);
    names =
        columns.labels("name", "layer_name", "layer", "formation", "lithology", "rock", "facies");
    Column p = columns.require("vp", "vp0", "p_velocity", "pvel", "alpha");
    Column s = columns.require("vs", "vs0", "s_velocity", "svel", "beta");
    Column density = columns.require("rho", "density", "rhob", "dens", "den");
    Optional<Column> thick = columns.find("thickness", "thick", "h", "dz");
    Optional<Column> top = columns.find("top", "top_depth", "depth_top", "depth");
    Column length = thick.or(() -> top).orElseThrow(() -> columns.missing("thickness"));
    Unit speed = speedUnit(p, length);
    vp = converted(p, speed);
    vs = converted(s, s.statedUnit(Unit.SPEEDS).orElse(speed));
    rho =
        converted(
            density,
            density
                .statedUnit(Unit.DENSITIES)
                .orElse(
                    density.median() < FEW ? Unit.GRAMS_PER_CC : Unit.KILOGRAMS_PER_CUBIC_METRE));
    double[] metres = converted(length, lengthUnit(length, speed));
    thickness = thick.isPresent() ? metres : betweenTops(metres);
    thomsen =
        List.of(
            columns.values(FRACTION, "epsilon", "eps"),
            columns.values(FRACTION, "delta"),
            columns.values(FRACTION, "gamma"));
    sets =
        IntStream.rangeClosed(1, MAX_SETS)
            .mapToObj(set -> new FractureColumns(columns, set))
            .toList();
    columns.warnOfUnread();
  }

  /** What was guessed or left out is added to the table's findings. */
  public static LayerModel read(Table table, Cracks.Theory theory) {
    if (table.rows() < 2 || table.rows() > MAX_ROWS) {
      throw new BadInputException(
          format(
              "%s has %s. It needs 2 to %d: the layers from the surface down, and lastly the rock"
                  + " below them.",
              table.path(), Words.counted(table.rows(), "row"), MAX_ROWS));
    }
    refuseOmissions(table);
    LayerReader reader = new LayerReader(table, theory);
    if (reader.thickness[table.rows() - 1] > 0) {
      table
          .findings()
          .add(
              LayerFileCode.LAYER_FILE_LAST_THICKNESS_UNUSED.note(
                  "The last row has no rock below it, so its thickness is not used."));
    }
    return new LayerModel(IntStream.range(0, table.rows()).mapToObj(reader::unit).toList());
  }

  /** A log can spare a line or a cell, but here it would be a layer or its anisotropy. */
  private static void refuseOmissions(Table table) {
    for (Finding finding : table.findings().ranked()) {
      if (finding.kind() == Finding.Kind.OMISSION) {
        throw new RefusalException(
            "%s: %s Every cell counts in a table of layers: correct it, put names with blanks in"
                + " double quotes, and give 0 where a value does not apply.",
            table.path(), finding.statement());
      }
    }
  }

  private LayerModel.RockUnit unit(int row) {
    String name =
        names.isEmpty() || names.get(row).isBlank() ? "layer " + (row + 1) : names.get(row);
    try {
      if (row < table.rows() - 1 && !(thickness[row] > 0 && thickness[row] <= MAX_DEPTH)) {
        throw new IllegalArgumentException(
            format(
                "It needs a thickness above 0 and up to %,.0f m, and has %s.",
                MAX_DEPTH, shown(thickness[row], "m")));
      }
      Rock rock = rock(row);
      List<Fractures> fractures = fractures(row, name, rock);
      return new LayerModel.RockUnit(
          name,
          thickness[row],
          Medium.vti(rock, thomsen(row)).fractured(fractures),
          !fractures.isEmpty());
    } catch (IllegalArgumentException impossible) {
      throw new RefusalException(
          Message.of(
              "%s, layer %d: %s", table.path(), row + 1, RefusalException.reasonOf(impossible)),
          impossible);
    }
  }

  private Rock rock(int row) {
    if (Double.isNaN(vp[row] + vs[row] + rho[row])) {
      throw new IllegalArgumentException(
          "It lacks one of vp, vs and rho, which every layer needs.");
    }
    if (vs[row] == 0) {
      throw new IllegalArgumentException(
          "It has a Vs of 0, and layers must be solid. Begin the table at the sea bed.");
    }
    if (!(Curve.VP.possible().contains(vp[row])
        && Curve.VS.possible().contains(vs[row])
        && Curve.DENSITY.possible().contains(rho[row]))) {
      throw new IllegalArgumentException(
          format(
              "No rock has Vp %s, Vs %s and density %s. If a unit is another, state it in the"
                  + " heading, as in vp (ft/s).",
              shown(vp[row], "m/s"), shown(vs[row], "m/s"), shown(rho[row], "g/cm3")));
    }
    return new Rock(vp[row], vs[row], rho[row]);
  }

  private Thomsen thomsen(int row) {
    double[] values =
        thomsen.stream()
            .mapToDouble(column -> Double.isNaN(column[row]) ? 0 : column[row])
            .toArray();
    if (DoubleStream.of(values).anyMatch(value -> Math.abs(value) > MAX_THOMSEN)) {
      throw new IllegalArgumentException(
          "Epsilon, delta and gamma are fractions, as in 0.2, unless the heading says (%).");
    }
    return new Thomsen(values[0], values[1], values[2]);
  }

  private List<Fractures> fractures(int row, String name, Rock rock) {
    List<Fractures> slips = sets.stream().flatMap(set -> set.slip(row).stream()).toList();
    List<Cracks> cracks = sets.stream().flatMap(set -> set.cracks(row).stream()).toList();
    if (!theory.holdsFor(cracks)) {
      table
          .findings()
          .add(
              LayerFileCode.LAYER_FILE_CRACKS_TOO_DENSE
                  .warning(
                      "The cracks of %s are denser than %s, up to which their theory holds.",
                      name, plain(theory.validDensity()))
                  .advising("Give their weaknesses, dn and dt, if you know them."));
    }
    return Stream.concat(slips.stream(), cracks.stream().map(set -> set.in(rock, theory))).toList();
  }

  private Unit speedUnit(Column vp, Column length) {
    Optional<Unit> stated = vp.statedUnit(Unit.SPEEDS);
    if (stated.isPresent() || vp.median() < FEW) {
      return stated.orElse(Unit.KILOMETRES_PER_SECOND);
    }
    return length.statedUnit(Unit.LENGTHS).equals(Optional.of(Unit.FEET))
        ? guessed(vp, Unit.FEET_PER_SECOND, Unit.METRES_PER_SECOND)
        : Unit.METRES_PER_SECOND;
  }

  private Unit lengthUnit(Column length, Unit speed) {
    return length
        .statedUnit(Unit.LENGTHS)
        .orElseGet(
            () -> {
              if (speed == Unit.FEET_PER_SECOND || speed == Unit.MICROSECONDS_PER_FOOT) {
                return guessed(length, Unit.FEET, Unit.METRES);
              }
              return length.defined().allMatch(value -> value < FEW)
                  ? guessed(length, Unit.KILOMETRES, Unit.METRES)
                  : Unit.METRES;
            });
  }

  private Unit guessed(Column column, Unit unit, Unit other) {
    table
        .findings()
        .add(
            LayerFileCode.LAYER_FILE_UNIT_GUESSED
                .warning("The column %s states no unit, and is read in %s.", column.name(), unit)
                .advising(
                    "To settle it, head it %1$s (%2$s) or %1$s (%3$s).",
                    column.name(), unit, other));
    return unit;
  }

  private double[] betweenTops(double[] tops) {
    if (tops[0] != 0) {
      throw new BadInputException(
          table.path()
              + " must begin at the surface, with a top at depth 0. Add the overburden, or give a"
              + " column thickness.");
    }
    return IntStream.range(0, tops.length)
        .mapToDouble(k -> k + 1 < tops.length ? tops[k + 1] - tops[k] : Double.NaN)
        .toArray();
  }

  private static double[] converted(Column column, Unit unit) {
    return DoubleStream.of(column.values()).map(unit::convert).toArray();
  }

  private static String shown(double value, String unit) {
    return Double.isFinite(value) ? rounded(value, 5) + " " + unit : "none";
  }
}
