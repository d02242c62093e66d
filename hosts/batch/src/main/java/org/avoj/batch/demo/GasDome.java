package org.avoj.batch.demo;

import static java.util.stream.Collectors.joining;
import static org.avoj.api.internal.Words.rounded;

import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import org.avoj.analysis.model.Synthetic;
import org.avoj.api.AngleStack;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.physics.Reflector;
import org.avoj.physics.Ricker;
import org.avoj.physics.Rock;
import org.avoj.survey.rock.RockSet;
import org.avoj.survey.setting.Command;
import org.avoj.survey.volume.MapPoint;
import org.avoj.survey.volume.Outline;

/**
 * A dome of sand under shale, with gas above a flat contact. The rocks are set 1 of Castagna and
 * others, from table 2.1 of Grosfeld (2007), in km/s and g/cm³.
 */
final class GasDome {
  private static final RockSet ROCKS =
      new RockSet(
          new Rock(3.04, 1.74, 2.05), new Rock(3.28, 1.68, 2.19), new Rock(3.27, 1.65, 2.20));

  static final Sampling SAMPLING = new Sampling(960, 2, 151);
  static final Outline OUTLINE = new Outline(new Sampling(100, 1, 61), new Sampling(200, 1, 81));
  static final Position CREST = OUTLINE.at(30, 40);
  static final Position FLANK = OUTLINE.at(30, 0);

  private static final double CONTACT_MS = 1070;
  private static final double SAND_MS = 120;
  private static final double NOISE = 0.0025;
  private static final double BIN_METRES = 25;
  private static final Ricker WAVELET = new Ricker(30);

  private GasDome() {}

  /** The time of the top of the sand. */
  static double top(Position position) {
    double radius =
        Math.hypot(
            (position.inline() - CREST.inline()) / 19.0,
            (position.crossline() - CREST.crossline()) / 25.0);
    return 1110 - 110 * Math.exp(-radius * radius);
  }

  static Reflector topReflector(Position position) {
    return top(position) < CONTACT_MS ? ROCKS.gasTop() : ROCKS.brineTop();
  }

  /** The top of the sand as a horizon file. */
  static String topAsText() {
    int crosslines = OUTLINE.crosslines().count();
    return IntStream.range(0, OUTLINE.inlines().count() * crosslines)
        .mapToObj(k -> OUTLINE.at(k / crosslines, k % crosslines))
        .map(at -> at.inline() + " " + at.crossline() + " " + rounded(top(at), 6) + "\n")
        .collect(joining("", "# Inline Crossline Z\n", ""));
  }

  /** Models one stack into a new file. */
  static void write(AngleStack stack, Path file, long seed) {
    Random random = new Random(seed);
    new ModelledVolume(OUTLINE, SAMPLING, GasDome::coordinates)
        .write(
            file,
            Command.DEMO.onCommandLine()
                + ": a modelled gas dome, "
                + stack.mode()
                + " at "
                + stack.angleText()
                + "°",
            at -> trace(stack, at, random));
  }

  private static MapPoint coordinates(Position at) {
    return new MapPoint(
        500_000 + BIN_METRES * OUTLINE.crosslines().indexOf(at.crossline()),
        7_000_000 + BIN_METRES * OUTLINE.inlines().indexOf(at.inline()));
  }

  private static float[] trace(AngleStack stack, Position position, Random random) {
    float[] trace = new float[SAMPLING.count()];
    for (int i = 0; i < trace.length; i++) {
      trace[i] = (float) (NOISE * random.nextGaussian());
    }
    double top = top(position);
    reflect(stack, topReflector(position), top, trace);
    if (top < CONTACT_MS) {
      reflect(stack, ROCKS.fluidContact(), CONTACT_MS, trace);
    }
    reflect(stack, ROCKS.base(), top + SAND_MS, trace);
    return trace;
  }

  private static void reflect(AngleStack stack, Reflector reflector, double time, float[] trace) {
    double coefficient = Synthetic.coefficient(stack, reflector);
    int centre = (int) SAMPLING.indexOf(time);
    for (int i = Math.max(0, centre - 25); i < Math.min(trace.length, centre + 26); i++) {
      trace[i] += (float) (coefficient * WAVELET.at(SAMPLING.at(i) - time));
    }
  }
}
