package org.avoj.analysis.map;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.avoj.analysis.attribute.AttributeInstance;
import org.avoj.analysis.attribute.Calculation;
import org.avoj.analysis.attribute.Subvolume;
import org.avoj.api.Position;
import org.avoj.signal.Range;
import org.avoj.survey.horizon.Surface;
import org.avoj.survey.stack.StoredStack;
import org.avoj.survey.volume.MapPoint;
import org.avoj.survey.volume.Outline;
import org.avoj.survey.volume.TraceIndex;
import org.jspecify.annotations.Nullable;

/** Each output of a calculation along one horizon. Threads may fill different picks at once. */
public final class HorizonMap {
  private final Calculation calculation;
  private final Surface surface;
  private final Snap snap;
  private final Optional<Extraction> extraction;
  private final int[] ranks;
  private final Range picked;
  private final float[] times;
  private final float[] amplitudes;
  private final boolean[] cutShort;

  /** The X and Y of each pick in turn, once its trace header has been seen; NaN if it has none. */
  private final double[] points;

  private final boolean[] located;

  /** By volume, then by pick. */
  private final float[][] values;

  private final boolean[][] onStandIns;
  private @Nullable Outline outline;

  /** A map of the picks within the selection, undefined until they are filled. */
  public HorizonMap(
      Calculation calculation, Surface surface, Snap snap, Optional<Extraction> extraction) {
    this.calculation = calculation;
    this.surface = surface;
    this.snap = snap.along(surface);
    this.extraction = extraction;
    TraceIndex index = calculation.survey().master().index();

    int[] found = new int[index.size()];
    int count = 0;
    DoubleSummaryStatistics span = new DoubleSummaryStatistics();
    for (int rank = 0; rank < index.size(); rank++) {
      Position position = index.positionAt(rank);
      if (hasPickAt(position)) {
        found[count++] = rank;
        span.accept(surface.at(position));
      }
    }
    ranks = Arrays.copyOf(found, count);
    picked = count == 0 ? Range.ALL : new Range(span.getMin(), span.getMax());
    times = blank(ranks.length);
    amplitudes = blank(ranks.length);
    cutShort = new boolean[ranks.length];
    points = new double[2 * ranks.length];
    located = new boolean[ranks.length];
    values =
        calculation.volumes().stream().map(volume -> blank(ranks.length)).toArray(float[][]::new);
    onStandIns = new boolean[values.length][ranks.length];
  }

  /** What one thread needs in order to fill picks. */
  public HorizonSampler newSampler() {
    return new HorizonSampler(
        calculation.prepared(),
        calculation.instances(),
        snap.stackIn(calculation.survey()),
        snap,
        extraction);
  }

  /** Computes one pick. */
  public void fill(int pick, HorizonSampler sampler) {
    sampler.sample(position(pick), surface).ifPresent(reading -> set(pick, reading));
  }

  void set(int pick, HorizonSampler.Reading reading) {
    times[pick] = reading.time();
    amplitudes[pick] = reading.amplitude();
    cutShort[pick] = reading.isCutShort();
    for (int v = 0; v < values.length; v++) {
      values[v][pick] = reading.outputs()[v];
      onStandIns[v][pick] = reading.onStandIns().get(v);
    }
  }

  /** Keeps the coordinates of a pick, which saves reading its header again. */
  void locate(int pick, Optional<MapPoint> point) {
    points[2 * pick] = point.isPresent() ? point.get().x() : Double.NaN;
    points[2 * pick + 1] = point.isPresent() ? point.get().y() : Double.NaN;
    located[pick] = true;
  }

  /** The number in the master stack's file of a pick's trace. */
  int trace(int pick) {
    return master().index().traceAt(ranks[pick]);
  }

  public Calculation calculation() {
    return calculation;
  }

  public Surface surface() {
    return surface;
  }

  public Snap snap() {
    return snap;
  }

  public Optional<Extraction> extraction() {
    return extraction;
  }

  /** How many samples the kernels compute, and count, for each pick. */
  public int samplesPerPick() {
    return newSampler().samplesPerPick();
  }

  /** The number of picks at which an output is undefined for want of only a part of its window. */
  public int cutShort() {
    return count(pick -> cutShort[pick]);
  }

  /** Whether the horizon has a pick at a position, within the selection. */
  public boolean hasPickAt(Position position) {
    Subvolume part = calculation.selection().part();
    return part.contains(position) && part.window().contains(surface.at(position));
  }

  /** The times of the picks, before any snapping. */
  public Range picked() {
    return picked;
  }

  /** The number of picks. */
  public int size() {
    return ranks.length;
  }

  public Position position(int pick) {
    return master().index().positionAt(ranks[pick]);
  }

  public Optional<MapPoint> coordinates(int pick) {
    if (!located[pick]) {
      return master().file().coordinates(trace(pick));
    }
    return Double.isNaN(points[2 * pick])
        ? Optional.empty()
        : Optional.of(new MapPoint(points[2 * pick], points[2 * pick + 1]));
  }

  /** The time of each pick after snapping, or NaN. The array is not a copy. */
  public float[] times() {
    return times;
  }

  /** An output at each pick. The array is not a copy. */
  public float[] values(AttributeInstance.Volume volume) {
    return values[calculation.volumes().indexOf(volume)];
  }

  /** The picks at which an output rests on stand-in stacks, anywhere in its window. */
  public IntPredicate onStandIns(AttributeInstance.Volume volume) {
    boolean[] marked = onStandIns[calculation.volumes().indexOf(volume)];
    return pick -> marked[pick];
  }

  /** The number of picks at which an output has a value that rests on stand-in stacks. */
  public int countOnStandIns(AttributeInstance.Volume volume) {
    float[] mapped = values(volume);
    return count(onStandIns(volume).and(pick -> Float.isFinite(mapped[pick])));
  }

  /** The number of picks at which an output is undefined. */
  public int undefined(AttributeInstance.Volume volume) {
    float[] mapped = values(volume);
    return count(pick -> !Float.isFinite(mapped[pick]));
  }

  /** The lines on which the horizon has picks, within those selected. */
  public synchronized Outline outline() {
    if (outline == null) {
      outline =
          Outline.of(
              master().index(),
              position ->
                  calculation.selection().part().contains(position)
                      && !Double.isNaN(surface.at(position)));
    }
    return outline;
  }

  public Snapping snapping() {
    return new Snapping(
        surface.name(),
        snap,
        false,
        size(),
        count(pick -> Float.isNaN(times[pick])),
        count(pick -> amplitudes[pick] > 0),
        snap.movesPicks() ? loopSkips() : Optional.empty());
  }

  private Optional<LoopSkips> loopSkips() {
    TraceIndex index = master().index();
    float[] byTrace = blank(master().file().traces());
    for (int pick = 0; pick < size(); pick++) {
      byTrace[trace(pick)] = times[pick];
    }
    return new LoopSkipSearch(calculation.prepared(), surface, snap, outline())
        .among(size(), this::position, at -> byTrace[index.find(at)]);
  }

  private StoredStack master() {
    return calculation.survey().master();
  }

  private int count(IntPredicate picks) {
    int count = 0;
    for (int pick = 0; pick < size(); pick++) {
      count += picks.test(pick) ? 1 : 0;
    }
    return count;
  }

  private static float[] blank(int length) {
    float[] blank = new float[length];
    Arrays.fill(blank, Float.NaN);
    return blank;
  }
}
