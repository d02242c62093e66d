package org.avoj.formats.well;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.avoj.formats.text.Column;
import org.avoj.survey.finding.Findings;

/**
 * The north from which a survey's azimuths count, and how it lies to that of the map.
 *
 * @param declination degrees by which magnetic north is east of true north
 * @param convergence degrees by which grid north is east of true north
 */
record North(Reference reference, OptionalDouble declination, OptionalDouble convergence) {
  static final String KEY =
      "(north|azim?(uth)?s?)[ _](ref(erence)?\\.?|type)|reference north|north";

  /** The three norths, each with the ways in which headings and headers name it. */
  enum Reference {
    GRID(".*(grid|gn\\b).*"),
    TRUE(".*(true|geographic|tn\\b).*"),
    MAGNETIC(".*(mag|mn\\b).*");

    private final String words;

    Reference(String words) {
      this.words = words;
    }

    private static Optional<Reference> in(String text) {
      return Stream.of(values())
          .filter(north -> text.toLowerCase(Locale.ROOT).matches(north.words))
          .findFirst();
    }
  }

  /** The column's own heading wins over the header. Grid north is taken if neither tells. */
  static North of(WellHeader header, Optional<Column> azimuth) {
    return new North(
        azimuth
            .flatMap(column -> Reference.in(column.name() + " " + column.description()))
            .or(() -> header.header().find(KEY).flatMap(item -> Reference.in(item.value())))
            .or(
                () ->
                    header
                        .words("\\b(?:azi\\w*|referenced?)\\b.{0,40}?\\b(grid|true|magnetic) north")
                        .flatMap(found -> Reference.in(found.group(1))))
            .orElse(Reference.GRID),
        eastward(header, "declination|mag\\w*[ _.]+decl?|decl"),
        eastward(header, "convergence|grid[ _]conv"));
  }

  /** Degrees to add to an azimuth, as far as the file tells, for it to count from grid north. */
  double toGrid() {
    return switch (reference) {
      case GRID -> 0;
      case TRUE -> -convergence.orElse(0);
      case MAGNETIC -> declination.orElse(0) - convergence.orElse(0);
    };
  }

  /** Says how the azimuths were turned, for a hole that gets so many metres from its head. */
  void tell(double reach, Findings findings) {
    if (toGrid() != 0) {
      findings.add(
          WellFileCode.DEVIATION_AZIMUTHS_TURNED.note(
              "Its azimuths count from %s north, and %+.2f° is added to them.", name(), toGrid()));
    }
    boolean lacksDeclination = reference == Reference.MAGNETIC && declination.isEmpty();
    if (reach > MapCourse.NOTABLE_REACH
        && (lacksDeclination || (reference != Reference.GRID && convergence.isEmpty()))) {
      findings.add(
          WellFileCode.DEVIATION_NORTH_UNSETTLED
              .warning(
                  "Its azimuths count from %s north, and it states no %s, so that is taken as 0."
                      + " Each degree moves the hole by up to %.0f m.",
                  name(),
                  lacksDeclination ? "declination" : "grid convergence",
                  Math.toRadians(reach))
              .advising(
                  "State it above the table, as in '# %s: 1.5 E', or export grid X and Y.",
                  lacksDeclination ? "Declination" : "Grid convergence"));
    }
  }

  private String name() {
    return reference.name().toLowerCase(Locale.ROOT);
  }

  /** An angle in decimal degrees, or in degrees and minutes, with a sign or with E or W. */
  private static OptionalDouble eastward(WellHeader header, String key) {
    return header
        .words(
            "\\b(?:"
                + key
                + ")\\b(?: angle)?(?: ?\\([^)]{0,20}\\))?[\\s:=,;.]*+([EW]\\s*)?([-+]?)"
                + "(\\d+(?:[.,]\\d+)?)\\s*(?:[°º]|deg\\w*)?\\s*(?:(\\d+)['′])?\\s*"
                + "(?:\\(?(E|W|east|west)\\b)?")
        .stream()
        .mapToDouble(
            angle -> {
              double degrees =
                  Double.parseDouble(angle.group(3).replace(',', '.'))
                      + (angle.group(4) == null ? 0 : Double.parseDouble(angle.group(4)) / 60);
              boolean west =
                  Stream.of(angle.group(1), angle.group(2), angle.group(5))
                      .anyMatch(side -> side != null && side.matches("(?i)-|w.*"));
              return west ? -degrees : degrees;
            })
        .findFirst();
  }
}
