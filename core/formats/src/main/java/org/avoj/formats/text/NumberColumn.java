package org.avoj.formats.text;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.avoj.survey.finding.Findings;

/** Gathers a column's numbers. Whether 1,200 is 1200 or 1.2 stays open until all have been seen. */
final class NumberColumn {
  private final Nulls nulls;
  private final DoubleStream.Builder values = DoubleStream.builder();
  private final Set<DecimalMark> proven = EnumSet.noneOf(DecimalMark.class);
  private final BitSet openPoints = new BitSet();
  private final BitSet openCommas = new BitSet();
  private String example = "";
  private double greatestOpen;
  private boolean hasWholeHundreds;
  private int size;

  NumberColumn(Nulls nulls) {
    this.nulls = nulls;
  }

  /** Returns false for a cell of text, which is taken as missing. */
  boolean add(String cell) {
    double value = Cell.number(cell).orElse(Double.NaN);
    if (!Double.isNaN(value) && !nulls.isNull(value)) {
      weigh(cell, Math.abs(value));
    }
    add(value);
    return !Double.isNaN(value) || Cell.isMissing(cell);
  }

  void add(double value) {
    values.add(value);
    size++;
  }

  private void weigh(String cell, double magnitude) {
    Optional<DecimalMark> mark = DecimalMark.of(cell);
    if (mark.isEmpty()) {
      hasWholeHundreds |= magnitude >= 100 && magnitude < 999;
    } else if (DecimalMark.isOpenIn(cell)) {
      open(mark.get()).set(size);
      example = example.isEmpty() ? cell : example;
      greatestOpen = Math.max(greatestOpen, magnitude);
    } else {
      proven.add(mark.get());
    }
  }

  /** The decimal marks of the numbers that can be read in only one way. */
  Set<DecimalMark> proven() {
    return proven;
  }

  /** The values, where no thousands are marked by a lone point or comma. */
  double[] ungrouped() {
    return nulls.blank(values.build().toArray());
  }

  /** The values, with the decimal mark that the column, or else the file, proves or suggests. */
  double[] settled(Set<DecimalMark> provenInFile, Splitter splitter, Findings findings) {
    Set<DecimalMark> evidence = proven.isEmpty() ? provenInFile : proven;
    if (example.isEmpty() || proven.size() > 1) {
      return ungrouped();
    }
    if (evidence.size() == 1) {
      return with(evidence.iterator().next());
    }
    DecimalMark written = openCommas.isEmpty() ? DecimalMark.POINT : DecimalMark.COMMA;
    // As in 400, 800, 1.200.
    boolean looksGrouped = hasWholeHundreds && greatestOpen < 20;
    if (splitter == Delimiter.COMMA
        || (written == DecimalMark.POINT && !looksGrouped && splitter != Delimiter.SEMICOLON)) {
      return with(DecimalMark.POINT);
    }
    findings.add(
        TableCode.TABLE_DECIMAL_MARK_GUESSED
            .warning(
                "Nothing shows whether the mark in %s sets off thousands or decimals. It is read as"
                    + " %s.",
                example,
                example.replaceFirst("[.,]", looksGrouped ? "" : ".")
                    + (looksGrouped ? "" : ", with decimals"))
            .advising(
                "To settle it, save the file without thousands separators, or with another number"
                    + " of decimals than three."));
    return with(looksGrouped ? written.other() : written);
  }

  private double[] with(DecimalMark mark) {
    double[] read = values.build().toArray();
    open(mark.other()).stream().forEach(row -> read[row] = Math.rint(1000 * read[row]));
    return nulls.blank(read);
  }

  private BitSet open(DecimalMark mark) {
    return mark == DecimalMark.POINT ? openPoints : openCommas;
  }
}
