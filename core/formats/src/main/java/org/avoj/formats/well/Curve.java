package org.avoj.formats.well;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.avoj.formats.text.Column;
import org.avoj.formats.text.Table;
import org.avoj.signal.Range;
import org.avoj.survey.setting.WellSetting;
import org.avoj.survey.unit.Unit;

/** The curves that avoj needs of a well: what they are called, and what values they can have. */
public enum Curve {
  DEPTH(
      "depth",
      WellSetting.DEPTH_CURVE,
      -1000,
      20_000,
      -1000,
      20_000,
      "DEPT DEPTH MD TDEP DEPTH_MD MEASURED_DEPTH "),
  VP(
      "Vp",
      WellSetting.VP_CURVE,
      1400,
      7500,
      300,
      9000,
      "DT DTC DTCO BATC VP DTP DT4P DTCOMP AC SONIC PVEL VELP P_VELOCITY P_WAVE_VELOCITY P_WAVE"
          + " P_VEL COMPRESSIONAL_VELOCITY COMPRESSIONAL_SLOWNESS P_WAVE_SLOWNESS P_SLOWNESS"
          + " P_SONIC"),
  VS(
      "Vs",
      WellSetting.VS_CURVE,
      200,
      4500,
      30,
      5500,
      "DTS DTSM VS DT4S DTSH DTSHEAR ACS SVEL VELS S_VELOCITY S_WAVE_VELOCITY S_WAVE S_VEL"
          + " SHEAR_VELOCITY SHEAR_WAVE_VELOCITY SHEAR_SLOWNESS S_WAVE_SLOWNESS S_SLOWNESS"
          + " S_SONIC"),
  DENSITY(
      "density",
      WellSetting.RHO_CURVE,
      1.4,
      3.2,
      0.9,
      5,
      "RHOB RHOZ DEN RHO DENS DENSITY ZDEN HROM BULK_DENSITY");

  private final String label;
  private final WellSetting setting;
  private final double leastMedian;
  private final double greatestMedian;
  private final double least;
  private final double greatest;
  private final String mnemonics;

  Curve(
      String label,
      WellSetting setting,
      double leastMedian,
      double greatestMedian,
      double least,
      double greatest,
      String mnemonics) {
    this.label = label;
    this.setting = setting;
    this.leastMedian = leastMedian;
    this.greatestMedian = greatestMedian;
    this.least = least;
    this.greatest = greatest;
    this.mnemonics = mnemonics;
  }

  /** The curve of a table under its most usual name, unless another has twice the values. */
  public Optional<Column> in(Table table) {
    List<Column> named = table.all(mnemonics.split(" ", -1)).toList();
    long fullest = named.stream().mapToLong(c -> c.defined().count()).max().orElse(0);
    return named.stream().filter(c -> 2 * c.defined().count() >= fullest).findFirst();
  }

  String label() {
    return label;
  }

  WellSetting setting() {
    return setting;
  }

  String usualNames() {
    return Stream.of(mnemonics.split(" ", -1)).limit(4).collect(joining(", "));
  }

  List<Unit> units() {
    return this == DEPTH ? Unit.LENGTHS : this == DENSITY ? Unit.DENSITIES : Unit.SPEEDS;
  }

  /** Whether a whole log or cube can have this median, in m/s or g/cm³. */
  public boolean isPlausibleMedian(double value) {
    return value >= leastMedian && value <= greatestMedian;
  }

  /** The values that one sample can have. */
  public Range possible() {
    return new Range(least, greatest);
  }

  boolean isPossible(double value) {
    return value >= least && value <= greatest;
  }
}
