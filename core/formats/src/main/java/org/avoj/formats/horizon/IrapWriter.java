package org.avoj.formats.horizon;

import static org.avoj.api.internal.Words.format;

import java.util.function.Consumer;
import org.avoj.survey.horizon.Lattice;
import org.avoj.survey.volume.MapPoint;

/** Writes values on a lattice as Irap classic ASCII, which {@link IrapGrid} reads. */
public record IrapWriter(Lattice lattice) {
  private static final int VALUES_PER_LINE = 6;
  private static final int PIECE_CHARS = 1 << 20;
  private static final String UNDEFINED = Float.toString((float) IrapGrid.NULL);

  /**
   * Whether the axes are square enough for the format to keep each node within a quarter of a bin.
   */
  public boolean isRectangular() {
    Lattice.Axis fast = lattice.fast();
    Lattice.Axis slow = lattice.slow();
    double slip = Math.abs(fast.dx() * slow.dx() + fast.dy() * slow.dy()) / fast.step();
    return slip * (slow.nodes() - 1) <= fast.step() / 4;
  }

  /** Writes the file in pieces, for values in the lattice's order, with NaN for undefined. */
  public void write(float[] values, Consumer<CharSequence> out) {
    int columns = lattice.fast().nodes();
    int rows = lattice.slow().nodes();
    // Rows run to the left of the first axis, so a left-handed lattice begins with its last.
    boolean flipped = lattice.cellArea() < 0;
    StringBuilder text = new StringBuilder(header(lattice.at(0, flipped ? rows - 1 : 0)));
    for (int node = 0; node < values.length; node++) {
      int row = flipped ? rows - 1 - node / columns : node / columns;
      float value = values[row * columns + node % columns];
      boolean endsLine = (node + 1) % VALUES_PER_LINE == 0 || node + 1 == values.length;
      text.append(Float.isFinite(value) ? Float.toString(value) : UNDEFINED)
          .append(endsLine ? '\n' : ' ');
      if (text.length() >= PIECE_CHARS) {
        out.accept(text.toString());
        text.setLength(0);
      }
    }
    out.accept(text.toString());
  }

  private String header(MapPoint origin) {
    Lattice.Axis fast = lattice.fast();
    int rows = lattice.slow().nodes();
    double rowStep = Math.abs(lattice.cellArea()) / fast.step();
    double degrees = (Math.toDegrees(Math.atan2(fast.dy(), fast.dx())) + 360 + 1e-9) % 360;
    return format("-996 %d %.6f %.6f\n", rows, fast.step(), rowStep)
        + format(
            "%.4f %.4f %.4f %.4f\n",
            origin.x(),
            origin.x() + (fast.nodes() - 1) * fast.step(),
            origin.y(),
            origin.y() + (rows - 1) * rowStep)
        + format("%d %.6f %.4f %.4f\n", fast.nodes(), degrees, origin.x(), origin.y())
        + "0 0 0 0 0 0 0\n";
  }
}
