package org.avoj.formats.horizon;

import static org.avoj.api.internal.Words.format;

import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import org.avoj.api.Position;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.volume.Numbering;
import org.avoj.survey.volume.TraceIndex;

/**
 * Writes picks as a table that {@link HorizonReader} reads without a guess.
 *
 * @param unit that of the stacks' axis
 */
public record HorizonWriter(Numbering numbering, Unit unit) {
  private static final int PIECE = 1 << 16;

  /**
   * Hands over the table in pieces.
   *
   * @param picks Z for each rank of the index, or NaN for none
   */
  public void write(TraceIndex index, IntToDoubleFunction picks, Consumer<CharSequence> append) {
    boolean byCdp = numbering == Numbering.BY_CDP;
    StringBuilder text =
        new StringBuilder(
            format(
                "# Z is positive down\n%s %s(%s)\n",
                byCdp ? "CDP" : "Inline Crossline",
                unit == Unit.MILLISECONDS ? "TWT" : "Depth",
                unit));
    for (int rank = 0; rank < index.size(); rank++) {
      double z = picks.applyAsDouble(rank);
      if (Double.isFinite(z)) {
        Position at = index.positionAt(rank);
        text.append(byCdp ? "" : at.inline() + " ")
            .append(at.crossline())
            .append(' ')
            .append(Math.rint(z * 100) / 100)
            .append('\n');
      }
      if (text.length() >= PIECE) {
        append.accept(text.toString());
        text.setLength(0);
      }
    }
    append.accept(text);
  }
}
