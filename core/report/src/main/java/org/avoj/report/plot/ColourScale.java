package org.avoj.report.plot;

import static org.avoj.api.internal.Words.plain;
import static org.avoj.api.internal.Words.rounded;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.avoj.api.Output;
import org.avoj.api.Quantity;
import org.avoj.api.Sampling;
import org.avoj.signal.Range;

/** Maps values to colours. Undefined values are grey, and so are ratios that are not positive. */
public final class ColourScale {
  /** Odd, so that one is neutral. With grey and {@link #CLEAR} they fit in a byte. */
  private static final int LEVELS = 253;

  /** The level of a pixel that shows what lies behind it. */
  static final int CLEAR = LEVELS + 1;

  private static final int TABLE_SIZE = 1 << 14;

  /** Ratios beyond about 50 are clipped, so that the table still resolves their reciprocals. */
  private static final double MAX_LOG_REACH = 4;

  private static final int UNDEFINED = 0xb4b8bd;

  /** Strong reflectors are rare, and are what one looks for, so little is clipped. */
  private static final double UNCLIPPED = 0.998;

  /** The share clipped at either end of a scale that has no neutral value. */
  private static final double CLIPPED_LAYERS = 0.005;

  /** The share clipped at either end of the scale of a map, all of which lies on a reflector. */
  private static final double CLIPPED_MAP = 0.01;

  /** How far from the neutral colour, at most, a range begins that leaves the neutral value out. */
  private static final double PALEST = 0.15;

  private static final double[] ROUND_RATIOS = {1.1, 1.25, 1.5, 2, 3, 5, 10, 20, 50};

  // Ramps that people with red-green blindness can read.
  private static final int[] DIVERGING = {
    0x0b3a75, 0x2f79b5, 0x9ac8e0, 0xfbfbf9, 0xf5b08c, 0xcb4a3c, 0x7a0c20
  };
  private static final int[] SEQUENTIAL = {0xfffde9, 0xc9e8b4, 0x5cbcc2, 0x2470b0, 0x0c1f5c};
  private static final int[] SEISMIC = {0x6b3408, 0xcf9550, 0xfcfbf7, 0x6f8fa8, 0x101c30};

  /**
   * Colours that end as they begin. The cycle goes round a lightness cycle as well as the hues,
   * avoiding grey.
   */
  private static final int[] CYCLIC = {
    0x3b1a63, 0x2f5fb5, 0x3fb0d0, 0xa8e0b8, 0xf5ec7a, 0xf2a93b, 0xd9562f, 0x962363, 0x3b1a63
  };

  private static final int[] CLASSES = {
    0xf7f7f5, 0x2f79b5, 0x56b490, 0xcb4a3c, 0xe9a820, 0x8a5fb0, 0x6b3408, 0x101318
  };

  private final double min;
  private final double max;
  private final List<String> classes;
  private final int[] ramp;
  private final boolean logarithmic;

  private ColourScale(double min, double max, int[] ramp, List<String> classes) {
    this(min, max, ramp, classes, false);
  }

  /** On a logarithmic scale the limits are logarithms. */
  private ColourScale(
      double min, double max, int[] ramp, List<String> classes, boolean logarithmic) {
    this.logarithmic = logarithmic;
    this.min = min;
    this.max = max;
    this.ramp = ramp;
    this.classes = classes;
  }

  /** The scale that an output asks for, stretched to some of its values. */
  public static ColourScale of(Output output, Raster values) {
    if (output.isOrientation()) {
      return new ColourScale(0, 180, CYCLIC, List.of());
    }
    if (isProbability(output)) {
      return ramp(0, 1);
    }
    if (!output.hasNeutral() && output.palette() == Output.Palette.SEQUENTIAL) {
      return ramp(
          values.quantile(CLIPPED_LAYERS, value -> value),
          values.quantile(1 - CLIPPED_LAYERS, value -> value));
    }
    double neutral = output.neutral();
    double reach =
        reach(
            values,
            output.palette() == Output.Palette.RATIO
                ? value -> value > 0 ? Math.log(value) : 0
                : value -> value - neutral);
    return switch (output.palette()) {
      case RATIO ->
          new ColourScale(
              -Math.min(MAX_LOG_REACH, reach),
              Math.min(MAX_LOG_REACH, reach),
              DIVERGING,
              List.of(),
              true);
      case DIVERGING -> new ColourScale(neutral - reach, neutral + reach, DIVERGING, List.of());
      case SEQUENTIAL -> new ColourScale(neutral, neutral + reach, SEQUENTIAL, List.of());
      case CLASSES ->
          new ColourScale(-0.5, output.classes().size() - 0.5, CLASSES, output.classes());
    };
  }

