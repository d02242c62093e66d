package org.avoj.formats.well;

import static org.avoj.api.internal.Words.format;
import static org.avoj.api.internal.Words.plain;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.avoj.api.BadInputException;
import org.avoj.formats.text.Header;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.volume.MapPoint;
import org.avoj.survey.well.WellName;
import org.avoj.survey.well.Wellhead;

/** What the header of a log, a survey or a list of checkshots states of its well. */
record WellHeader(Header header) {
  static final String NAME = "well(bore)?([ _]?name)?";
  static final String IDENTIFIER = "uwi|api|well[ _]?id";
  static final String SURVEY_DATUM = "(datum|reference)[ _](elev(ation)?|height)( ?[(\\[].*)?";
  static final String MAP_UNIT = "(xy|map|coordinate|horizontal)[ _]units?";
  private static final String DEPTH_UNIT = "units? (in|of) depths?|(depth|length|z)[ _]units?";
  private static final String TIME_UNIT = "units? (in|of) times?|time[ _]units?";
  private static final String DEPTH_DATUM = "(depth|tvd)s?[ _](datum|ref(erence)?|type|mode)";
  private static final String TIME_DATUM =
      "(srd|seismic (reference )?datum|time[ _]datum)([ _]elev(ation)?)?( ?[(\\[].*| above.*)?";
  private static final String SEA_LEVEL = "(?is).*\\b(a?msl|sea[ -]?level|sub-?sea|ss|tvdss)\\b.*";

  /** The keys for the height of the rig floor, from the most trusted: the stated zero of depth. */
  private static final List<String> RIG_FLOORS =
      List.of(
          "eref|elz|well datum.*",
          "(elev(ation)?[ _.]*(of )?)?(e?r?kbe?|kelly bushing)([ _]*(elev(ation)?|height))?("
              + " ?[(\\[].*| above.*)?",
          "(elev(ation)?[ _.]*(of )?)?(e?df|e?rte?|rotary table|(rig|drill|derrick) floor)(["
              + " _]*(elev(ation)?|height))?( ?[(\\[].*| above.*)?");

  private static final Pattern GIVEN_IN =
      Pattern.compile("(?i)\\bdepths?\\b.*?\\bin (m|ft|feet|met(?:er|re)s)\\b");

  /** Takes heights without a unit to be in that of the depths. */
  Wellhead wellhead(Unit depthUnit) {
    List<WellName> names =
        Stream.of(NAME, IDENTIFIER)
            .flatMap(key -> header.find(key).stream())
            .map(Header.Item::value)
            .filter(text -> !text.matches("(?i)unknown|none|well|-999(\\.\\d*)?"))
            .map(WellName::new)
            .toList();
    OptionalDouble x = number("well ?head x.*|surface (x|easting).*|x|xcoord|xwell");
    OptionalDouble y = number("well ?head y.*|surface (y|northing).*|y|ycoord|ywell");
    return new Wellhead(
        names,
        // Programs write 0 for a height that they were never told.
        RIG_FLOORS.stream()
            .flatMapToDouble(key -> height(key, depthUnit).stream())
            .filter(metres -> metres != 0)
            .findFirst(),
        x.isPresent() && y.isPresent()
            ? Optional.of(new MapPoint(x.getAsDouble(), y.getAsDouble()))
            : Optional.empty());
  }

  /** The patterns of the keys that state a unit, a datum or a height, and are understood. */
  static Stream<String> keys() {
    return Stream.concat(
        RIG_FLOORS.stream(), Stream.of(DEPTH_UNIT, TIME_UNIT, DEPTH_DATUM, TIME_DATUM, "units?"));
  }

  /** Over a deviation survey, the elevation of a mere datum is that of KB. */
  Wellhead surveyDatum(Unit depthUnit) {
    return new Wellhead(
        List.of(),
        height(SURVEY_DATUM, depthUnit).stream().filter(metres -> metres != 0).findFirst(),
        Optional.empty());
  }

