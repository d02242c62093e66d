package org.avoj.batch.job;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.analysis.condition.Conditioning;
import org.avoj.analysis.recognition.MapGrid;
import org.avoj.analysis.recognition.TiedSurvey;
import org.avoj.analysis.well.Recommendation;
import org.avoj.analysis.well.TieCode;
import org.avoj.api.AngleStack;
import org.avoj.api.FluidModel;
import org.avoj.api.Position;
import org.avoj.api.RockTrend;
import org.avoj.report.Json;
import org.avoj.survey.setting.Command;
import org.avoj.survey.well.WellControl;
import org.avoj.survey.well.WellInTime;

/** A calibration as JSON. Each version adds to the keys of the last, and changes none. */
public final class CalibrationFile {
  private static final int VERSION = 3;
  private static final List<String> KEYS =
      List.of(
          "version",
          "well",
          "inline",
          "crossline",
          "vpvs",
          "align",
          "maxShift",
          "balance",
          "polarityBasis",
          "scaleCorrelation",
          "warnings",
          "doubts",
          "stacks",
          "trend",
          "wells",
          "blindWells",
          "psTime",
          "grid",
          "recommended",
          "fluids",
          "check");

  private CalibrationFile() {}

  public static Calibration read(Path file) {
    return read(fieldsOf(file));
  }

  private static Fields fieldsOf(Path file) {
    return new Fields(JsonInput.read(file), file + ": ").version(VERSION).only(KEYS);
  }

  private static Calibration read(Fields fields) {
    if (fields.items("stacks").isEmpty()) {
      throw fields.missing("stacks");
    }
    if (fields.integer("version").orElse(1) > 1) {
      fields.objects("stacks").forEach(TiedStackJson::requireFit);
    }
    double correlation = fields.number("scaleCorrelation").orElse(0.0);
    String well = fields.text("well").orElse("a well");
    Optional<Position> position =
        fields.has("inline") && fields.has("crossline")
            ? Optional.of(PlaceJson.position(fields))
            : Optional.empty();
    List<WellInTime> wells = fields.objects("wells").stream().map(WellJson::read).toList();
    return new Calibration(
        well,
        new TiedSurvey(
            fields.objects("stacks").stream()
                .map(stack -> TiedStackJson.read(stack, correlation))
                .toList(),
            position,
            new MapGrid(
                fields.objects("grid").stream()
                    .map(
                        pin ->
                            new MapGrid.Pin(
                                PlaceJson.position(pin),
                                PlaceJson.point(pin).orElseThrow(() -> pin.missing("x"))))
                    .toList())),
        new Conditioning(
            fields.flag("align", false),
            fields.number("maxShift").orElse(Double.NaN),
            fields.flag("balance", false)),
        fields
            .choice(
                "polarityBasis",
                Stream.of(Calibration.PolarityBasis.values())
                    .collect(Collectors.toMap(CalibrationFile::word, basis -> basis)))
            .orElse(Calibration.PolarityBasis.UNDECIDED),
        new WellControl(
            fields.number("vpvs"),
            trend(fields),
            wells,
            // Version 1 has no logs, so its well can only be shown.
            wells.isEmpty()
                ? position.map(at -> WellInTime.unlogged(well, at)).stream().toList()
                : fields.objects("blindWells").stream().map(WellJson::read).toList()),
        fields.objects("psTime").stream().map(PsAnchorJson::read).toList(),
        doubts(fields),
        fields.optional("recommended").map(CalibrationFile::recommendation));
  }

  private static Optional<RockTrend> trend(Fields fields) {
    Optional<RockTrend> trend = fields.optional("trend").map(TrendJson::read);
    return fields.has("fluids")
        ? Optional.of(
            trend
                .orElseThrow(() -> fields.missing("trend"))
                .withFluids(FluidsJson.read(fields.object("fluids"))))
        : trend;
  }

  private static Recommendation recommendation(Fields fields) {
    fields.only(List.of("deconvolve", "beds", "vpvs"));
    return new Recommendation(
        fields.flag("deconvolve", false),
        fields.number("beds").map(OptionalDouble::of).orElse(OptionalDouble.empty()),
        fields.choice("vpvs", Map.of("well", true, "constant", false)).orElse(false));
  }

  private static JsonObject json(Recommendation best) {
    JsonObject json =
        Json.object(
            "deconvolve", best.deconvolve(), "vpvs", best.followsVpvs() ? "well" : "constant");
    best.beds().ifPresent(thickness -> json.addProperty("beds", thickness));
    return json;
  }

