package org.avoj.volumes.segy;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.unit.Unit;
import org.avoj.volumes.option.ReadOptions;

/**
 * Finds whether a file is in time or in depth. Exports mostly say it in words, among words on water
 * depths, velocity models and file names, so only a clear statement counts.
 */
record DomainDetector(Headers headers, Findings findings) {
  private static final String LENGTH = "(?:m|met(?:er|re)s?|ft|feet)\\b(?!/)";
  private static final String DURATION = "(?:[mu]s|[mu]?secs?|(?:milli|micro)?seconds?)\\b";
  private static final String LABEL =
      "(?:\\bdomain|\\b(?:z|vertical)[ -](?:axis|units?))[ .]*[:=]\\W*";
  private static final String AXIS =
      "(?<!spatial )\\b(?:sampl(?:e|ing) (?:interval|rate|int|increment)|(?:first|last)"
          + " sample|(?:depth|z)[ -](?:step|increment))\\W*[\\d.]+ ?";
  private static final String DATA_IN =
      "\\b(?:stacks?|data|volume|cube|section|gathers|image|output|seismic)\\W+(?:is |are )?in ";

  /** The ways to say each domain. */
  private record Wording(Pattern time, Pattern depth) {
    Wording(String time, String depth) {
      this(pattern(time), pattern(depth));
    }
  }

  /** Labelled values, which outrank the phrases of a processing history. */
  private static final List<Wording> BY_RANK =
      List.of(
          new Wording(
              LABEL + "(?:time|twt|two.way|" + DURATION + ")|^time min:",
              LABEL + "(?:depth|tvd|" + LENGTH + ")|^depth min:"),
          new Wording(
              AXIS
                  + DURATION
                  + "|"
                  + DATA_IN
                  + "time\\b|\\btime[ -]domain\\b|\\btwo.way"
                  + " time\\b|\\btwt\\b|\\b(?:converted|stretched|scaled)(?: back)? to time\\b",
              AXIS
                  + LENGTH
                  + "|"
                  + DATA_IN
                  + "depth\\b|(?<!to )\\bdepth[ -]domain\\b|\\bdomain"
                  + " +depth\\b|\\b(?:converted|stretched|scaled) to depth\\b"));

  private static final Pattern HINT_OF_DEPTH =
      pattern(
          "\\b\\w?p(?:re)?sdm\\b|\\bdepth["
              + " -](?:migrat|stack|imag|conver|volume|cube|section|domain)\\w*");
  private static final Pattern DEPTH_UNIT =
      pattern("(?:" + AXIS + "|" + LABEL + "(?:depth\\W*(?:in )?)?)(" + LENGTH + ")");
  private static final Pattern FILE_NAME = pattern("\\S+\\.(se?gy|su|zgy)\\b");
  private static final Pattern OWN_STATEMENT =
      Pattern.compile("^Domain: (?:time|depth) \\(\\w+\\)");

  /** How results say their domain. It comes before any file name, and nothing after it counts. */
  static String statement(Unit unit) {
    return "Domain: " + (unit == Unit.MILLISECONDS ? "time" : "depth") + " (" + unit + ")";
  }

  /** Milliseconds, or the unit of depth. */
  Unit verticalUnit(ReadOptions options) {
    Boolean givenDepth = options.depth();
    List<String> cards = cards();
    boolean isDepth = givenDepth != null ? givenDepth : isMarkedDepth() || saysDepth(cards);
    if (!isDepth) {
      return Unit.MILLISECONDS;
    }
    if (options.depthUnit() != null) {
      return options.depthUnit();
    }
    return find(DEPTH_UNIT, cards)
        .map(
            unit ->
                unit.group(1).toLowerCase(Locale.ROOT).startsWith("f") ? Unit.FEET : Unit.METRES)
        .or(headers::lengthUnit)
        .orElseGet(
            () -> {
              findings.add(
                  SegyCode.SEGY_DEPTH_UNIT_GUESSED.note(
                      "The file gives no unit of depth, so it is labelled m."));
              return Unit.METRES;
            });
  }

  private List<String> cards() {
    List<String> cards = headers.text().map(TextHeader::cards).orElse(List.of());
    if (!cards.isEmpty() && cards.get(0).startsWith("avoj ")) {
      return find(OWN_STATEMENT, cards).map(MatchResult::group).stream().toList();
    }
    return cards.stream().map(card -> FILE_NAME.matcher(card).replaceAll("")).toList();
  }

  private boolean isMarkedDepth() {
    int code = TraceField.IDENTIFICATION.get(headers.first(), 0);
    boolean marked =
        TraceKind.of(code, headers.layout().seismicUnix(), headers.isRevision2())
            == TraceKind.SEISMIC_IN_DEPTH;
    if (marked) {
      findings.add(
          SegyCode.SEGY_DEPTH_BY_TRACE_CODE.note(
              "It is in depth, by the trace identification code %s.", code));
    }
    return marked;
  }

  private boolean saysDepth(List<String> cards) {
    for (Wording wording : BY_RANK) {
      Optional<String> time = quote(wording.time(), cards);
      Optional<String> depth = quote(wording.depth(), cards);
      if (time.isPresent() && depth.isPresent()) {
        doubt("says both " + time.get() + " and " + depth.get());
        return false;
      }
      depth.ifPresent(
          words ->
              findings.add(
                  SegyCode.SEGY_DEPTH_BY_TEXT.note(
                      "It is in depth, by %s in the text header.", words)));
      if (time.isPresent() || depth.isPresent()) {
        return depth.isPresent();
      }
    }
    quote(HINT_OF_DEPTH, cards)
        .ifPresent(words -> doubt("mentions " + words + " but names no domain"));
    return false;
  }

  private void doubt(String reason) {
    findings.add(
        SegyCode.SEGY_DOMAIN_GUESSED
            .warning("The text header %s. It is taken to be in time.", reason)
            .advising("%s.", JobKey.DOMAIN.use("time or depth")));
  }

  private static Optional<String> quote(Pattern pattern, List<String> cards) {
    return find(pattern, cards).map(match -> "'" + match.group() + "'");
  }

  private static Optional<MatchResult> find(Pattern pattern, List<String> cards) {
    return cards.stream().flatMap(card -> pattern.matcher(card).results()).findFirst();
  }

  private static Pattern pattern(String regex) {
    return Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
  }
}
