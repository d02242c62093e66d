package org.avoj.volumes.zgy;

import java.util.function.ObjIntConsumer;
import org.avoj.survey.volume.ByteSink;
import org.avoj.volumes.file.RawFile;

/**
 * Fills strips of a coarse level, each from up to four of the level before. It serves one thread.
 */
final class LevelDownsampler {
  private final RawFile in;
  private final ByteSink out;
  private final Strips fineStrips;
  private final Strip fine;
  private final Strip coarse;
  private final Decimation decimation;
  private final ObjIntConsumer<float[]> witness;
  private final float[][] square;
  private final float[] halved;

  /** The witness is shown the finer level, as by {@link Strip#show}. */
  LevelDownsampler(
      RawFile in,
      ByteSink out,
      BrickPlaces places,
      int level,
      Decimation decimation,
      ObjIntConsumer<float[]> witness) {
    this.in = in;
    this.out = out;
    this.decimation = decimation;
    this.witness = witness;
    fineStrips = places.strips(level - 1);
    fine = new Strip(places, level - 1);
    coarse = new Strip(places, level);
    square = new float[decimation.traces()][fineStrips.size().samples()];
    halved = new float[places.strips(level).size().samples()];
  }

  void fill(Strips.Start start) {
    for (int j = 0; j < Strips.EDGE; j += Strips.EDGE / 2) {
      for (int i = 0; i < Strips.INLINES; i += Strips.INLINES / 2) {
        fillQuarter(new Strips.Start(2 * (start.inline() + i), 2 * (start.crossline() + j)), i, j);
      }
    }
    coarse.write(out, start);
  }

  private void fillQuarter(Strips.Start source, int firstInline, int firstCrossline) {
    int inlines = fineStrips.inlines(source);
    int crosslines = fineStrips.crosslines(source);
    if (inlines <= 0 || crosslines <= 0) {
      return;
    }
    fine.read(in, source);
    fine.show(source, witness);
    for (int i = 0; i < inlines; i += 2) {
      for (int j = 0; j < crosslines; j += 2) {
        for (int corner = 0; corner < square.length; corner++) {
          int inline = i + corner / 2;
          int crossline = j + corner % 2;
          fine.get(
              Strip.slot(Math.min(inline, inlines - 1), Math.min(crossline, crosslines - 1)),
              square[corner]);
        }
        decimation.halve(square, halved);
        coarse.put(Strip.slot(firstInline + i / 2, firstCrossline + j / 2), halved, 0);
      }
    }
  }
}
