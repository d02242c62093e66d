package org.avoj.viewer;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.avoj.analysis.attribute.AttributeInstance;
import org.avoj.analysis.attribute.Section;
import org.avoj.api.Sampling;
import org.avoj.report.plot.Axis;
import org.avoj.report.plot.Raster;
import org.avoj.report.plot.RasterMask;
import org.avoj.signal.Range;
import org.avoj.survey.volume.Outline;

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
  private final Map<SelectedOutput, Result> results = new HashMap<>();

  private record Result(Raster values, RasterMask onStandIns) {}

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
  Raster result(SelectedOutput output) {
    return results.computeIfAbsent(output, this::compute).values();
  }

  /** Forgets all other outputs. */
  void keepOnly(List<SelectedOutput> outputs) {
    results.keySet().retainAll(outputs);
  }

  /** Where an output rests on stand-in stacks. */
  RasterMask onStandIns(SelectedOutput output) {
    return results.computeIfAbsent(output, this::compute).onStandIns();
  }

  /** The line on screen. */
  Section.Line line() {
    return new Section.Line(view.cut() == View.Cut.INLINE, view.line());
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

  private Result compute(SelectedOutput output) {
    Raster raster = new Raster(across, down);
    List<AttributeInstance> instances = session.instance(output).stream().toList();
    if (instances.isEmpty()) {
      return new Result(raster, (x, y) -> false);
    }

    Section section =
        Section.of(
            line(),
            across,
            down,
            session.prepared(),
            instances,
            (position, from, to) -> source.traces(position),
            List.of());
    for (int x = 0; x < across.count(); x++) {
      raster.setColumn(x, section.results().get(0)[x], down, 1);
    }
    boolean[][] onStandIns = section.onStandIns().get(0);
    return new Result(raster, (x, y) -> onStandIns[x][y]);
  }

  private static Sampling visible(Sampling whole, Axis shown, int most) {
    Range indexes = new Range(0, whole.count() - 1);
    int first = (int) Math.round(indexes.clamp(whole.indexOf(Math.min(shown.from(), shown.to()))));
    int last = (int) Math.round(indexes.clamp(whole.indexOf(Math.max(shown.from(), shown.to()))));
    return Outline.thinned(new Sampling(whole.at(first), whole.step(), last - first + 1), most);
  }
}
