package org.avoj.report.plot;

/** Some of the cells of a {@link Raster}. */
@FunctionalInterface
public interface RasterMask {
  /** It is asked only of cells within the raster. */
  boolean contains(int column, int row);
}
