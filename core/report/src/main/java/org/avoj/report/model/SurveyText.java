package org.avoj.report.model;

import static org.avoj.analysis.earth.SyntheticSurveyCode.MODELLED_CROSSING_EVENT;
import static org.avoj.analysis.earth.SyntheticSurveyCode.MODELLED_PS_RAYS_MISSING;
import static org.avoj.analysis.earth.SyntheticSurveyCode.MODELLED_RESIDUAL_MOVEOUT;
import static org.avoj.analysis.earth.SyntheticSurveyCode.MODELLED_TOO_FEW_AZIMUTHS;
import static org.avoj.analysis.earth.TracedReflector.USUAL_ANGLE;
import static org.avoj.api.internal.Words.counted;
import static org.avoj.api.internal.Words.format;
import static org.avoj.api.internal.Words.rounded;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.avoj.analysis.earth.Acquisition;
import org.avoj.analysis.earth.SyntheticSurvey;
import org.avoj.analysis.earth.TracedReflector;
import org.avoj.api.Catalog;
import org.avoj.api.Quantity;
import org.avoj.api.WaveMode;
import org.avoj.api.internal.Words;
import org.avoj.physics.NmoEllipse;
import org.avoj.report.Json;
import org.avoj.report.gather.StackText;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.rock.LayerModel;
import org.avoj.survey.setting.Command;
import org.avoj.survey.setting.GatherSetting;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.Message;
import org.avoj.survey.setting.ModelSetting;

/** What is said of a modelled survey, whose gathers are in two files of one folder. */
public record SurveyText(SyntheticSurvey survey, Path pp, Path ps) {
  public static final String VELOCITIES = "velocities.txt";
  public static final String VPVS = "vpvs.txt";
  public static final String HORIZON = "horizon.txt";

  /** Vp/Vs changes over twice this many ms, so that a reflector has the mean of its two rocks. */
  private static final double HALF_RAMP = 2;

  /** The truth about each reflector. */
  public Listing reflectors() {
    return Listing.of(
        "Reflectors, in m, ms and m/s",
        List.of(
            "Top of",
            "Depth",
            "PP time",
            "PS time",
            "R(0°)",
            "NMO velocity",
            "η",
            "Widest angle",
            "Moveout error"),
        survey.reflectors(),
        reflector ->
            List.of(
                reflector.name(),
                rounded(reflector.depth(), 6),
                format("%.1f", reflector.ppTime()),
                format("%.1f", reflector.psTime()),
                format("%.4f", reflector.normalIncidence()),
                velocity(reflector.ellipse()),
                format("%.3f", reflector.eta() + 1e-9),
                format("%.0f°", reflector.widestAngle()),
                format("%.1f", reflector.moveoutError())));
  }

  /** What each file holds. */
  public Listing files() {
    Acquisition acquisition = survey.acquisition();
    return new Listing(
        "Files",
        List.of(
            List.of("File", "Holds"),
            List.of(
                pp.toString(),
                format(
                    "%s of %s in %s, with %s",
                    counted(acquisition.cdps().size(), "PP gather"),
                    counted(acquisition.offsets().size(), "offset"),
                    counted(acquisition.azimuths().size(), "azimuth"),
                    noise())),
            List.of(ps.toString(), "The same for PS, on a radial receiver and in PS time"),
            List.of(pp.resolveSibling(VELOCITIES).toString(), "The true PP velocities"),
            List.of(pp.resolveSibling(VPVS).toString(), "The true Vp/Vs"),
            List.of(
                pp.resolveSibling(HORIZON).toString(),
                "The top of " + survey.target().name() + targetRule())));
  }

  private String targetRule() {
    return switch (survey.targetLayer().rule()) {
      case NAMED -> typed(", as %s asks", ModelSetting.TARGET);
      case FIRST_FRACTURED ->
          typed(", the first fractured layer; %s names another", ModelSetting.TARGET);
      case LAST_LAYER ->
          typed(", the last layer above the half-space; %s names another", ModelSetting.TARGET);
      case ONLY_REFLECTOR -> ", the only reflector";
    };
  }

