package org.avoj.viewer;

import org.avoj.report.plot.Plot;
import org.avoj.report.plot.Raster;

/** A section, computed: the stack and the attribute on one grid, their plots, and its crossplot. */
public record Scene(
    View view,
    DisplaySelection subject,
    Raster input,
    Raster result,
    Plot inputPlot,
    Plot resultPlot,
    CrossplotPoints cloud) {}
