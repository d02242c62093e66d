package org.avoj.batch.demo;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.analysis.earth.Earth;
import org.avoj.analysis.earth.ModelledWell;
import org.avoj.analysis.earth.StackSynthesizer;
import org.avoj.analysis.model.TrueRatio;
import org.avoj.api.AngleStack;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.batch.engine.Listener;
import org.avoj.batch.engine.OutputFolder;
import org.avoj.formats.text.Column;
import org.avoj.formats.text.Table;
import org.avoj.signal.Range;
import org.avoj.survey.setting.Command;
import org.avoj.survey.volume.MapPoint;
import org.avoj.survey.volume.Outline;

/** Writes a modelled field as a user would get a real one, and scores a map of it. */
public final class DemoField {
  /** The wells' top at the reservoir. */
  public static final String TOP = "Reservoir";

  /** The file of both wells' tops. */
  public static final String TOPS = "tops.csv";

  /** Reversed in polarity and rotated. With angle they lose frequency and gain noise. */
  public static final List<Stack> STACKS =
      List.of(
          new Stack(
              AngleStack.pp("near.sgy", 12),
              new StackSynthesizer.Flaws(-21_000, 32, 24, 0.006, 999)),
          new Stack(
              AngleStack.pp("mid.sgy", 24),
              new StackSynthesizer.Flaws(-34_000, 28, 27, 0.007, 999)),
          new Stack(
              AngleStack.pp("far.sgy", 36),
              new StackSynthesizer.Flaws(-12_500, 24, 30, 0.008, 270)));

  /** A dry hole on the flank, for the tie. Both wells lie on the inline through the crest. */
  public static final Well TIED = new Well("Flank-1", new MapPoint(1141, 371), 0, 0);

  /** A well into the gas, beyond the fault. */
  public static final Well BLIND = new Well("Blind-2", new MapPoint(-1141, -371), 27, 72);

  private static final Earth EARTH = new Earth(7);
  private static final Sampling SAMPLING = new Sampling(1700, 4, 176);
  private static final Outline OUTLINE =
      new Outline(new Sampling(1000, 1, 61), new Sampling(2000, 1, 81));
  private static final MapPoint MIDDLE = new MapPoint(452_000, 6_738_000);
  private static final double BIN_METRES = 37.5;
  private static final double ROTATION = Math.toRadians(18);
  private static final double DRILLED_MS = 2260;

  /** A stack, whose name is its file's. */
  public record Stack(AngleStack angles, StackSynthesizer.Flaws flaws) {}

  /**
   * A well's plan.
   *
   * @param head in metres from the middle of the field
   * @param slant in degrees from the vertical, towards the azimuth
   */
  public record Well(String name, MapPoint head, double slant, double azimuth) {
    public String log() {
      return file(".las");
    }

    public String checkshots() {
      return file("-shots.txt");
    }

    public String deviation() {
      return file(".dev");
    }

    /** The measured depths of the reservoir, in m. */
    public Range reservoir() {
      ModelledWell hole = drill();
      return new Range(hole.top(EARTH).md(), hole.base(EARTH).md());
    }

    private String file(String ending) {
      return name.toLowerCase(Locale.ROOT) + ending;
    }

    private ModelledWell drill() {
      return ModelledWell.drill(EARTH, head, slant, azimuth, DRILLED_MS);
    }
  }

  /** The map's λ-ratio where a well enters the reservoir, and that of the rocks there. */
  public record Reading(String well, double mapped, double truth) {
    public double relativeError() {
      return Math.abs(mapped / truth - 1);
    }
  }

  /**
   * A map of λ-ratio against the model.
   *
   * @param gasFound the share of the bins with gas that the map puts above the threshold
   * @param falseAlarms the same share of the bins with brine
   */
  public record Score(Reading tied, Reading blind, double gasFound, double falseAlarms) {
    /** The λ-ratio above which a bin counts as gas. */
    public static final double THRESHOLD = 2;
  }

  /**
   * A map of the probability of gas against the model.
   *
   * @param onGas its mean over the bins with gas, where it is defined
   * @param onBrine its mean over the bins with brine, where it is defined
   * @param gasFound the share of the bins with gas where it is over a half
   * @param falseAlarms the share of the bins with brine where it is over a half
   * @param undefined the share of all bins that have no value
   */
  public record Probabilities(
      double onGas, double onBrine, double gasFound, double falseAlarms, double undefined) {}

  private DemoField() {}

  /** Whether a folder holds an earlier field, which may be replaced without asking. */
  public static boolean isIn(Path folder) {
    return Stream.of(TIED, BLIND).allMatch(well -> Files.exists(folder.resolve(well.log())));
  }

