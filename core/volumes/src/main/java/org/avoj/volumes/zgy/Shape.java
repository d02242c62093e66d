package org.avoj.volumes.zgy;

/** A count of samples or of bricks along the three axes. */
record Shape(int inlines, int crosslines, int samples) {
  /** The count in one horizontal slice. */
  long area() {
    return (long) inlines * crosslines;
  }

  long count() {
    return area() * samples;
  }

  /** How many pieces of a shape it takes to cover this one. */
  Shape in(Shape piece) {
    return new Shape(
        (inlines - 1) / piece.inlines + 1,
        (crosslines - 1) / piece.crosslines + 1,
        (samples - 1) / piece.samples + 1);
  }

  @Override
  public String toString() {
    return inlines + " x " + crosslines + " x " + samples;
  }
}
