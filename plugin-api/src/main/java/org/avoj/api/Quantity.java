package org.avoj.api;

/**
 * A physical quantity that a parameter stands for or an output estimates. It lets a host fill in a
 * value from a well, or compare an output with the truth, without knowing any attribute by name.
 *
 * <p>Each has one instance. This is no enum, because later releases may add constants.
 */
public final class Quantity {
  /** P velocity over S velocity: the background's for a parameter, and a layer's for an output. */
  public static final Quantity VPVS = new Quantity("vpvs");

  /** Elastic impedance, upper over lower: J = (1 − R)/(1 + R). */
  public static final Quantity IMPEDANCE_RATIO = new Quantity("impedance-ratio");

  /** 1 − J, which is negative where the lower rock is the softer. */
  public static final Quantity IMPEDANCE_DROP = new Quantity("impedance-drop");

  /** Lamé's λ, upper over lower. */
  public static final Quantity LAMBDA_RATIO = new Quantity("lambda-ratio");

  /** Density, lower over upper. */
  public static final Quantity DENSITY_RATIO = new Quantity("density-ratio");

  /** Poisson's ratio, upper over lower. */
  public static final Quantity POISSON_RATIO = new Quantity("poisson-ratio");

  /** The relative standard error of {@link #VPVS}: 0.05 for 5%. */
  public static final Quantity VPVS_SIGMA = new Quantity("vpvs-sigma");

  /**
   * The factor by which the stacks that are live at a sample amplify noise. It departs from what
   * traces of zeros give wherever a result rests on {@link StandIns}.
   */
  public static final Quantity NOISE_GAIN = new Quantity("noise-gain");

  /** The standard error of {@link Output#VALUE} from all the causes below, in its unit. */
  public static final Quantity TOTAL_ERROR = new Quantity("total-error");

  /** The low end of an 80% interval for what the main output estimates. */
  public static final Quantity LOWER_BOUND = new Quantity("lower-bound");

  /** The probability of a hydrocarbon against brine, which holds only at a reservoir's top. */
  public static final Quantity FLUID_PROBABILITY = new Quantity("fluid-probability");

  /** The angle of incidence, in degrees, of an attribute that has one. */
  public static final Quantity ANGLE = new Quantity("angle");

  /** The high end of an 80% interval for what the main output estimates. */
  public static final Quantity UPPER_BOUND = new Quantity("upper-bound");

  /** The thickness, in ms, of the two beds that a ratio compares. */
  public static final Quantity BED_THICKNESS = new Quantity("bed-thickness");

  /** The part of {@link #TOTAL_ERROR} from random noise. The squares of the parts add. */
  public static final Quantity NOISE_ERROR = new Quantity("noise-error");

  /** The part of {@link #TOTAL_ERROR} from the errors of the scales. */
  public static final Quantity SCALE_ERROR = new Quantity("scale-error");

  /** The part of {@link #TOTAL_ERROR} from the error of Vp/Vs. */
  public static final Quantity VPVS_ERROR = new Quantity("vpvs-error");

  /** P velocity in m/s. As an auxiliary trace it is a background: what lies under about 6 Hz. */
  public static final Quantity VP = new Quantity("vp");

  /** S velocity in m/s. As an auxiliary trace it is a background, like {@link #VP}. */
  public static final Quantity VS = new Quantity("vs");

  /** Density in g/cm³. As an auxiliary trace it is a background, like {@link #VP}. */
  public static final Quantity DENSITY = new Quantity("rho");

  /** A layer's P impedance, in m/s·g/cm³. */
  public static final Quantity P_IMPEDANCE = new Quantity("ip");

  /** A layer's λρ, in GPa·g/cm³. */
  public static final Quantity LAMBDA_RHO = new Quantity("lambda-rho");

  /** A layer's μρ, in GPa·g/cm³. */
  public static final Quantity MU_RHO = new Quantity("mu-rho");

  /** A layer's own Poisson's ratio, where {@link #POISSON_RATIO} compares those of two. */
  public static final Quantity POISSON = new Quantity("poisson");

  /** The PP reflectivity at normal incidence: A in R = A + B sin²θ. */
  public static final Quantity INTERCEPT = new Quantity("intercept");

  /** B in R = A + B sin²θ. */
  public static final Quantity GRADIENT = new Quantity("gradient");

  /**
   * B_ani in R = A + (B + B_ani cos²(φ − φ₀)) sin²θ, never negative. An {@linkplain
   * Output#orientation orientation} of the same attribute is surest where this is greatest.
   */
  public static final Quantity ANISOTROPIC_GRADIENT = new Quantity("anisotropic-gradient");

  private final String id;

  private Quantity(String id) {
    this.id = id;
  }

  /** The stable id that manifests use. */
  public String id() {
    return id;
  }

  @Override
  public String toString() {
    return id;
  }
}
