package org.avoj.batch.run;

/** A finished volume or map, and how many of its samples are undefined. */
record ResultFile(String name, Product.Volume volume, boolean isMap, long samples, long undefined) {
  double undefinedShare() {
    return (double) undefined / (double) samples;
  }
}
