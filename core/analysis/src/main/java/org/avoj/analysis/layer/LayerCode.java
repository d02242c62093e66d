package org.avoj.analysis.layer;

import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Finding.Kind;

/** How an estimated property of the layers matches the logs. */
public enum LayerCode implements Code {
  LAYER_MATCH(Kind.ATTRIBUTE),
  LAYER_POOR_MATCH(Kind.TIE);

  /** Under this correlation, an estimate has less than a quarter of the log's variance right. */
  private static final double POOR = 0.5;

  private final Kind kind;

  LayerCode(Kind kind) {
    this.kind = kind;
  }

  /** A property matches poorly if it does at any well. */
  public static LayerCode of(LayerStudy.Property property) {
    return property.matches().stream().anyMatch(match -> match.correlation() < POOR)
        ? LAYER_POOR_MATCH
        : LAYER_MATCH;
  }

  @Override
  public Kind kind() {
    return kind;
  }
}