  /** The interval Vp/Vs by PP time, as {@code --vpvs} reads it. */
  public String vpvsTable() {
    List<LayerModel.RockUnit> units = survey.model().units();
    StringBuilder table = new StringBuilder("# The true Vp/Vs of a model\ntime(ms) vpvs\n");
    double top = 0;
    for (int k = 0; k < units.size(); k++) {
      double base =
          k < survey.reflectors().size()
              ? survey.reflectors().get(k).ppTime()
              : survey.sampling(WaveMode.PS).end();
      double ramp = Math.min(HALF_RAMP, (base - top) / 4);
      for (double time : new double[] {k == 0 ? 0 : top + ramp, base - ramp}) {
        table.append(format("%.4f %.5f\n", time, units.get(k).vpvs()));
      }
      top = base;
    }
    return table.toString();
  }

  /** The commands that take the PP gathers to a map, and then the PS gathers. */
  public List<String> next(Catalog catalog) {
    boolean sectors = survey.revealsFractures();
    double reach = survey.target().widestAngle();
    long directions = Math.min(6, survey.acquisition().directions());
    return List.of(
        typed(
            "%s %s %s%s %s",
            Command.VELAN,
            word(pp),
            GatherSetting.ETA,
            sectors ? typed(" %s", GatherSetting.AZIMUTH) : "",
            JobKey.OUT.is(beside("picks.txt"))),
        stack(
            pp,
            angles(0, 10, Math.min(sectors ? 40 : 50, reach))
                + (sectors ? typed(" %s", GatherSetting.SECTORS.is(directions)) : ""),
            "stacks"),
        run(catalog, sectors ? Quantity.ANISOTROPIC_GRADIENT : Quantity.GRADIENT, ""),
        stack(ps, psAngles() + typed(" %s", JobKey.VPVS.is(beside(VPVS))), "ps-stacks"),
        run(catalog, Quantity.DENSITY_RATIO, "ps-"));
  }

  /** Three ranges up to just past arctan(Vp/Vs), where PS tells density, or as near as reached. */
  private String psAngles() {
    int target = survey.targetLayer().reflector();
    double vpvs =
        (survey.model().units().get(target).vpvs() + survey.model().below(target).vpvs()) / 2;
    double wanted = Math.toDegrees(Math.atan(vpvs)) + 3.5;
    int widest = (int) Math.max(18, Math.min(survey.widestPsAngle(), wanted));
    return angles(widest - 18, 6, widest);
  }

  private static String angles(int from, int width, double to) {
    int widest = (int) Math.max(from + width, to);
    return IntStream.range(0, (widest - from + width / 2 - 1) / width)
        .mapToObj(k -> (from + width * k) + "-" + Math.min(widest, from + width * (k + 1)))
        .collect(Collectors.joining(","));
  }

  private String stack(Path gathers, String angles, String out) {
    return typed(
        "%s %s %s %s %s %s",
        Command.STACK,
        word(gathers),
        GatherSetting.VELOCITY.is(beside(VELOCITIES)),
        GatherSetting.MOVEOUT.is("eta"),
        GatherSetting.ANGLES.is(angles),
        JobKey.OUT.is(beside(out)));
  }

  private String run(Catalog catalog, Quantity wanted, String prefix) {
    return typed(
        "%s %s %s %s %s %s",
        Command.RUN,
        word(pp.resolveSibling(prefix + "stacks").resolve(StackText.JOB)),
        JobKey.SCALE.is(1),
        JobKey.ATTRIBUTES.is(
            catalog.estimating(wanted).map(attribute -> attribute.descriptor().id()).orElse("ID")),
        JobKey.HORIZON.is(beside(HORIZON)),
        JobKey.OUT.is(beside(prefix + "results")));
  }

  /** Commands and settings as they are typed on the command line. */
  private static String typed(String pattern, Object... arguments) {
    return Message.of(pattern, arguments).toString();
  }

