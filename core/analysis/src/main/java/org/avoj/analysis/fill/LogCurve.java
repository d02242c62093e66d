package org.avoj.analysis.fill;

/** A curve that is predicted, or that helps to predict another. */
public enum LogCurve {
  VP,
  VS,
  DENSITY,
  GAMMA_RAY
}