  private static List<Calibration.Doubt> doubts(Fields fields) {
    if (!fields.has("doubts")) {
      return fields.texts("warnings").stream().map(ReleasedWarnings::migrate).toList();
    }
    return fields.objects("doubts").stream()
        .map(
            doubt ->
                new Calibration.Doubt(
                    doubt.text("code").flatMap(TieCode::withId).orElse(TieCode.TIE_OTHER),
                    doubt.text("statement").orElseThrow(() -> doubt.missing("statement")),
                    doubt.flag("needsAdvice", true)))
        .toList();
  }

  private static JsonObject json(Calibration.Doubt doubt) {
    JsonObject json = Json.object("code", doubt.code().id(), "statement", doubt.statement());
    if (!doubt.needsAdvice()) {
      json.addProperty("needsAdvice", false);
    }
    return json;
  }

  /**
   * The text of a stored calibration in today's version, with these fluids in place of any that it
   * had. All else stays, even what {@link #read} passes over.
   */
  public static String withFluids(Path source, FluidModel fluids) {
    Fields fields = fieldsOf(source);
    Calibration calibration = read(fields);
    if (!calibration.hasWavelets() || calibration.control().trend().isEmpty()) {
      throw fields.refusal(
          "fluids need the wavelets and the trend of the rocks, which this calibration lacks, as"
              + " all of version 1 do. %s again, and use the new one.",
          Command.CALIBRATE.use());
    }
    JsonObject json = fields.json();
    json.addProperty("version", VERSION);
    json.add("doubts", Json.of(calibration.doubts().stream().map(CalibrationFile::json).toList()));
    json.add("fluids", FluidsJson.of(fluids));
    return Json.compactText(json);
  }

  /** The file's text. Each stack's {@code figures}, and the {@code check}, are not read back. */
  public static String text(Calibration calibration, List<JsonObject> figures, JsonObject check) {
    TiedSurvey survey = calibration.survey();
    WellControl control = calibration.control();
    JsonObject json =
        Json.object(
            "version",
            VERSION,
            "well",
            calibration.well(),
            "inline",
            survey.well().map(Position::inline).orElse(null),
            "crossline",
            survey.well().map(Position::crossline).orElse(null),
            "vpvs",
            control.vpvs().orElse(null),
            "align",
            calibration.conditioning().align(),
            "maxShift",
            calibration.conditioning().maxShift(),
            "balance",
            calibration.conditioning().balance(),
            "polarityBasis",
            word(calibration.polarity()),
            "scaleCorrelation",
            Json.rounded(scaleCorrelation(survey), 3),
            "warnings",
            calibration.doubts().stream().map(doubt -> doubt.warning().text()).toList(),
            "doubts",
            calibration.doubts().stream().map(CalibrationFile::json).toList(),
            "check",
            Json.rounded(check, 4),
            "stacks",
            IntStream.range(0, figures.size())
                .mapToObj(
                    s ->
                        TiedStackJson.of(
                            survey.stacks().get(s), figures.get(s), scaleCorrelation(survey)))
                .toList(),
            "trend",
            control.trend().map(TrendJson::of).orElse(null),
            "wells",
            control.wells().stream().map(WellJson::of).toList(),
            "grid",
            survey.grid().pins().stream()
                .map(pin -> PlaceJson.of(pin.position(), Optional.of(pin.point())))
                .toList());
    calibration.recommended().ifPresent(best -> json.add("recommended", json(best)));
    control
        .trend()
        .flatMap(RockTrend::fluids)
        .ifPresent(fluids -> json.add("fluids", FluidsJson.of(fluids)));
    if (!control.blind().isEmpty()) {
      json.add("blindWells", Json.of(control.blind().stream().map(WellJson::of).toList()));
    }
    if (!calibration.psAnchors().isEmpty()) {
      json.add("psTime", Json.of(calibration.psAnchors().stream().map(PsAnchorJson::of).toList()));
    }
    return Json.compactText(json);
  }

  /** The correlation that the first stack states. A stack of the other wave mode states its own. */
  private static double scaleCorrelation(TiedSurvey survey) {
    return survey
        .stacks()
        .get(0)
        .stack()
        .scaleError()
        .map(AngleStack.ScaleError::correlation)
        .orElse(Double.NaN);
  }

  private static String word(Calibration.PolarityBasis basis) {
    return basis.name().toLowerCase(Locale.ROOT);
  }
}
