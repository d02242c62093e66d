package org.avoj.survey.velocity;

/** The edge of its layer at which an interval velocity is listed. */
public enum LayerEdge {
  TOP,
  BASE
}