  /** Where the survey falls short. */
  public List<Finding> findings() {
    Findings findings = new Findings();
    if (survey.model().isFractured() && !survey.revealsFractures()) {
      findings.add(
          MODELLED_TOO_FEW_AZIMUTHS
              .warning(
                  "Fractures cannot be found from fewer than three azimuths, counting opposite ones"
                      + " as one.")
              .advising("Give more %s, such as 0,60,120.", ModelSetting.AZIMUTHS));
    }
    TracedReflector target = survey.target();
    if (survey.hasResidualMoveout()) {
      findings.add(
          MODELLED_RESIDUAL_MOVEOUT
              .warning(
                  "Even the true velocities leave the top of %s up to %.1f ms from flat within"
                      + " %.0f°, which dims its far stacks.",
                  target.name(), target.moveoutError(), USUAL_ANGLE)
              .advising(
                  "The picks of %s %s may flatten it better.", Command.VELAN, GatherSetting.ETA));
    }
    OptionalDouble crossed = survey.crossedFrom();
    if (crossed.isPresent()) {
      findings.add(
          MODELLED_CROSSING_EVENT
              .warning(
                  "A strong wide-angle reflection from another layer crosses the top of %s,"
                      + " from %.0f° on.",
                  target.name(), crossed.getAsDouble())
              .advising("Stack only smaller angles, or soften the contrasts above it."));
    }
    if (survey.missingPsRays() > 0) {
      findings.add(
          MODELLED_PS_RAYS_MISSING
              .warning(
                  "The PS gathers lack %s each, for which no ray was found.",
                  counted(survey.missingPsRays(), "reflection"))
              .advising(
                  "Strong anisotropy can fold a shear wavefront; try shorter %s.",
                  ModelSetting.OFFSETS));
    }
    return findings.all();
  }

  /** The paragraphs of a file's text header. */
  public List<String> header(WaveMode mode) {
    return List.of(
        format(
            "%s: ray-traced %s gathers over flat layers",
            Command.MODEL.onCommandLine(), mode == WaveMode.PP ? "PP" : "radial PS"),
        "Primaries as reflection coefficients, with no spreading or transmission loss",
        format(
            "Zero-phase Ricker wavelet of %s Hz",
            Words.plain(survey.signal().wavelet().frequency())),
        "With " + noise(),
        "Offset at byte 37, source at 73, receiver at 81, in metres");
  }

  public JsonObject json() {
    return Json.object(
        "pp",
        pp,
        "ps",
        ps,
        "velocities",
        pp.resolveSibling(VELOCITIES),
        "vpvs",
        pp.resolveSibling(VPVS),
        "horizon",
        pp.resolveSibling(HORIZON),
        "offsets",
        survey.acquisition().offsets(),
        "azimuths",
        survey.acquisition().azimuths(),
        "noise",
        survey.noise(),
        "target",
        survey.target().name(),
        "reflectors",
        survey.reflectors().stream().map(SurveyText::json).toList());
  }

  private static JsonObject json(TracedReflector reflector) {
    NmoEllipse ellipse = reflector.ellipse();
    return Json.object(
        "name", reflector.name(),
        "depth", reflector.depth(),
        "ppTime", reflector.ppTime(),
        "psTime", reflector.psTime(),
        "normalIncidence", reflector.normalIncidence(),
        "fastVelocity", ellipse.fast(),
        "slowVelocity", ellipse.slow(),
        "fastAzimuth", ellipse.fastAzimuth(),
        "eta", reflector.eta(),
        "widestAngle", reflector.widestAngle(),
        "moveoutError", reflector.moveoutError());
  }

  private static String velocity(NmoEllipse ellipse) {
    return ellipse.fast() - ellipse.slow() < 0.5
        ? format("%.0f", ellipse.fast())
        : format(
            "%.0f along %d°, %.0f across",
            ellipse.fast(), Math.round(ellipse.fastAzimuth()) % 180, ellipse.slow());
  }

  private String noise() {
    return survey.noise() == 0
        ? "no noise"
        : format(
            "noise of RMS %s (a reflection of %s over %s; seed %d)",
            rounded(survey.noise(), 3),
            Words.plain(SyntheticSurvey.REFERENCE_REFLECTION),
            Words.plain(survey.signal().signalToNoise()),
            survey.signal().seed());
  }

  private String beside(String name) {
    return word(pp.resolveSibling(name));
  }

  /** A path as one word of a command. */
  private static String word(Path path) {
    return path.toString().matches("[\\w./\\\\:-]+") ? path.toString() : "\"" + path + "\"";
  }
}
