package org.avoj.analysis.map;

import java.util.Map;
import java.util.Optional;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.survey.horizon.Lattice;
import org.avoj.survey.stack.StoredStack;
import org.avoj.survey.volume.GridFit;
import org.avoj.survey.volume.MapPoint;
import org.avoj.survey.volume.Outline;

/**
 * Where the bins of some lines lie on a map.
 *
 * @param lattice a node for each bin, with crosslines as the fast axis
 */
public record BinGrid(Outline lines, Lattice lattice) {
  private static final int FITTED_TRACES = 200;

  /** A grid with crossline numbers for X and inline numbers for Y. */
  public static BinGrid byLines(Outline lines) {
    return new BinGrid(
        lines,
        new Lattice(
            new MapPoint(lines.crosslines().start(), lines.inlines().start()),
            Lattice.Axis.east(lines.crosslines().count(), lines.crosslines().step()),
            Lattice.Axis.north(lines.inlines().count(), lines.inlines().step())));
  }

  /** The regular grid that the trace headers give, if any. A single line has none. */
  public static Optional<BinGrid> of(StoredStack stack, Outline lines) {
    return fitted(lines, stack.coordinates(FITTED_TRACES));
  }

  static Optional<BinGrid> fitted(Outline lines, Map<Position, MapPoint> known) {
    if (known.size() < 3 || lines.inlines().count() == 1 || lines.crosslines().count() == 1) {
      return Optional.empty();
    }
    return GridFit.of(known)
        .filter(GridFit::spansArea)
        .flatMap(
            fit ->
                Optional.of(new BinGrid(lines, lattice(lines, fit)))
                    .filter(grid -> grid.holds(fit.misfit())));
  }

  private static Lattice lattice(Outline lines, GridFit fit) {
    return new Lattice(
        fit.at(lines.inlines().start(), lines.crosslines().start()),
        axis(lines.crosslines(), fit.map().perV()),
        axis(lines.inlines(), fit.map().perU()));
  }

  private static Lattice.Axis axis(Sampling lines, MapPoint perLine) {
    return new Lattice.Axis(lines.count(), lines.step() * perLine.x(), lines.step() * perLine.y());
  }

  /** The centre of a bin. */
  public MapPoint at(Position position) {
    return at(position.crossline(), position.inline());
  }

  /** The place of line numbers, which need not be whole. */
  public MapPoint at(double crossline, double inline) {
    return lattice.at(lines.crosslines().indexOf(crossline), lines.inlines().indexOf(inline));
  }

  /** The place of a bin in the lattice's order. */
  public int node(Position position) {
    return (int) Math.round(lines.inlines().indexOf(position.inline())) * lines.crosslines().count()
        + (int) Math.round(lines.crosslines().indexOf(position.crossline()));
  }

  /** This grid with at most so many lines each way. */
  public BinGrid thinned(int most) {
    Outline fewer =
        new Outline(
            Outline.thinned(lines.inlines(), most), Outline.thinned(lines.crosslines(), most));
    return new BinGrid(
        fewer,
        new Lattice(
            lattice.first(),
            thinned(lattice.fast(), lines.crosslines(), fewer.crosslines()),
            thinned(lattice.slow(), lines.inlines(), fewer.inlines())));
  }

  private static Lattice.Axis thinned(Lattice.Axis axis, Sampling all, Sampling kept) {
    double stride = kept.step() / all.step();
    return new Lattice.Axis(kept.count(), stride * axis.dx(), stride * axis.dy());
  }

  /** Whether the bins have an area, and each trace lies within half a bin of its own. */
  private boolean holds(double misfit) {
    double bin = Math.max(lattice.fast().step(), lattice.slow().step());
    return Math.abs(lattice.cellArea()) > 1e-3 * Math.max(1, bin * bin) && misfit <= bin / 2;
  }
}
