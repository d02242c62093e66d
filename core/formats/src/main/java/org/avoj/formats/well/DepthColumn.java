package org.avoj.formats.well;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.avoj.formats.text.Column;
import org.avoj.formats.text.Table;
import org.avoj.survey.well.DepthKind;

/**
 * A column of depths in a well.
 *
 * @param kind as its heading or the header states it; empty for a mere "Depth"
 * @param belowTimeDatum whether it counts from the zero of time, and not from sea level itself
 */
record DepthColumn(Column column, Optional<DepthKind> kind, boolean belowTimeDatum) {
  private static final Pattern NAME =
      Pattern.compile(
          "(?:top)?(?:(?<measured>(?:depth)?md|m(?:eas(?:ured)?)?depth|alonghole(?:depth)?|ahd|t?dept?|topt)"
              + "|(?<vertical>(?:depth)?tvd|(?:true)?vert(?:ical)?depth)|(?<height>z|elev(?:ation)?|sstvd|subsea(?:depth|tvd)?)|depth)"
              + "(?:from|below|b)?(?:(?<sea>ss|a?msl|sl|subsea|sealevel)|(?<time>srd|sd|tdd|datum)|(?<rig>r?kb|rt|df|rf))?");

  /** The columns of a table that hold depths. */
  static List<DepthColumn> in(Table table) {
    List<DepthColumn> named =
        table.numeric().stream()
            .filter(column -> column.defined().findAny().isPresent())
            .flatMap(column -> of(column).stream())
            .toList();
    boolean seaLevelTaken = named.stream().anyMatch(depth -> depth.is(DepthKind.TVDSS));
    return seaLevelTaken
        ? named.stream()
            .map(depth -> depth.isMeasuredBeside(named) ? depth.as(DepthKind.MD) : depth)
            .toList()
        : named.stream().map(depth -> depth.under(new WellHeader(table.header()))).toList();
  }

  /**
   * A mere "Depth" beside TVDSS is measured, if no other column is and it does not just repeat
   * that.
   */
  private boolean isMeasuredBeside(List<DepthColumn> all) {
    return kind.isEmpty()
        && all.stream().anyMatch(other -> WellTable.letters(other.column.name()).contains("tvd"))
        && all.stream()
            .noneMatch(
                other ->
                    other.is(DepthKind.MD)
                        || other.is(DepthKind.MDSS)
                        || (other.is(DepthKind.TVDSS)
                            && Math.abs(other.column.median()) == Math.abs(column.median())));
  }

  static DepthColumn unnamed(Column column) {
    return new DepthColumn(column, Optional.empty(), false);
  }

  private static Optional<DepthColumn> of(Column column) {
    Matcher name = NAME.matcher(WellTable.letters(column.name()));
    if (!name.matches()) {
      return Optional.empty();
    }
    String description = column.description().toLowerCase(Locale.ROOT);
    boolean belowTimeDatum = name.group("time") != null;
    boolean sea =
        name.group("sea") != null
            || name.group("height") != null
            || belowTimeDatum
            || (name.group("rig") == null
                && WellHeader.meansSeaLevel(description)
                && !description.matches(".*\\b(r?kb|rt|df)\\b.*"));
    Optional<DepthKind> kind;
    if (description.contains("vertical") || name.group("vertical") != null) {
      kind = Optional.of(sea ? DepthKind.TVDSS : DepthKind.TVD);
    } else if (description.matches(".*(measured|along.hole).*") || name.group("measured") != null) {
      kind = Optional.of(sea ? DepthKind.MDSS : DepthKind.MD);
    } else {
      kind = sea ? Optional.of(DepthKind.TVDSS) : Optional.empty();
    }
    return Optional.of(new DepthColumn(column, kind, belowTimeDatum));
  }

  /** A header can say what a mere "Depth" is, and that a mere "TVD" counts from sea level. */
  DepthColumn under(WellHeader header) {
    if (!hasOpenDatum()) {
      return this;
    }
    boolean sea =
        header.depthDatum().filter(WellHeader::meansSeaLevel).isPresent()
            || header.mentions(
                "tvdss|(tvd|depths?)( \\w+){0,2} (below|from|to) (msl|(mean )?sea"
                    + " level)|(tvds?|depths?)( is| are| in)? sub-?sea");
    boolean measured = kind.isEmpty() && header.mentions("md|measured depths?");
    boolean vertical = header.mentions("tvd|vertical depths?");
    if (measured) {
      return sea || vertical ? this : as(DepthKind.MD);
    }
    return sea ? as(DepthKind.TVDSS) : vertical ? as(DepthKind.TVD) : this;
  }

  /** Whether it is a mere "Depth" or "TVD", which names no zero. */
  boolean hasOpenDatum() {
    return kind.isEmpty()
        || (is(DepthKind.TVD) && WellTable.letters(column.name()).matches(".*(tvd|depth)"));
  }

  DepthColumn as(DepthKind other) {
    return new DepthColumn(column, Optional.of(other), belowTimeDatum && other.isFromSeaLevel());
  }

  boolean is(DepthKind other) {
    return kind.equals(Optional.of(other));
  }

  /** How a message names it. */
  String label() {
    return column.name().isEmpty() ? "the first column" : column.name();
  }
}
