package org.avoj.formats.velocity;

import static java.util.stream.Collectors.joining;
import static org.avoj.api.internal.Words.format;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.avoj.formats.text.Header;
import org.avoj.survey.setting.GatherSetting;
import org.avoj.survey.setting.RefusalException;
import org.avoj.survey.setting.Setting;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.velocity.VelocityDomain;
import org.avoj.survey.velocity.VelocityKind;

/** Finds what comments, or a cube's text header, say of velocities. */
record Remarks(Path path, Header header) {
  private static final String SOURCE = "its header";
  private static final String VELOCITY = "[\\s._-]*(p-?(wave )?)?vel";
  private static final Map<VelocityKind, String> KINDS =
      Map.of(
          VelocityKind.RMS, "rms|stack(ing)?|stk|nmo|root.mean.square",
          VelocityKind.INTERVAL, "int|interval|instantaneous|dix",
          VelocityKind.AVERAGE, "av[eg]?|average");
  private static final String ANY_KIND = "v?(" + String.join("|", KINDS.values()) + ")\\b";
  private static final Pattern SPEED =
      Pattern.compile("\\b(k?m|ft|feet|met(er|re)s?) ?(/|per) ?s(ec(ond)?)?\\b");

  /** What the velocities were made from, and other things that have a velocity or an interval. */
  private static final Pattern ASIDE =
      Pattern.compile(
          "\\b(from|using|input)\\b[^,;]*?\\b"
              + ANY_KIND
              + "|\\b"
              + ANY_KIND
              + "[^,;]*?\\b(in)?to (?="
              + ANY_KIND
              + ")|\\b(sampl\\w+|cdp|cmp|time|depth|line|analysis|pick\\w*|shot|group)"
              + " int(erval)?\\b|\\b(replacement|water|datum|weathering)[ _]vel[^,;]*");

  /** A header that names an unknown kind, or two, is refused. */
  Optional<Stated<VelocityKind>> kind() {
    Optional<String> item =
        header
            .find("(.*\\W)?(vel(ocity)?|function)[ _.]*(type|kind)|(type|kind) of velocit\\w+")
            .map(Header.Item::value);
    List<VelocityKind> kinds =
        item.isPresent()
            ? kindsIn(List.of(lower(item.get())), "\\b([tdz]?v_?)?(%s)\\b")
            : kindsIn(
                sentences(),
                "\\b(%1$s)"
                    + VELOCITY
                    + "|\\b[tdz]?v_?(%1$s)\\b|\\bvelocit(y|ies) ?(\\(|: ?|are |is"
                    + " )(%1$s)\\b|^(type|kind) ?[:=] ?(%1$s)$");
    if (kinds.size() > 1 || (kinds.isEmpty() && item.isPresent())) {
      throw new RefusalException(
          "%s calls its velocities '%s'. Say which they are with %s.",
          path,
          item.orElseGet(() -> kinds.stream().map(String::valueOf).collect(joining("' and '"))),
          GatherSetting.VELOCITY_KIND.is("rms, interval or average"));
    }
    return Stated.by(SOURCE, kinds.stream().findFirst());
  }

  Optional<Stated<Unit>> unit() {
    List<Unit> units =
        sentences().stream()
            .flatMap(line -> SPEED.matcher(line).results())
            .flatMap(match -> Unit.parse(match.group(), VelocityOptions.SPEEDS).stream())
            .distinct()
            .toList();
    return item(
            "(.*\\W)?vel(ocity|ocities)?[ _.]*units?|units? of velocit\\w+",
            VelocityOptions.SPEEDS,
            GatherSetting.VELOCITY_UNIT)
        .or(() -> Stated.by(SOURCE, units.stream().findFirst().filter(unit -> units.size() == 1)))
        .or(
            () ->
                item(
                        "linear[ _]units?",
                        List.of(Unit.METRES, Unit.FEET),
                        GatherSetting.VELOCITY_UNIT)
                    .map(
                        length ->
                            new Stated<>(
                                length.value() == Unit.FEET
                                    ? Unit.FEET_PER_SECOND
                                    : Unit.METRES_PER_SECOND,
                                SOURCE)));
  }

  /** The domain of levels whose heading does not tell it. */
  VelocityDomain domain() {
    if (says(
        "\\b(velocit(y|ies)|v(int|rms|avg)) (in|vs\\.?|versus|against)"
            + " depth\\b|\\bdomain\\W+depth\\b|(?<!to )\\bdepth["
            + " -]domain\\b|function.type\\W+[dz]v")) {
      return VelocityDomain.DEPTH;
    }
    return header.saysOneWay() ? VelocityDomain.ONE_WAY_TIME : VelocityDomain.TWO_WAY_TIME;
  }

  Optional<Stated<Unit>> levelUnit(VelocityDomain domain) {
    String level = domain == VelocityDomain.DEPTH ? "(?:depth|z)" : "(?:time|twt)";
    Pattern phrase =
        Pattern.compile("\\b" + level + "s? ?(?:(?:are |is )?in |[(\\[])(\\w+)\\b(?! ?/| per)");
    return item(
            "(.*\\W)?(" + level + "|vertical)[ _.]*units?",
            domain.units(),
            GatherSetting.VELOCITY_AXIS)
        .or(
            () ->
                Stated.by(
                    SOURCE,
                    sentences().stream()
                        .flatMap(line -> phrase.matcher(line).results())
                        .flatMap(match -> Unit.parse(match.group(1), domain.units()).stream())
                        .findFirst()));
  }

  private Optional<Stated<Unit>> item(String key, List<Unit> among, Setting setting) {
    return Stated.by(
        SOURCE,
        header
            .find(key)
            .map(
                item ->
                    Unit.parse(item.value(), among)
                        .or(() -> Unit.parse(item.value().split("[\\s,;]", 2)[0], among))
                        .orElseThrow(
                            () ->
                                new RefusalException(
                                    "%s states '%s: %s', which is none of %s. Correct it, or %s.",
                                    path, item.key(), item.value(), among, setting.use()))));
  }

  private static List<VelocityKind> kindsIn(List<String> lines, String phrase) {
    return Stream.of(VelocityKind.values())
        .filter(
            kind ->
                lines.stream()
                    .anyMatch(Pattern.compile(format(phrase, KINDS.get(kind))).asPredicate()))
        .toList();
  }

  private boolean says(String regex) {
    return sentences().stream().anyMatch(Pattern.compile(regex).asPredicate());
  }

  private List<String> sentences() {
    return header.lines().stream()
        .map(line -> ASIDE.matcher(lower(line)).replaceAll("; "))
        .toList();
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT).replaceAll("\\s+", " ");
  }
}
