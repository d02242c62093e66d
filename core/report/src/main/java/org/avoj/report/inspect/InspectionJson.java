package org.avoj.report.inspect;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.avoj.analysis.inspect.AmplitudeSummary;
import org.avoj.analysis.inspect.ColumnSummary;
import org.avoj.analysis.inspect.HorizonSummary;
import org.avoj.analysis.inspect.Inspection;
import org.avoj.analysis.inspect.PathSummary;
import org.avoj.analysis.inspect.PositionSummary;
import org.avoj.analysis.inspect.TextSummary;
import org.avoj.analysis.inspect.VolumeSummary;
import org.avoj.api.Sampling;
import org.avoj.report.Json;
import org.avoj.signal.Amplitudes;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.volume.Numbering;
import org.avoj.survey.volume.Storage;
import org.avoj.survey.well.Top;
import org.avoj.survey.well.WellName;

/** An inspection for scripts. */
public final class InspectionJson {
  private InspectionJson() {}

  public static JsonObject of(Inspection inspection) {
    JsonObject json =
        inspection instanceof VolumeSummary volume
            ? volume(volume)
            : text((TextSummary) inspection);
    json.addProperty("formatName", inspection.format());
    json.add("stated", texts(inspection, Finding.Kind.STATED));
    json.add("guessed", texts(inspection, Finding.Kind.GUESS));
    json.add("notes", Json.of(inspection.findings().notes()));
    json.add("warnings", Json.of(inspection.findings().warnings()));
    return json;
  }

  private static JsonElement texts(Inspection inspection, Finding.Kind kind) {
    return Json.of(
        inspection.findings().all().stream()
            .filter(finding -> finding.kind() == kind)
            .map(Finding::text)
            .toList());
  }

  private static JsonObject volume(VolumeSummary volume) {
    Storage storage = volume.storage();
    JsonObject json =
        Json.object(
            "kind",
            storage.format().id(),
            "format",
            storage.encoding().code(),
            "byteOrder",
            InspectionText.byteOrder(storage),
            "traces",
            volume.traces(),
            "samples",
            storage.samples(),
            "start",
            storage.start(),
            "step",
            volume.axis().map(Sampling::step).orElse(null),
            "domain",
            volume.isDepth() ? "depth" : "time",
            "unit",
            volume.verticalUnit());
    volume.positions().ifPresent(positions -> addPositions(json, positions));
    volume
        .firstCoordinates()
        .ifPresent(
            point -> json.add("firstCoordinates", Json.object("x", point.x(), "y", point.y())));
    json.add("amplitude", amplitudes(volume.amplitudes()));
    json.add("textHeader", Json.of(storage.text().map(Storage.Text::lines).orElse(List.of())));
    return json;
  }

  private static void addPositions(JsonObject json, PositionSummary positions) {
    json.addProperty("gathers", positions.gathers());
    positions
        .lineFields()
        .ifPresent(
            fields -> {
              json.addProperty("inlineByte", fields.inlineByte());
              json.addProperty("crosslineByte", fields.crosslineByte());
            });
    if (positions.numbering().is3d()) {
      json.add("inlines", span(positions.inlines()));
      json.add("crosslines", span(positions.crosslines()));
    } else if (positions.numbering() == Numbering.BY_CDP) {
      json.add("cdps", span(positions.crosslines()));
    }
    if (positions.offsets().varies()) {
      json.add("offsets", span(positions.offsets()));
    }
  }

  private static JsonObject span(PositionSummary.Span span) {
    return Json.object("min", span.min(), "max", span.max());
  }

  private static JsonObject amplitudes(AmplitudeSummary amplitudes) {
    Amplitudes all = amplitudes.all();
    return Json.object(
        "min",
        all.min(),
        "max",
        all.max(),
        "rms",
        all.rms(),
        "liveRms",
        amplitudes.live().rms(),
        "liveShare",
        amplitudes.liveShare(),
        "tracesRead",
        amplitudes.tracesRead());
  }

  private static JsonObject text(TextSummary table) {
    JsonObject json =
        Json.object("kind", table.format().equals("LAS") ? "las" : "table", "rows", table.rows());
    if (table.use() instanceof TextSummary.Horizons use) {
      json.addProperty("kind", "horizon");
      json.add("horizons", horizons(use.horizons()));
      if (table.columns().isEmpty()) {
        json.addProperty("rows", use.horizons().stream().mapToInt(HorizonSummary::picks).sum());
      }
    } else if (table.use() instanceof TextSummary.Paths paths) {
      json.add("deviation", Json.of(paths.wells().stream().map(InspectionJson::path).toList()));
    } else if (table.use() instanceof TextSummary.WellTops tops) {
      json.add("tops", Json.of(tops.tops().stream().map(InspectionJson::top).toList()));
    } else if (table.use() instanceof TextSummary.Log log) {
      json.add("log", Json.object("samples", log.samples(), "top", log.top(), "base", log.base()));
    }
    json.add("columns", Json.of(table.columns().stream().map(InspectionJson::column).toList()));
    return json;
  }

  private static JsonObject path(PathSummary path) {
    return Json.object(
        "well",
        path.head().name().map(WellName::text).orElse(null),
        "stations",
        path.stations(),
        "md",
        path.end().md(),
        "tvd",
        path.end().tvd());
  }

  private static JsonObject top(Top top) {
    return Json.object(
        "well",
        top.well().map(WellName::text).orElse(null),
        "name",
        top.name(),
        top.depth().kind().toString(),
        top.depth().metres());
  }

  private static JsonObject column(ColumnSummary column) {
    DoubleSummaryStatistics values = column.values();
    return Json.object(
        "name",
        column.name(),
        "unit",
        column.unit(),
        "values",
        values.getCount(),
        "min",
        values.getMin(),
        "max",
        values.getMax(),
        "text",
        column.text());
  }

  private static JsonElement horizons(List<HorizonSummary> horizons) {
    return Json.of(horizons.stream().map(InspectionJson::horizon).toList());
  }

  private static JsonObject horizon(HorizonSummary horizon) {
    return Json.object(
        "name",
        horizon.name(),
        "picks",
        horizon.picks(),
        "placedBy",
        horizon.byLines() ? "lines" : "coordinates",
        "minZ",
        horizon.minZ(),
        "maxZ",
        horizon.maxZ());
  }
}
