package org.avoj.physics;

/**
 * The approximations to the reflection coefficients, from chapter 2 of Grosfeld (2007). Both rocks
 * must be solid. Where a form turns complex, its real part is given.
 */
public enum Approximation {
  /** Aki and Richards' linear PP form. */
  AKI_RICHARDS_PP("aki-richards-pp", "Aki-Richards", false),
  /** Shuey's intercept and gradient. With his third term it is Aki and Richards' form. */
  SHUEY("shuey", "Shuey, two terms", false),
  /** Connolly's elastic impedance. */
  ELASTIC_IMPEDANCE("ei", "EI", false),
  /** Whitcombe's extended elastic impedance at tan χ = sin²θ, as a reflectivity over cos χ. */
  EXTENDED_ELASTIC_IMPEDANCE("eei", "EEI", false),
  /** Reflection impedance, with density a power of Vs. */
  REFLECTION_IMPEDANCE("ri", "RI", false),
  /** Reflection impedance, with density exponential in Vs. */
  REFLECTION_IMPEDANCE_EXPONENTIAL("rie", "RIE", false),
  /** Reflection impedance, with density linear in Vs. */
  REFLECTION_IMPEDANCE_AFFINE("ria", "RIA", false),
  /** Aki and Richards' linear PS form. */
  AKI_RICHARDS_PS("aki-richards-ps", "Aki-Richards", true),
  /** Converted-wave elastic impedance. */
  PS_ELASTIC_IMPEDANCE("psei", "PSEI", true),
  /** Shear reflection impedance. */
  SHEAR_REFLECTION_IMPEDANCE("sri", "SRI", true);

  private final String id;
  private final String displayName;
  private final boolean converted;

  Approximation(String id, String displayName, boolean converted) {
    this.id = id;
    this.displayName = displayName;
    this.converted = converted;
  }

  /** A stable name for files. */
  public String id() {
    return id;
  }

  /** A short name, unique within a wave mode. */
  public String displayName() {
    return displayName;
  }

  /** Whether this approximates the PS coefficient, and not the PP one. */
  public boolean isConverted() {
    return converted;
  }

  /** The approximate coefficient at an incidence angle in degrees. */
  public double coefficient(Reflector reflector, double angle) {
    if (reflector.upper().vs() == 0 || reflector.lower().vs() == 0) {
      throw new IllegalArgumentException(
          "The approximations need two solids; use the exact coefficients for a fluid.");
    }
    double theta = Math.toRadians(angle);
    ImpedanceForms impedance = new ImpedanceForms(reflector, theta);
    return switch (this) {
      case AKI_RICHARDS_PP ->
          shuey(reflector, theta)
              + reflector.contrast(Rock::vp) / 2 * Math.pow(Math.sin(theta) * Math.tan(theta), 2);
      case SHUEY -> shuey(reflector, theta);
      case ELASTIC_IMPEDANCE -> impedance.elastic();
      case EXTENDED_ELASTIC_IMPEDANCE -> impedance.extendedElastic();
      case REFLECTION_IMPEDANCE -> impedance.reflection(impedance.powerLawIntegral());
      case REFLECTION_IMPEDANCE_EXPONENTIAL ->
          impedance.reflection(impedance.exponentialIntegral());
      case REFLECTION_IMPEDANCE_AFFINE -> impedance.reflection(impedance.affineIntegral());
      case AKI_RICHARDS_PS -> akiRichardsPs(reflector, theta);
      case PS_ELASTIC_IMPEDANCE -> impedance.convertedElastic();
      case SHEAR_REFLECTION_IMPEDANCE -> impedance.shearReflection();
    };
  }

  /** The real part of the exact coefficient that this approximates. */
  public double exact(Reflector reflector, double angle) {
    return (converted ? Zoeppritz.ps(reflector, angle) : Zoeppritz.pp(reflector, angle)).real();
  }

  private static double shuey(Reflector reflector, double theta) {
    double gradient =
        reflector.contrast(Rock::vp) / 2
            - 2 * Math.pow(reflector.vsOverVp(), 2) * rigidityContrast(reflector);
    return (reflector.contrast(Rock::vp) + reflector.contrast(Rock::rho)) / 2
        + gradient * Math.pow(Math.sin(theta), 2);
  }

  private static double akiRichardsPs(Reflector reflector, double theta) {
    double k = reflector.vsOverVp();
    double phi = Math.asin(k * Math.sin(theta));
    return -Math.sin(theta)
        / (2 * Math.cos(phi))
        * (reflector.contrast(Rock::rho)
            + 2 * k * Math.cos(theta + phi) * rigidityContrast(reflector));
  }

  private static double rigidityContrast(Reflector reflector) {
    return reflector.contrast(Rock::rho) + 2 * reflector.contrast(Rock::vs);
  }
}
