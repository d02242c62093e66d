package org.avoj.cli;

import static org.avoj.api.internal.Words.format;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.avoj.analysis.earth.Acquisition;
import org.avoj.analysis.earth.SyntheticSurvey;
import org.avoj.api.BadInputException;
import org.avoj.api.internal.Words;
import org.avoj.batch.model.SurveyModelling;
import org.avoj.physics.Cracks;
import org.avoj.physics.Ricker;
import org.avoj.report.model.SurveyText;
import org.avoj.signal.Range;
import org.avoj.survey.rock.LayerModel;
import org.avoj.survey.rock.TargetLayer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The form of {@code avoj model} that shoots a survey over flat layers. */
final class LayerOptions {
  private static final Pattern OFFSETS = Pattern.compile("(\\d{1,5})[-–](\\d{1,5}):(\\d{1,5})");
  private static final Pattern CDPS = Pattern.compile("(?:([1-9]\\d{0,3})[xX×])?([1-9]\\d{0,4})");
  private static final Range FREQUENCIES = new Range(5, 125);
  private static final int MAX_CDPS = 100_000;
  private static final List<Double> ALL_AROUND = List.of(0.0, 30.0, 60.0, 90.0, 120.0, 150.0);

  @Option(
      names = "--layers",
      paramLabel = "TABLE",
      description =
          "Write ray-traced PP and PS gathers into --out. Columns thickness, vp, vs and rho;"
              + " perhaps epsilon, delta, gamma, and strike with dn and dt or crack_density.")
  @Nullable Path table;

  @Option(
      names = "--offsets",
      paramLabel = "A-B:STEP",
      description = "With --layers: in metres, as in 100-3000:100.")
  private @Nullable String offsets;

  @Option(
      names = "--cdps",
      paramLabel = "N|NxM",
      description =
          "With --layers: so many gathers on a line, or inlines by crosslines. Default: 1.")
  private @Nullable String cdps;

  @Option(
      names = "--frequency",
      paramLabel = "HZ",
      description = "With --layers: the peak of the Ricker wavelet. Default: 30.")
  private @Nullable Double frequency;

  @Option(
      names = "--signal-to-noise",
      paramLabel = "RATIO",
      description =
          "With --layers: a reflection coefficient of 0.1 over the RMS of each trace's noise."
              + " Default: no noise.")
  private @Nullable Double signalToNoise;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "With --layers: chooses the noise. Default: 1.")
  private @Nullable Long seed;

  @Option(
      names = "--target",
      paramLabel = "LAYER",
      description =
          "With --layers: the name or row of the layer whose top is the horizon. Default: the first"
              + " that is fractured, or else the last above the half-space.")
  private @Nullable String target;

  /** Whether any of these options was given. */
  boolean isAsked() {
    return Stream.of(table, offsets, cdps, frequency, signalToNoise, seed, target)
        .anyMatch(Objects::nonNull);
  }

  /** Without azimuths, fractured layers are shot all around, and others along one line. */
  SurveyText shoot(
      SurveyModelling modelling, Cracks.Theory theory, List<Double> azimuths, @Nullable Path out) {
    if (table == null || offsets == null || out == null) {
      throw new BadInputException(
          "Gathers need --layers, --offsets and --out, as in --layers layers.csv --offsets"
              + " 100-3000:100 --out gathers.");
    }
    Matcher grid = CDPS.matcher(Objects.requireNonNullElse(cdps, "1"));
    int inlines =
        grid.matches() ? Integer.parseInt(Objects.requireNonNullElse(grid.group(1), "1")) : 0;
    if (inlines == 0 || inlines * Integer.parseInt(grid.group(2)) > MAX_CDPS) {
      throw new BadInputException(
          format(
              "--cdps takes a count such as 20, or a grid such as 5x8, of up to %,d in all, not"
                  + " '%s'.",
              MAX_CDPS, cdps));
    }
    LayerModel model = modelling.read(table, theory);
    List<Double> usual = model.isFractured() ? ALL_AROUND : List.of(90.0);
    Acquisition acquisition =
        new Acquisition(
            offsets(offsets),
            azimuths.isEmpty() ? usual : azimuths,
            inlines,
            Integer.parseInt(grid.group(2)));
    TargetLayer layer = target == null ? TargetLayer.of(model) : TargetLayer.named(model, target);
    return modelling.shoot(model, layer, acquisition, signal(), table, out);
  }

  private static List<Integer> offsets(String text) {
    Matcher form = OFFSETS.matcher(text.replace(" ", ""));
    if (form.matches()) {
      int first = Integer.parseInt(form.group(1));
      int last = Integer.parseInt(form.group(2));
      int step = Integer.parseInt(form.group(3));
      if (step > 0 && first <= last) {
        return Stream.iterate(first, offset -> offset <= last, offset -> offset + step).toList();
      }
    }
    throw new BadInputException(
        "--offsets takes the nearest, the farthest and a step, in whole metres, as in 100-3000:100,"
            + " not '"
            + text
            + "'.");
  }

  private SyntheticSurvey.Signal signal() {
    double peak = Objects.requireNonNullElse(frequency, 30.0);
    double ratio = Objects.requireNonNullElse(signalToNoise, Double.POSITIVE_INFINITY);
    if (!FREQUENCIES.contains(peak)) {
      throw new BadInputException(
          "--frequency must be in " + FREQUENCIES + " Hz, not " + Words.plain(peak) + ".");
    }
    if (!(ratio >= 0.01)) {
      throw new BadInputException(
          "--signal-to-noise must be 0.01 or more. For no noise, leave it out.");
    }
    return new SyntheticSurvey.Signal(
        new Ricker(peak), ratio, Objects.requireNonNullElse(seed, 1L));
  }
}
