package org.avoj.report.run;

import static org.avoj.api.internal.Words.rounded;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.analysis.attribute.AttributeInstance;
import org.avoj.analysis.map.BinGrid;
import org.avoj.analysis.map.HorizonMap;
import org.avoj.analysis.map.WellCrossing;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.report.plot.Axis;
import org.avoj.report.plot.Canvas;
import org.avoj.report.plot.ColourScale;
import org.avoj.report.plot.Contour;
import org.avoj.report.plot.Plot;
import org.avoj.report.plot.Raster;
import org.avoj.report.plot.RasterMask;
import org.avoj.signal.Subsample;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.volume.MapPoint;
import org.avoj.survey.volume.Outline;
import org.avoj.survey.well.WellInTime;

/** Draws values along a horizon: in X and Y if the survey allows, or by lines, or as a profile. */
public final class MapPlots {
  /** The most bins that are drawn along each side, unless fewer are asked for. */
  public static final int MAX_CELLS = 500;

  private static final MapPoint PEN_UP = new MapPoint(Double.NaN, Double.NaN);

  private final HorizonMap map;
  private final ColourRanges ranges;
  private final Survey survey;
  private final Outline outline;
  private final boolean hasCoordinates;
  private final BinGrid grid;
  private final List<Contour> contours;

  /** By contour, its segments on the plots. */
  private final List<List<MapPoint>> contourPaths;

  /** By crossline and inline, the pick that each drawn bin shows; -1 for none. */
  private final int[][] picksInBins;

  /** Prepares the plots of a filled map. */
  public MapPlots(HorizonMap map, ColourRanges ranges) {
    this(map, ranges, MAX_CELLS);
  }

  /**
   * Prepares the plots of a map that is filled on the nodes of a grid with at most so many lines
   * each way.
   */
  public MapPlots(HorizonMap map, ColourRanges ranges, int cells) {
    this.map = map;
    this.ranges = ranges;
    survey = map.calculation().survey();
    outline = map.outline();
    Optional<BinGrid> placed = BinGrid.of(survey.master(), outline);
    hasCoordinates = placed.isPresent();
    grid = placed.orElse(BinGrid.byLines(outline)).thinned(cells);
    picksInBins = picksInBins(map, grid.lines());
    contours = Contour.of(raster(pick -> map.times()[pick]));
    contourPaths = contours.stream().map(this::path).toList();
  }

  private static int[][] picksInBins(HorizonMap map, Outline bins) {
    int[][] picks = new int[bins.crosslines().count()][bins.inlines().count()];
    Stream.of(picks).forEach(column -> Arrays.fill(column, -1));
    // Backwards, so that a thinned bin keeps the pick that lies on its node.
    for (int pick = map.size() - 1; pick >= 0; pick--) {
      Position at = map.position(pick);
      picks[binOf(at.crossline(), bins.crosslines())][binOf(at.inline(), bins.inlines())] = pick;
    }
    return picks;
  }

  private static int binOf(int line, Sampling bins) {
    return (int) (bins.indexOf(line) + 1e-9);
  }

  /** The map of an output. */
  public Plot of(AttributeInstance.Volume volume) {
    return plot(
        MapWording.title(map, volume),
        map.values(volume),
        map.onStandIns(volume),
        raster -> ranges.scale(volume, raster));
  }

  /** The map of the horizon itself. */
  public Plot structure() {
    return plot(
        survey.verticalLabel(),
        map.times(),
        pick -> false,
        raster -> ColourScale.ramp(raster.quantile(0, z -> z), raster.quantile(1, z -> z)));
  }

  /** The map of any value at each pick. */
  public Plot of(String shown, float[] values, Function<Raster, ColourScale> colours) {
    return plot(shown, values, pick -> false, colours);
  }

  /** Lights up some picks on the plot of some values. */
  public void light(Plot plot, String name, float[] values, IntPredicate isLit) {
    if (isProfile()) {
      int[] lit = IntStream.range(0, map.size()).filter(isLit).toArray();
      plot.dots(
          name,
          IntStream.of(lit).mapToDouble(pick -> map.position(pick).crossline()).toArray(),
          IntStream.of(lit).mapToDouble(pick -> values[pick]).toArray(),
          Plot.LIT,
          3);
    } else {
      plot.light(name, cells(isLit));
    }
  }

  /** The bins that are drawn, and where they lie on the plots. */
  public BinGrid grid() {
    return grid;
  }

  /** What is drawn over the colours, in sentences that each follow a space. */
  String key() {
    return (contours.isEmpty() ? "" : " Contours are in " + survey.unit() + ".")
        + (wells().isEmpty() || isProfile()
            ? ""
            : " A well's dot is where its path meets the horizon.");
  }

  /** Whether the plots are curves along a single line. */
  public boolean isProfile() {
    return outline.inlines().count() == 1;
  }

  private List<WellInTime> wells() {
    return map.calculation().prepared().scales().control().shown();
  }

