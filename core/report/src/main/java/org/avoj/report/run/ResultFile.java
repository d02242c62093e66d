package org.avoj.report.run;

import org.avoj.analysis.attribute.AttributeInstance;

/** A finished volume or map, and how many of its samples are undefined. */
public record ResultFile(
    String name, AttributeInstance.Volume volume, boolean isMap, long samples, long undefined) {
  public double undefinedShare() {
    return (double) undefined / (double) samples;
  }
}
