package org.avoj.report.plot;

/** Some of the cells of a {@link Raster}. */
@FunctionalInterface
public interface RasterMask {
  /** Whether a cell, which must lie within the raster, is in the mask. */
  boolean contains(int column, int row);
}