  /** The scale of a map, which its values fill unless they are probabilities. */
  public static ColourScale filledBy(Output output, Raster values) {
    if (isProbability(output)) {
      return of(output, values);
    }
    boolean ratio = output.palette() == Output.Palette.RATIO;
    double widest = Math.exp(MAX_LOG_REACH);
    DoubleUnaryOperator shown =
        value ->
            !ratio ? value : value > 0 ? Math.max(1 / widest, Math.min(widest, value)) : Double.NaN;
    Range range =
        new Range(values.quantile(CLIPPED_MAP, shown), values.quantile(1 - CLIPPED_MAP, shown));
    // Rounding errors are not to be stretched into a pattern.
    return range.length() > 1e-4 * Math.abs(range.to()) && canSpan(output, range)
        ? over(output, range)
        : of(output, values);
  }

  /**
   * Classes and orientations have no range, and that of a ratio is positive and spans a factor of
   * at most 3000.
   */
  public static boolean canSpan(Output output, Range range) {
    return switch (output.palette()) {
      case CLASSES -> false;
      case RATIO -> range.from() > 0 && range.to() <= 3000 * range.from();
      case DIVERGING, SEQUENTIAL -> !output.isOrientation();
    };
  }

  /**
   * A scale over a range. Only the neutral value is white, and equal departures from it are equally
   * strong.
   */
  public static ColourScale over(Output output, Range range) {
    if (output.palette() == Output.Palette.SEQUENTIAL) {
      return ramp(range.from(), range.to());
    }
    boolean ratio = output.palette() == Output.Palette.RATIO;
    double min = ratio ? Math.log(range.from()) : range.from();
    double max = ratio ? Math.log(range.to()) : range.to();
    double neutral = ratio ? 0 : output.neutral();
    double reach = Math.max(max - neutral, neutral - min);
    Axis part =
        new Axis(
            "",
            Math.min(PALEST, (min - neutral) / reach),
            Math.max(-PALEST, (max - neutral) / reach));
    ColourScale whole = new ColourScale(-1, 1, DIVERGING, List.of());
    int[] ramp =
        IntStream.rangeClosed(0, LEVELS)
            .map(level -> whole.colourOf(part.value((double) level / LEVELS)))
            .toArray();
    return new ColourScale(min, max, ramp, List.of(), ratio);
  }

  /** Slate peaks and brown troughs: unlike any attribute, and never the grey of undefined. */
  public static ColourScale seismic(Raster values) {
    double reach = reach(values, value -> value);
    return new ColourScale(-reach, reach, SEISMIC, List.of());
  }

  /** One ramp over a range. */
  public static ColourScale ramp(double min, double max) {
    Axis range = new Axis("", min, max);
    return new ColourScale(range.from(), range.to(), SEQUENTIAL, List.of());
  }

  /** Stretched to its values, a faint chance would look like a sure one. */
  private static boolean isProbability(Output output) {
    return output.quantity().filter(Quantity.FLUID_PROBABILITY::equals).isPresent();
  }

  private static double reach(Raster values, DoubleUnaryOperator fromNeutral) {
    DoubleUnaryOperator departure = fromNeutral.andThen(Math::abs);
    double usual = values.quantile(UNCLIPPED, departure);
    double reach = usual > 0 ? usual : values.quantile(1, departure);
    return reach > 0 ? reach : 0.01;
  }

  /** Labels for the bar, each with its place from 0 at the bottom to 1 at the top. */
  Map<String, Double> ticks(int most) {
    Axis axis = new Axis("", min, max);
    Map<String, Double> ticks = new LinkedHashMap<>();
    if (!classes.isEmpty()) {
      IntStream.range(0, classes.size()).forEach(c -> ticks.put(classes.get(c), axis.fraction(c)));
    } else if (Arrays.equals(ramp, CYCLIC)) {
      IntStream.rangeClosed(0, 4).forEach(k -> ticks.put(45 * k + "°", k / 4.0));
    } else if (logarithmic && max - min > (min * max < 0 ? 0.8 : 1.6)) {
      double last = 0;
      ticks.put("1", axis.fraction(0));
      for (double ratio : ROUND_RATIOS) {
        if (Math.log(ratio) - last >= (max - min) / (most + 2)) {
          last = Math.log(ratio);
          ticks.put(plain(ratio), axis.fraction(last));
          ticks.put(rounded(1 / ratio, 2), axis.fraction(-last));
        }
      }
      ticks.values().removeIf(place -> Math.abs(place - 0.5) > 0.5 + 1e-9);
    } else {
      DoubleStream.of(new Axis("", valueAt(0), valueAt(1)).ticks(most))
          .forEach(
              tick ->
                  ticks.put(rounded(tick, 9), axis.fraction(logarithmic ? Math.log(tick) : tick)));
    }
    return ticks;
  }

