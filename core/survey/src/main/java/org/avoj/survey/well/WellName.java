package org.avoj.survey.well;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** A well's name or identifier, as a file spells it. */
public record WellName(String text) {
  private static final Pattern PART = Pattern.compile("\\p{L}+|\\d+");

  /** Whether two spellings name one well, as "NO 15/9-19 A" and "15_9_19a" do. */
  public boolean matches(WellName other) {
    return parts().equals(other.parts());
  }

  /** The words and numbers, without leading zeros or the prefix of Norwegian wells. */
  private List<String> parts() {
    return PART.matcher(text.toLowerCase(Locale.ROOT).replaceFirst("^no[ _](?=\\d+[/_])", ""))
        .results()
        .map(part -> part.group().replaceFirst("^0+(?=\\d)", ""))
        .toList();
  }

  @Override
  public String toString() {
    return text;
  }
}
