package org.avoj.formats.horizon;

import static org.avoj.api.internal.Words.format;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.avoj.api.BadInputException;
import org.avoj.formats.text.Column;
import org.avoj.formats.text.Header;
import org.avoj.formats.text.Table;
import org.avoj.formats.text.TextFile;
import org.avoj.survey.horizon.Horizon;
import org.avoj.survey.horizon.ZMeaning;
import org.avoj.survey.unit.Unit;

/** What the headings and comments of a file say of a horizon's Z, X and Y. */
final class HorizonMetadata {
  private static final String Z_UNIT =
      "(z|vertical|depth|time|twt|elevation|value)[ _-]?(units?|uom)|units? (in|of|for)"
          + " (z|depth|time)( direction| values?)?";
  private static final String DOMAIN =
      "((z|vertical|data|grid|horizon)[ _-]?)?domain|(z|grid|horizon|data)[ _-]?type|z(["
          + " _-]?(field|attribute|values?))?";
  private static final String POSITIVE =
      "(z|depth)[ _-]?(positive|direction)|positive( direction)?";
  private static final String MAP_UNIT =
      "(x[/,]? ?y|horizontal|map|coordinate)[ _-]?units?|unit in x and y direction";
  private static final String NULL =
      "(z[ _-]?)?(null|undef(ined)?|no[ _]?data|missing)([ _]?value)?";

  /** A statement of the unit, as in "Depth in feet", "TWT (ms)" and "Z values are in seconds". */
  private static final Pattern PHRASE =
      Pattern.compile(
          "(?i)\\b(z|depths?|tvdss|twt|owt|times?|elevations?|values)(?: values?)?(?: are| is)?(?:"
              + " in |\\s*[(\\[]|\\s*[:=]\\s*)(\\p{L}+)\\b(?!/)");

  private final Path path;
  private final Header header;
  private final boolean oneWay;

  HorizonMetadata(Path path, Header header) {
    this(path, header, header.saysOneWay());
  }

  private HorizonMetadata(Path path, Header header, boolean oneWay) {
    this.path = path;
    this.header = header;
    this.oneWay = oneWay;
  }

  /** What a table's header states, and the unit in the heading of its X. */
  static HorizonMetadata of(Table table) {
    Stream<Header.Item> headed =
        table
            .x()
            .filter(Column::statesUnit)
            .map(x -> new Header.Item("map unit", x.unit(), ""))
            .stream();
    Header header =
        new Header(
            table.header().lines(),
            Stream.concat(headed, table.header().items().stream()).toList());
    return new HorizonMetadata(table.path(), header, table.timeIsOneWay());
  }

  /** What the comments at the top of a file state. */
  static HorizonMetadata in(TextFile file) {
    return new HorizonMetadata(file.path(), Header.of(comments(file)));
  }

  /** The domain that names and comments mention without stating it, if they mention only one. */
  static Optional<ZMeaning.Domain> hint(TextFile file, String name) {
    String names = file.stem() + " " + name;
    String all = names + " " + String.join(" ", comments(file));
    boolean depth = mentions(all, "depth|tvd(ss)?");
    boolean time = mentions(all, "twt") || mentions(names, "time");
    return depth == time
        ? Optional.empty()
        : Optional.of(depth ? ZMeaning.Domain.DEPTH : ZMeaning.Domain.TWO_WAY_TIME);
  }

  /** What a word such as "TWT auto" or "TVDSS" says. */
  static ZMeaning ofName(String name) {
    if (mentions(name, "owt|(one|1).?way")) {
      return ZMeaning.of(ZMeaning.Domain.ONE_WAY_TIME);
    }
    if (mentions(name, "twtt?|times?|two.?way")) {
      return ZMeaning.of(ZMeaning.Domain.TWO_WAY_TIME);
    }
    return mentions(name, "depths?|tvd(ss)?|sstvd|elev(ations?)?")
        ? ZMeaning.of(ZMeaning.Domain.DEPTH)
        : ZMeaning.UNSTATED;
  }

  /** A horizon with all that is stated of it. */
  Horizon horizon(String name, Horizon.Shape shape, ZMeaning stronger) {
    return new Horizon(name, shape, stronger.or(meaning()), metresPerMapUnit());
  }

  ZMeaning meaning() {
    ZMeaning domain =
        header.find(DOMAIN).map(item -> ofName(item.value())).orElse(ZMeaning.UNSTATED);
    ZMeaning stated =
        domain
            .or(header.find(Z_UNIT).map(item -> ofUnit(item.value())).orElse(ZMeaning.UNSTATED))
            .or(phrase())
            .or(bareUnit())
            .or(positive());

    return oneWay ? stated.or(ZMeaning.of(ZMeaning.Domain.ONE_WAY_TIME)) : stated;
  }

