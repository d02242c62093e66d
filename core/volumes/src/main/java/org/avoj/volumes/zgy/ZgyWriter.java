package org.avoj.volumes.zgy;

import org.avoj.api.internal.InvalidSamples;
import org.avoj.survey.volume.ByteSink;
import org.avoj.survey.volume.VolumeWriter;

/**
 * One strip after another on its way to a file that {@link ZgyPlan} made. A trace has no header, so
 * its place says all that is kept of it.
 */
final class ZgyWriter implements VolumeWriter {
  private final BrickPlaces places;
  private final Strips strips;
  private final Strip strip;
  private final ByteSink file;
  private final InvalidSamples search = new InvalidSamples();

  /**
   * The extremes of all that this writer has written. Only those of the whole cube matter in the
   * end.
   */
  private Extremes written = Extremes.NONE;

  /** The extremes including each slot, which counts only if it turns out to lie within the cube. */
  private final Extremes[] withSlot = new Extremes[Strips.TRACES];

  ZgyWriter(ByteSink file, BrickPlaces places) {
    this.places = places;
    strips = places.strips(0);
    strip = new Strip(places, 0);
    this.file = file;
  }

  @Override
  public void putSamples(int slot, float[] samples, int from) {
    strip.put(slot, samples, from);
    withSlot[slot] = written.with(samples, from, from + strips.size().samples(), search);
  }

  @Override
  public void write(int firstPlace, int count) {
    if (firstPlace % Strips.TRACES != 0 || count != Strips.TRACES) {
      throw new IllegalArgumentException(count + " places from " + firstPlace + " are no block.");
    }
    int number = firstPlace / Strips.TRACES;
    Strips.Start start = strips.start(number);
    strip.write(file, start);
    for (int i = 0; i < strips.inlines(start); i++) {
      for (int j = 0; j < strips.crosslines(start); j++) {
        written = written.merge(withSlot[Strip.slot(i, j)]);
      }
    }
    file.write(places.note(number), written.encode());
  }

  @Override
  public void close() {
    file.close();
  }
}
