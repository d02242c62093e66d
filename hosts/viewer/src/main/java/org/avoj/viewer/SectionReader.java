package org.avoj.viewer;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.avoj.analysis.attribute.UsualStacks;
import org.avoj.api.AttributeReader;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.report.plot.Axis;
import org.avoj.report.plot.Raster;
import org.avoj.report.plot.RasterMask;
import org.avoj.signal.Range;
import org.avoj.survey.volume.Outline;
import org.avoj.survey.volume.TraceBlock;

/**
 * Computes the rasters of the section on screen, and keeps them while it stays. It serves one
 * thread.
 */
final class SectionReader {
  private static final int MAX_TRACES = 1200;
  private static final int MAX_SAMPLES = 2000;

  private final Session session;
  private final CachedSource source;
  private final View view;
  private final Sampling across;
  private final Sampling down;
  private final Map<Integer, Raster> stacks = new HashMap<>();
  private final Map<SelectedOutput, Raster> results = new HashMap<>();

  SectionReader(Session session, CachedSource source, View view) {
    this.session = session;
    this.source = source;
    this.view = view;
    across = visible(session.lines(view.cut().other()), view.zoom().x(), MAX_TRACES);
    down = visible(source.sampling(), view.zoom().y(), MAX_SAMPLES);
  }

  View view() {
    return view;
  }

  /** A stack, scaled. */
  Raster stack(int index) {
    return stacks.computeIfAbsent(index, this::read);
  }

  /** An output, which stays undefined if its attribute cannot run. */
  Raster result(SelectedOutput channel) {
    return results.computeIfAbsent(channel, this::compute);
  }

  /** Forgets all other outputs. */
  void keepOnly(List<SelectedOutput> channels) {
    results.keySet().retainAll(channels);
  }

  /** Where an output rests on stand-in stacks. */
  RasterMask onStandIns(SelectedOutput channel) {
    Raster result = result(channel);
    int rows = down.count();
    BitSet cells = new BitSet();
    session
        .instance(channel)
        .map(UsualStacks::new)
        .ifPresent(
            usual -> {
              for (int x = 0; x < across.count(); x++) {
                float[][] traces = source.traces(view.position(across.at(x)));
                for (int y = 0; y < rows; y++) {
                  if (usual.areStoodInFor(traces, sampleAt(down.at(y)), result.column(x)[y])) {
                    cells.set(x * rows + y);
                  }
                }
              }
            });
    return cellsOf(cells);
  }

  /** Cells by their indexes, a column after another. */
  RasterMask cellsOf(BitSet indexes) {
    int rows = down.count();
    return (x, y) -> indexes.get(x * rows + y);
  }

  private Raster read(int stack) {
    Raster raster = new Raster(across, down);
    for (int x = 0; x < across.count(); x++) {
      float[] trace = source.traces(view.position(across.at(x)))[stack];
      raster.setColumn(x, trace, source.sampling(), source.stacks().get(stack).scale());
    }
    return raster;
  }

  private Raster compute(SelectedOutput channel) {
    Raster raster = new Raster(across, down);
    if (session.obstacle(channel).isPresent()) {
      return raster;
    }
    AttributeReader reader = AttributeReader.open(channel.attribute(), channel.settings(), source);
    float[][] outputs = new float[1][source.sampling().count()];
    for (int x = 0; x < across.count(); x++) {
      Position position = view.position(across.at(x));
      if (session.survey().master().index().find(position) != TraceBlock.MISSING) {
        reader.read(position, sampleAt(down.start()), sampleAt(down.end()) + 1, outputs);
        raster.setColumn(x, outputs[0], source.sampling(), 1);
      }
    }
    return raster;
  }

  private int sampleAt(double time) {
    return (int) Math.round(source.sampling().indexOf(time));
  }

  private static Sampling visible(Sampling whole, Axis shown, int most) {
    Range indexes = new Range(0, whole.count() - 1);
    int first = (int) Math.round(indexes.clamp(whole.indexOf(Math.min(shown.from(), shown.to()))));
    int last = (int) Math.round(indexes.clamp(whole.indexOf(Math.max(shown.from(), shown.to()))));
    return Outline.thinned(new Sampling(whole.at(first), whole.step(), last - first + 1), most);
  }
}
