package org.avoj.physics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.jspecify.annotations.Nullable;

/**
 * An elastic solid with a horizontal plane of symmetry: isotropic, VTI, HTI, orthorhombic or
 * monoclinic. x is grid north, y east and z down; azimuths are degrees clockwise from north.
 *
 * <p>Every instance can exist: a stiffness that some strain would draw energy from is refused with
 * an {@link IllegalArgumentException}, and so is a fluid.
 */
public final class Medium {
  /** Differences under this share of the stiffness are rounding. */
  private static final double ROUNDING = 1e-10;

  private final double[][] stiffness;
  private final double rho;

  private Medium(RealMatrix stiffness, double rho) {
    this.stiffness = stiffness.add(stiffness.transpose()).scalarMultiply(0.5).getData();
    this.rho = rho;
  }

  /** The medium with a symmetric 6 × 6 stiffness in Voigt's notation, and a density. */
  public static Medium of(double[][] stiffness, double rho) {
    require(
        stiffness.length == 6 && Arrays.stream(stiffness).allMatch(row -> row.length == 6),
        "A stiffness must have 6 rows and 6 columns.");
    require(rho > 0 && Double.isFinite(rho), "A medium needs a positive density, not " + rho + ".");
    require(
        Arrays.stream(stiffness).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite),
        "A stiffness must be finite.");
    RealMatrix c = MatrixUtils.createRealMatrix(stiffness);
    double rounding = ROUNDING * c.getNorm();
    require(c.subtract(c.transpose()).getNorm() <= rounding, "A stiffness must be symmetric.");
    require(
        c.getSubMatrix(new int[] {0, 1, 2, 5}, new int[] {3, 4}).getNorm() <= rounding,
        "A medium needs a horizontal plane of symmetry: c14, c15, c24, c25, c34, c35, c46 and c56"
            + " must be 0.");
    Medium medium = new Medium(c, rho);
    require(
        Arrays.stream(new EigenDecomposition(medium.matrix()).getRealEigenvalues())
            .allMatch(modulus -> modulus > rounding),
        "No solid has this stiffness: some strain would cost it no energy.");
    return medium;
  }

  /** An isotropic solid. */
  public static Medium isotropic(Rock rock) {
    return vti(rock, Thomsen.ISOTROPIC);
  }

  /** A medium with a vertical axis of symmetry, along which it has a rock's velocities. */
  public static Medium vti(Rock vertical, Thomsen thomsen) {
    return VtiMedium.of(vertical, thomsen).medium();
  }

  /**
   * A medium with a horizontal axis of symmetry: a VTI medium on its side.
   *
   * @param axial the velocities along the axis
   * @param thomsen the anisotropy, measured from the axis
   * @param azimuth the azimuth of the axis, which is the normal to any fractures
   */
  public static Medium hti(Rock axial, Thomsen thomsen, double azimuth) {
    int[] swapXAndZ = {2, 1, 0, 5, 4, 3};
    RealMatrix upright = vti(axial, thomsen).matrix();
    return new Medium(upright.getSubMatrix(swapXAndZ, swapXAndZ), axial.rho()).rotated(azimuth);
  }

  /**
   * A medium with planes of symmetry normal to x, y and z.
   *
   * @param vertical the vertical velocities; Vs is that of the wave polarised along x
   */
  public static Medium orthorhombic(Rock vertical, Tsvankin anisotropy) {
    double c33 = vertical.lambda() + 2 * vertical.mu();
    double c55 = vertical.mu();
    double c11 = c33 * (1 + 2 * anisotropy.epsilon2());
    double c22 = c33 * (1 + 2 * anisotropy.epsilon1());
    double c66 = c55 * (1 + 2 * anisotropy.gamma1());
    double c44 = c66 / (1 + 2 * anisotropy.gamma2());
    double c12 = Thomsen.coupling(c11, c66, anisotropy.delta3());
    double c13 = Thomsen.coupling(c33, c55, anisotropy.delta2());
    double c23 = Thomsen.coupling(c33, c44, anisotropy.delta1());
    return of(
        new double[][] {
          {c11, c12, c13, 0, 0, 0},
          {c12, c22, c23, 0, 0, 0},
          {c13, c23, c33, 0, 0, 0},
          {0, 0, 0, c44, 0, 0},
          {0, 0, 0, 0, c55, 0},
          {0, 0, 0, 0, 0, c66}
        },
        vertical.rho());
  }

  /** This medium, turned clockwise about the vertical, so that its x axis has an azimuth. */
  public Medium rotated(double azimuth) {
    require(Double.isFinite(azimuth), "An azimuth must be finite.");
    return new Medium(Voigt.turned(matrix(), azimuth), rho);
  }

  /** This medium, cut by sets of fractures whose weaknesses all refer to it as it is now. */
  public Medium fractured(List<Fractures> sets) {
    if (sets.isEmpty()) {
      return this;
    }
    RealMatrix host = matrix();
    RealMatrix compliance =
        sets.stream().map(set -> set.compliance(host)).reduce(Voigt.inverse(host), RealMatrix::add);
    return new Medium(Voigt.inverse(compliance), rho);
  }

  /** A stiffness in Voigt's notation, with indices from 1 to 6: {@code c(3, 3)} is c₃₃. */
  public double c(int row, int column) {
    return stiffness[row - 1][column - 1];
  }

  /** The density. */
  public double rho() {
    return rho;
  }

  /** Thomsen's parameters in the x–z plane, which are those of every plane if the medium is VTI. */
  public Thomsen thomsen() {
    Tsvankin all = tsvankin();
    return new Thomsen(all.epsilon2(), all.delta2(), all.gamma2());
  }

  /**
   * Tsvankin's parameters along x, y and z. They describe an orthorhombic medium in full once it is
   * {@linkplain #rotated rotated} so that these are its axes.
   */
  public Tsvankin tsvankin() {
    return new Tsvankin(
        Thomsen.excess(c(2, 2), c(3, 3)),
        Thomsen.excess(c(1, 1), c(3, 3)),
        Thomsen.delta(c(3, 3), c(4, 4), c(2, 3)),
        Thomsen.delta(c(3, 3), c(5, 5), c(1, 3)),
        Thomsen.delta(c(1, 1), c(6, 6), c(1, 2)),
        Thomsen.excess(c(6, 6), c(5, 5)),
        Thomsen.excess(c(6, 6), c(4, 4)));
  }

  /** The wave whose front's normal has an angle from the downward vertical, and an azimuth. */
  public PlaneWave planeWave(BodyWave mode, double angle, double azimuth) {
    return Christoffel.solve(this, mode, angle, azimuth);
  }

  /**
   * The wave that carries energy down at a horizontal slowness, unless it is evanescent. The wave
   * that goes up is its mirror image.
   */
  public Optional<PlaneWave> downgoing(BodyWave mode, HorizontalSlowness slowness) {
    DowngoingWaves waves = new DowngoingWaves(this, slowness);
    DowngoingWaves.Wave wave = waves.get(waves.index(mode));
    if (wave.q().getImaginary() != 0) {
      return Optional.empty();
    }
    Vector3 full = new Vector3(slowness.x(), slowness.y(), wave.q().getReal());
    return Optional.of(Christoffel.wave(this, full, wave.displacement().real()));
  }

  /** The stiffness c_ijkl, with indices from 0 to 2. */
  double tensor(int i, int j, int k, int l) {
    return stiffness[Voigt.index(i, j)][Voigt.index(k, l)];
  }

  private RealMatrix matrix() {
    return MatrixUtils.createRealMatrix(stiffness);
  }

  private static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new IllegalArgumentException(otherwise);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Medium that
        && Double.compare(rho, that.rho) == 0
        && Arrays.deepEquals(stiffness, that.stiffness);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.deepHashCode(stiffness) + Double.hashCode(rho);
  }

  @Override
  public String toString() {
    return "Medium[stiffness=" + Arrays.deepToString(stiffness) + ", rho=" + rho + "]";
  }
}