  /** The mark of "missing", or NaN. */
  double nullValue() {
    return header.find(NULL).map(item -> item.number().orElse(Double.NaN)).orElse(Double.NaN);
  }

  /** Refuses a stated rotation, for formats whose own header has no place for one. */
  void refuseRotation() {
    if (header
        .find("(grid |lattice )?(rotation|angle)( angle)?")
        .filter(item -> item.number().orElse(0) % 360 != 0)
        .isPresent()) {
      throw new BadInputException(
          path
              + " states a rotation in a comment, and not its pivot or sense. Export it unrotated,"
              + " or as Irap classic ASCII.");
    }
  }

  /** Refuses a unit that Z cannot have. */
  ZMeaning ofUnit(String text) {
    if (text.matches("(?i)[-_.?]*|none|unitless|unkn(own)?|undefined|n/?a")) {
      return ZMeaning.UNSTATED;
    }
    return unit(text, ZMeaning.UNITS)
        .map(unit -> ZMeaning.of(unit).or(ofName(text)))
        .orElseThrow(
            () ->
                new BadInputException(
                    format(
                        "%s states that Z is in '%s', which is no time or depth. Export the horizon"
                            + " in ms, s, m or ft.",
                        path, text)));
  }

  private ZMeaning phrase() {
    return header.lines().stream()
        .flatMap(line -> PHRASE.matcher(line).results())
        .flatMap(
            said ->
                Unit.parse(said.group(2), ZMeaning.UNITS)
                    .filter(unit -> unit != Unit.INCHES)
                    .map(unit -> ZMeaning.of(unit).or(ofName(said.group(1))))
                    .stream())
        .findFirst()
        .orElse(ZMeaning.UNSTATED);
  }

  /** A length after a bare "Units" may be that of X and Y, but a time cannot. */
  private ZMeaning bareUnit() {
    return header
        .find("units?")
        .flatMap(item -> unit(item.value(), Unit.TIMES))
        .map(ZMeaning::of)
        .orElse(ZMeaning.UNSTATED);
  }

  /** A length that may be meant for Z too. EarthVision, which lists fields, means X and Y by it. */
  Optional<Unit> bareLength() {
    return header
        .find("units?")
        .filter(item -> header.find("field").isEmpty())
        .flatMap(item -> unit(item.value(), Unit.LENGTHS));
  }

  private ZMeaning positive() {
    String way = header.find(POSITIVE).map(Header.Item::value).orElse("");
    String text = String.join("\n", header.lines());
    if (mentions(way, "up(wards?)?|elevation")
        || mentions(text, "positive up(wards?)?|negative down(wards?)?")) {
      return ZMeaning.of(ZMeaning.Positive.UP);
    }
    return mentions(way, "down(wards?)?|depth") || mentions(text, "positive down(wards?)?")
        ? ZMeaning.of(ZMeaning.Positive.DOWN)
        : ZMeaning.UNSTATED;
  }

  /** The length of a unit that is stated for X and Y by name. */
  OptionalDouble metresPerNamedMapUnit() {
    return metres(header.find(MAP_UNIT).map(Header.Item::value).orElse(""));
  }

  /** The step between a grid's nodes along "x" or "y". */
  OptionalDouble step(String axis) {
    return header
        .find("(grid )?(" + axis + "[ _-]?(inc(rement)?|step|spacing)|d" + axis + ")|cell ?size")
        .map(Header.Item::number)
        .orElse(OptionalDouble.empty());
  }

  boolean isByGdal() {
    return header.mentions("created by gdal");
  }

  OptionalDouble metresPerMapUnit() {
    return metres(
        header.find(MAP_UNIT).or(() -> header.find("units")).map(Header.Item::value).orElse(""));
  }

  /** The length of a unit, if it is one of length. */
  static OptionalDouble metres(String text) {
    return unit(text, Unit.LENGTHS).stream().mapToDouble(unit -> unit.convert(1)).findFirst();
  }

  /** The unit may have other words beside it, as in "ms TWT". */
  private static Optional<Unit> unit(String text, List<Unit> among) {
    return Stream.concat(
            Stream.of(text),
            Stream.of(text.split("[\\s,;()\\[\\]]+", -1))
                .filter(word -> !word.matches("(?i)in|us")))
        .flatMap(word -> Unit.parse(word, among).stream())
        .findFirst();
  }

  private static List<String> comments(TextFile file) {
    return file.lines().stream().filter(Remarks::isComment).toList();
  }

  private static boolean mentions(String text, String words) {
    String spaced = text.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ");
    return Pattern.compile("(?i)(?<!\\p{L})(" + words + ")(?!\\p{L})").matcher(spaced).find();
  }
}