  /** The unit of the offsets from the wellhead. */
  Optional<Unit> offsetUnit() {
    return words("\\b(?:dx|offsets?)\\b.{0,60}?\\b(?:in|units?:?) (m|ft|feet|met(?:er|re)s)\\b")
        .flatMap(found -> Unit.parse(found.group(1), Unit.LENGTHS));
  }

  /** The unit of map coordinates. */
  Optional<Unit> mapUnit() {
    return header
        .find(MAP_UNIT)
        .map(Header.Item::value)
        .or(() -> header.find("well ?head x.*").map(Header.Item::unit))
        .flatMap(unit -> Unit.parse(unit, Unit.LENGTHS));
  }

  boolean hasGridOffsets() {
    return mentions("(dx|offsets?)\\b.{0,40}grid north");
  }

  /** The first match of a pattern in the free text, in any letter case. */
  Optional<Matcher> words(String regex) {
    Pattern pattern = Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
    return header.lines().stream().map(pattern::matcher).filter(Matcher::find).findFirst();
  }

  Optional<Unit> depthUnit() {
    return unit(DEPTH_UNIT, Unit.LENGTHS)
        .or(
            () ->
                header.lines().stream()
                    .map(GIVEN_IN::matcher)
                    .filter(Matcher::find)
                    .findFirst()
                    .flatMap(given -> Unit.parse(given.group(1), Unit.LENGTHS)))
        .or(() -> header.find("units?").flatMap(item -> Unit.parse(item.value(), Unit.LENGTHS)));
  }

  Optional<Unit> timeUnit() {
    return unit(TIME_UNIT, Unit.TIMES);
  }

  /** The words for the zero or the kind of the depths. */
  Optional<String> depthDatum() {
    return header
        .find(DEPTH_DATUM)
        .map(Header.Item::value)
        .filter(text -> text.matches("\\p{L}.*"));
  }

  /** The statement of where time is zero. */
  Optional<Header.Item> timeDatum() {
    return header.find(TIME_DATUM);
  }

  /** The height of time zero in metres above sea level, if the header gives it. */
  OptionalDouble timeDatumHeight(Unit depthUnit) {
    return timeDatum()
        .map(
            item ->
                item.number().isEmpty()
                        && meansSeaLevel(item.value())
                        && !item.value().matches(".*[1-9].*")
                    ? OptionalDouble.of(0)
                    : metres(item, depthUnit))
        .orElse(OptionalDouble.empty());
  }

  /** Whether the free text holds a word. */
  boolean mentions(String regex) {
    return header.mentions(regex);
  }

  static boolean meansSeaLevel(String words) {
    return words.matches(SEA_LEVEL);
  }

  private Optional<Unit> unit(String key, List<Unit> among) {
    return header
        .find(key)
        .map(
            item ->
                Unit.parse(item.value(), among)
                    .orElseThrow(
                        () ->
                            new BadInputException(
                                format(
                                    "The header states '%s: %s', which is none of %s. Correct it,"
                                        + " or export the file in one of those.",
                                    item.key(), item.value(), among))));
  }

  private OptionalDouble height(String key, Unit depthUnit) {
    return header.find(key).map(item -> metres(item, depthUnit)).orElse(OptionalDouble.empty());
  }

  private static OptionalDouble metres(Header.Item item, Unit depthUnit) {
    Optional<Unit> unit =
        item.unit().isEmpty() ? Optional.of(depthUnit) : Unit.parse(item.unit(), Unit.LENGTHS);
    return unit.isEmpty()
        ? OptionalDouble.empty()
        : defined(item).map(unit.get()::convert).findFirst();
  }

  private OptionalDouble number(String key) {
    return header.find(key).stream().flatMapToDouble(WellHeader::defined).findFirst();
  }

  private static DoubleStream defined(Header.Item item) {
    return item.number().stream().filter(value -> !plain(value).matches("-9{3,}(\\.\\d+)?"));
  }
}
