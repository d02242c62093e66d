package org.avoj.volumes.segy;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds where headers state that the traces are converted waves. */
final class ConvertedWaves {
  /** The identification code of a rotated sensor's radial component. */
  private static final int RADIAL = 17;

  private static final String PS = "(PS|P-S|PSV|P-SV|C-wave|converted[- ]wave)";

  /** A mere mention is not enough: PP data may have had converted waves removed. */
  private static final Pattern STATEMENT =
      Pattern.compile(
          String.join(
              "|",
              "\\b" + PS + " ((CMP|CDP|CCP|ACP|radial|offset) )*(gathers?|data)\\b",
              "\\b(mode|wave|type|component|data) ?[:=] ?(" + PS + "|radial)\\b",
              "\\b(radial (PS|component)|PS radial|(CCP|ACP) gathers?)\\b"),
          Pattern.CASE_INSENSITIVE);

  private ConvertedWaves() {}

  /** The statement, as a phrase for a message. */
  static Optional<String> statedIn(Headers headers) {
    if (!headers.layout().seismicUnix()
        && IntStream.of(headers.values(TraceField.IDENTIFICATION)).allMatch(id -> id == RADIAL)) {
      return Optional.of("the code of a radial component at byte 29");
    }
    return statedIn(headers.text().map(TextHeader::cards).orElse(List.of()));
  }

  static Optional<String> statedIn(List<String> cards) {
    return cards.stream()
        .flatMap(card -> STATEMENT.matcher(card).results())
        .map(MatchResult::group)
        .findFirst()
        .map(words -> "'" + words + "' in its text header");
  }
}