  /** Writes the stacks and the wells' files. */
  public static void write(Path folder, boolean overwrite, Listener listener) {
    List<String> names =
        Stream.of(
                STACKS.stream().map(stack -> stack.angles.name()),
                Stream.of(TIED, BLIND)
                    .flatMap(w -> Stream.of(w.log(), w.checkshots(), w.deviation())),
                Stream.of(TOPS))
            .flatMap(some -> some)
            .toList();
    try (OutputFolder output = OutputFolder.open(folder, names, List.of(), overwrite, listener)) {
      IntStream.range(0, STACKS.size()).parallel().forEach(s -> write(STACKS.get(s), s, output));
      output.write(TOPS, "Well,Top,MD (m)\n");
      for (Well well : List.of(TIED, BLIND)) {
        WellTexts texts = new WellTexts(well.name, well.drill(), onMap(well.head));
        output.write(well.log(), texts.las());
        output.write(well.checkshots(), texts.checkshots());
        output.write(well.deviation(), texts.deviation());
        output.write(TOPS, texts.tops(EARTH));
      }
      output.commit();
    }
  }

  private static void write(Stack stack, long seed, OutputFolder output) {
    StackSynthesizer recorder =
        new StackSynthesizer(EARTH, stack.angles, stack.flaws, SAMPLING, seed);
    new ModelledVolume(OUTLINE, SAMPLING, at -> onMap(place(at)))
        .write(
            output.draft(stack.angles.name()),
            Command.DEMO.onCommandLine()
                + ": a modelled gas field, PP at "
                + stack.angles.angleText()
                + "°",
            at -> recorder.trace(place(at)));
  }

  /** Reads the table of a map of λ-ratio. */
  public static Score score(Path table) {
    Map<Position, Double> map = read(table);
    return new Score(
        reading(TIED, map),
        reading(BLIND, map),
        shareAbove(Score.THRESHOLD, map, true),
        shareAbove(Score.THRESHOLD, map, false));
  }

  /** Reads the table of a map of the probability of gas. */
  public static Probabilities probabilities(Path table) {
    Map<Position, Double> map = read(table);
    map.values().removeIf(value -> value.isNaN());
    Map<Boolean, Double> means =
        map.entrySet().stream()
            .collect(
                Collectors.groupingBy(
                    bin -> hasGas(bin.getKey()), Collectors.averagingDouble(Map.Entry::getValue)));
    return new Probabilities(
        means.getOrDefault(true, Double.NaN),
        means.getOrDefault(false, Double.NaN),
        shareAbove(0.5, map, true),
        shareAbove(0.5, map, false),
        1 - (double) map.size() / bins().count());
  }

  /** Among the bins with gas, or those without. A bin that is not in the map counts as below. */
  private static double shareAbove(double threshold, Map<Position, Double> map, boolean withGas) {
    return bins()
        .filter(at -> hasGas(at) == withGas)
        .collect(Collectors.averagingInt(at -> map.getOrDefault(at, 0.0) > threshold ? 1 : 0));
  }

  private static Map<Position, Double> read(Path table) {
    List<Column> columns = Table.read(table).numeric();
    double[] values = columns.get(columns.size() - 1).values();
    Map<Position, Double> map = new HashMap<>();
    for (int row = 0; row < values.length; row++) {
      map.put(
          new Position((int) columns.get(0).values()[row], (int) columns.get(1).values()[row]),
          values[row]);
    }
    return map;
  }

  private static boolean hasGas(Position at) {
    return EARTH.gasColumn(place(at)) > 0;
  }

  private static Reading reading(Well well, Map<Position, Double> map) {
    MapPoint entry = well.drill().top(EARTH).place();
    Position bin =
        bins().min(Comparator.comparingDouble(at -> place(at).distanceTo(entry))).orElseThrow();
    return new Reading(
        well.name,
        map.getOrDefault(bin, Double.NaN),
        TrueRatio.LAMBDA.of(EARTH.topReflector(entry)));
  }

  private static Stream<Position> bins() {
    int crosslines = OUTLINE.crosslines().count();
    return IntStream.range(0, OUTLINE.inlines().count() * crosslines)
        .mapToObj(k -> OUTLINE.at(k / crosslines, k % crosslines));
  }

  /** Where a bin lies, in metres from the middle of the field. */
  private static MapPoint place(Position at) {
    double along = fromMiddle(OUTLINE.crosslines(), at.crossline());
    double across = fromMiddle(OUTLINE.inlines(), at.inline());
    return new MapPoint(
        along * Math.cos(ROTATION) - across * Math.sin(ROTATION),
        along * Math.sin(ROTATION) + across * Math.cos(ROTATION));
  }

  private static double fromMiddle(Sampling lines, int line) {
    return BIN_METRES * (line - (lines.start() + lines.end()) / 2);
  }

  private static MapPoint onMap(MapPoint place) {
    return new MapPoint(MIDDLE.x() + place.x(), MIDDLE.y() + place.y());
  }
}