  private double valueAt(double fraction) {
    double position = min + fraction * (max - min);
    return logarithmic ? Math.exp(position) : position;
  }

  List<String> classes() {
    return classes;
  }

  /** One pixel for each cell, with the first row at the top unless {@code upward}. */
  BufferedImage paint(Raster raster, boolean upward) {
    int width = raster.across().count();
    int height = raster.down().count();
    int[] colours =
        IntStream.rangeClosed(0, CLEAR)
            .map(level -> level >= LEVELS ? UNDEFINED : colour((level + 0.5) / LEVELS))
            .toArray();
    BufferedImage image =
        new BufferedImage(
            width,
            height,
            BufferedImage.TYPE_BYTE_INDEXED,
            new IndexColorModel(8, colours.length, colours, 0, false, CLEAR, DataBuffer.TYPE_BYTE));
    byte[] pixels = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
    // A table saves a logarithm for each pixel.
    double least = valueAt(0);
    double perEntry = TABLE_SIZE / (valueAt(1) - least);
    byte[] levels = levelTable(least, perEntry);
    byte[] painted = new byte[height];
    for (int x = 0; x < width; x++) {
      lookUp(raster.column(x), least, perEntry, levels, painted);
      scatter(painted, pixels, upward ? (height - 1) * width + x : x, upward ? -width : width);
    }
    return image;
  }

  /** The level of each of some evenly spaced values. */
  private byte[] levelTable(double least, double perEntry) {
    byte[] levels = new byte[TABLE_SIZE];
    int from = 0;
    for (int level = 0; level < LEVELS; level++) {
      double end = Math.ceil((valueAt((level + 1.0) / LEVELS) - least) * perEntry - 0.5);
      int to = level == LEVELS - 1 ? TABLE_SIZE : (int) Math.max(from, Math.min(TABLE_SIZE, end));
      Arrays.fill(levels, from, to, (byte) level);
      from = to;
    }
    return levels;
  }

  private void lookUp(
      float[] column, double least, double perEntry, byte[] levels, byte[] painted) {
    float bound = logarithmic ? Float.MIN_VALUE : Float.NEGATIVE_INFINITY;
    for (int y = 0; y < column.length; y++) {
      int entry = Math.max(0, Math.min(TABLE_SIZE - 1, (int) ((column[y] - least) * perEntry)));
      painted[y] = column[y] >= bound ? levels[entry] : (byte) LEVELS;
    }
  }

  private static void scatter(byte[] column, byte[] pixels, int first, int stride) {
    for (int y = 0; y < column.length; y++) {
      pixels[first + y * stride] = column[y];
    }
  }

  /** The colour of a defined value, as 0xRRGGBB. */
  int colourOf(double value) {
    double fraction = ((logarithmic ? Math.log(value) : value) - min) / (max - min);
    return colour(Math.max(0.5 / LEVELS, Math.min(1 - 0.5 / LEVELS, fraction)));
  }

  /** The picture of the colour bar. */
  BufferedImage bar() {
    Raster levels = new Raster(new Sampling(0, 1, 1), new Sampling(0, 1, LEVELS));
    for (int level = 0; level < LEVELS; level++) {
      levels.column(0)[level] = (float) valueAt((level + 0.5) / LEVELS);
    }
    return paint(levels, true);
  }

  private int colour(double fraction) {
    if (!classes.isEmpty()) {
      int label = (int) (fraction * classes.size());
      // Beyond the chosen colours, steps of the golden angle keep hues apart.
      return label < ramp.length
          ? ramp[label]
          : Color.HSBtoRGB(label * 0.618f, 0.45f, 0.95f) & 0xffffff;
    }
    double position = fraction * (ramp.length - 1);
    int below = (int) position;
    int rgb = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      int low = (ramp[below] >> shift) & 0xff;
      int high = (ramp[below + 1] >> shift) & 0xff;
      rgb |= (int) Math.round(low + (position - below) * (high - low)) << shift;
    }
    return rgb;
  }
}