  private Plot plot(
      String shown,
      float[] values,
      IntPredicate onStandIns,
      Function<Raster, ColourScale> colours) {
    String title = shown + ", " + map.surface().name();
    if (isProfile()) {
      return profile(title, values, onStandIns);
    }
    Raster raster = raster(pick -> values[pick]);
    Plot plot =
        hasCoordinates
            ? Plot.map(
                title,
                raster,
                colours.apply(raster),
                grid.lattice(),
                survey.master().file().lengthUnit().map(Unit::toString).orElse(""))
            : new Plot(
                    title,
                    Axis.around(survey.numbering().crosslineName(), raster.across()),
                    Axis.around("Inline", raster.down()))
                .raster(raster, colours.apply(raster));
    plot.hatch(Captions.STAND_INS, cells(onStandIns));
    for (int c = 0; c < contours.size(); c++) {
      addContour(plot, contours.get(c), contourPaths.get(c));
    }
    wells().forEach(well -> addWell(plot, well));
    return plot;
  }

  private RasterMask cells(IntPredicate picks) {
    return (x, y) -> picksInBins[x][y] >= 0 && picks.test(picksInBins[x][y]);
  }

  /** A value for each bin that is drawn, by crossline and inline. */
  public Raster raster(IntToDoubleFunction atPick) {
    Raster raster = new Raster(grid.lines().crosslines(), grid.lines().inlines());
    for (int x = 0; x < picksInBins.length; x++) {
      fill(raster.column(x), picksInBins[x], atPick);
    }
    return raster;
  }

  private static void fill(float[] column, int[] picks, IntToDoubleFunction atPick) {
    for (int y = 0; y < picks.length; y++) {
      if (picks[y] >= 0) {
        column[y] = (float) atPick.applyAsDouble(picks[y]);
      }
    }
  }

  private List<MapPoint> path(Contour contour) {
    List<MapPoint> path = new ArrayList<>();
    contour
        .segments()
        .forEach(
            segment ->
                Collections.addAll(path, placed(segment.from()), placed(segment.to()), PEN_UP));
    return path;
  }

  private void addContour(Plot plot, Contour contour, List<MapPoint> path) {
    plot.curve(path, new Canvas.Pen(Plot.INK, 0.8, false))
        .label(
            rounded(contour.level(), 9),
            placed(contour.segments().get(contour.segments().size() / 2).from()));
  }

  private MapPoint placed(MapPoint lines) {
    return grid.at(lines.x(), lines.y());
  }

  /** Where the hole itself is, if that is known: the centres of its bins would make a staircase. */
  private MapPoint placed(WellInTime.Waypoint waypoint) {
    return waypoint.point().filter(any -> hasCoordinates).orElse(grid.at(waypoint.position()));
  }

  /** The point of the drawn path at the time of a crossing. */
  private MapPoint placed(WellInTime well, WellCrossing crossing) {
    double time = map.surface().at(crossing.position());
    WellInTime.Waypoint above = well.path().get(0);
    for (WellInTime.Waypoint below : well.path()) {
      if (above.time() <= time && time < below.time()) {
        double share = (time - above.time()) / (below.time() - above.time());
        MapPoint from = placed(above);
        MapPoint to = placed(below);
        return new MapPoint(
            from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
      }
      above = below.time() <= time ? below : above;
    }
    return placed(above);
  }

  private void addWell(Plot plot, WellInTime well) {
    List<MapPoint> path = well.path().stream().map(this::placed).toList();
    plot.curve(path, new Canvas.Pen(Plot.PAPER, 4, false))
        .curve(path, new Canvas.Pen(Plot.INK, 2, false));
    crossing(well)
        .ifPresentOrElse(
            crossing ->
                plot.spot(
                    well.name() + (crossing.reached() ? "" : " (logs end above)"),
                    placed(well, crossing)),
            () -> plot.spot(well.name() + " (no pick)", path.get(path.size() - 1)));
  }

  private Optional<WellCrossing> crossing(WellInTime well) {
    return WellCrossing.of(well.path(), well.reach().to(), map.surface()::at);
  }

  private Plot profile(String title, float[] values, IntPredicate onStandIns) {
    int[] picks = Subsample.over(map.size(), 4 * MAX_CELLS);
    double[] along =
        IntStream.of(picks).mapToDouble(pick -> map.position(pick).crossline()).toArray();
    double[] profile = IntStream.of(picks).mapToDouble(pick -> values[pick]).toArray();
    Plot plot =
        new Plot(
                title,
                Axis.around(survey.numbering().crosslineName(), outline.crosslines()),
                Axis.covering("", profile))
            .curve("", along, profile, Canvas.Pen.solid(Plot.series(0)));
    if (IntStream.of(picks).anyMatch(onStandIns)) {
      plot.curve(
          Captions.STAND_INS,
          along,
          IntStream.of(picks)
              .mapToDouble(pick -> onStandIns.test(pick) ? values[pick] : Double.NaN)
              .toArray(),
          Canvas.Pen.solid(Plot.series(1)));
    }
    for (WellInTime well : wells()) {
      crossing(well)
          .map(WellCrossing::position)
          .filter(position -> position.inline() == outline.at(0, 0).inline())
          .ifPresent(
              position ->
                  plot.mark(well.name(), position.crossline(), Canvas.Pen.dashed(Plot.INK)));
    }
    return plot;
  }
}
