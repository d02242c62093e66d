package org.avoj.volumes.file;

import java.text.Normalizer;
import java.util.stream.Collectors;

/** Text for the header of a volume, which other programs read as ASCII. */
public final class HeaderText {
  private HeaderText() {}

  /** Spells out symbols and drops accents. What is still not printable becomes a question mark. */
  public static String ascii(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKD)
        .replaceAll("\\p{M}", "")
        .codePoints()
        .mapToObj(HeaderText::spelt)
        .collect(Collectors.joining());
  }

  private static String spelt(int character) {
    return switch (character) {
      case '·' -> "*";
      case '×' -> "x";
      case '−', '–' -> "-";
      case '±' -> "+/-";
      case '°' -> " deg";
      case '√' -> "sqrt ";
      case 'Δ' -> "d";
      case 'θ' -> "theta";
      case 'λ' -> "lambda";
      case 'μ' -> "mu";
      case 'ρ' -> "rho";
      case 'σ' -> "sigma";
      case 'ø' -> "o";
      case 'Ø' -> "O";
      case 'æ' -> "ae";
      case 'Æ' -> "AE";
      default -> character >= ' ' && character <= '~' ? Character.toString(character) : "?";
    };
  }
}
