package org.avoj.formats.rock;

import static org.avoj.api.internal.Words.plain;
import static org.avoj.formats.rock.LayerColumns.DEGREES;
import static org.avoj.formats.rock.LayerColumns.FRACTION;
import static org.avoj.formats.rock.LayerColumns.GIGAPASCALS;

import java.util.Optional;
import java.util.stream.Stream;
import org.avoj.physics.Cracks;
import org.avoj.physics.Fractures;

/** One set of fractures in a table of layers: a strike, with either weaknesses or cracks. */
final class FractureColumns {
  /** Moduli are in g/cm³ times (m/s)². */
  private static final double PER_GPA = 1e6;

  private static final double USUAL_ASPECT_RATIO = 0.01;

  /** Brine has about 2.5 GPa, and no filling is stiffer than quartz. */
  private static final double MAX_FLUID_GPA = 40;

  private final double[] strike;
  private final double[] normal;
  private final double[] tangential;
  private final double[] density;
  private final double[] aspectRatio;
  private final double[] fluid;

  /** The headings of a set end in its number, which the first may leave out. */
  FractureColumns(LayerColumns columns, int set) {
    strike =
        columns.values(
            DEGREES, names(set, "strike", "fracture_strike", "crack_strike", "strike_deg"));
    normal = columns.values(FRACTION, names(set, "dn", "delta_n", "normal_weakness"));
    tangential =
        columns.values(
            FRACTION, names(set, "dt", "delta_t", "tangential_weakness", "shear_weakness"));
    density = columns.values(FRACTION, names(set, "crack_density"));
    aspectRatio = columns.values(FRACTION, names(set, "aspect_ratio", "aspect"));
    fluid = columns.values(GIGAPASCALS, names(set, "fluid_gpa", "fluid_modulus", "fluid", "kf"));
  }

  private static String[] names(int set, String... stems) {
    return Stream.of(stems)
        .flatMap(stem -> set == 1 ? Stream.of(stem, stem + set) : Stream.of(stem + set))
        .toArray(String[]::new);
  }

  /** The fractures of a row that gives weaknesses. */
  Optional<Fractures> slip(int row) {
    if (!isGiven(normal[row]) && !isGiven(tangential[row])) {
      if (isGiven(strike[row])
          && Double.isNaN(normal[row])
          && Double.isNaN(tangential[row])
          && Double.isNaN(density[row])) {
        throw new IllegalArgumentException(
            "It has a strike, but neither weaknesses (dn and dt) nor a crack_density.");
      }
      return Optional.empty();
    }
    if (isGiven(density[row])) {
      throw new IllegalArgumentException(
          "It has both weaknesses and a crack density for one set. Keep one of them.");
    }
    if (Double.isNaN(normal[row] + tangential[row])) {
      throw new IllegalArgumentException(
          "Fractures need both weaknesses, dn and dt. One of them may be 0.");
    }
    return Optional.of(new Fractures(strike(row), normal[row], tangential[row]));
  }

  /** The cracks of a row that gives their density. With no fluid, they are dry. */
  Optional<Cracks> cracks(int row) {
    if (!isGiven(density[row])) {
      return Optional.empty();
    }
    if (density[row] >= 1) {
      throw new IllegalArgumentException(
          "A crack density is a fraction under 1, such as 0.05, and no count of cracks.");
    }
    if (fluid[row] > MAX_FLUID_GPA) {
      throw new IllegalArgumentException(
          "The fluid's modulus is in GPa, as in 2.25 for water, and cannot be "
              + plain(fluid[row])
              + ".");
    }
    if (isGiven(fluid[row]) && Double.isNaN(aspectRatio[row])) {
      throw new IllegalArgumentException(
          "Cracks with a fluid need an aspect_ratio, such as " + USUAL_ASPECT_RATIO + ".");
    }
    return Optional.of(
        isGiven(fluid[row])
            ? new Cracks(strike(row), density[row], aspectRatio[row], PER_GPA * fluid[row])
            : Cracks.dry(strike(row), density[row]));
  }

  private double strike(int row) {
    if (Double.isNaN(strike[row])) {
      throw new IllegalArgumentException(
          "Its fractures need a strike, in degrees clockwise from grid north.");
    }
    return strike[row];
  }

  private static boolean isGiven(double value) {
    return !Double.isNaN(value) && value != 0;
  }
}
