package org.avoj.report.inspect;

import static org.avoj.api.internal.Words.counted;
import static org.avoj.api.internal.Words.format;
import static org.avoj.api.internal.Words.percent;
import static org.avoj.api.internal.Words.plain;
import static org.avoj.api.internal.Words.rounded;

import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import org.avoj.analysis.inspect.AmplitudeSummary;
import org.avoj.analysis.inspect.ColumnSummary;
import org.avoj.analysis.inspect.HorizonSummary;
import org.avoj.analysis.inspect.Inspection;
import org.avoj.analysis.inspect.PositionSummary;
import org.avoj.analysis.inspect.TextSummary;
import org.avoj.analysis.inspect.VolumeSummary;
import org.avoj.api.Sampling;
import org.avoj.signal.Amplitudes;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.finding.Finding.Kind;
import org.avoj.survey.setting.Command;
import org.avoj.survey.setting.Message;
import org.avoj.survey.volume.Numbering;
import org.avoj.survey.volume.Storage;

/** An inspection for people: labelled facts, and then lines to print as they are. */
public final class InspectionText {
  private final List<List<String>> facts = new ArrayList<>();
  private final List<String> appendix = new ArrayList<>();

  /** Words all but the warnings, which hosts show apart. */
  public InspectionText(Inspection inspection) {
    if (inspection instanceof VolumeSummary volume) {
      volume(volume);
    } else if (inspection instanceof TextSummary table) {
      text(table);
    }
    list("Stated", inspection, found -> found.kind() == Kind.STATED && !found.isWarning());
    // A guess is listed even as a warning, so that the list of guesses is whole.
    list("Guessed", inspection, found -> found.kind() == Kind.GUESS);
    list(
        "Note",
        inspection,
        found -> found.kind() != Kind.STATED && found.kind() != Kind.GUESS && !found.isWarning());
  }

  /** Rows of a label and a value. */
  public List<List<String>> facts() {
    return List.copyOf(facts);
  }

  /** The text header or the list of columns, or nothing. */
  public String appendix() {
    return String.join("\n", appendix).stripTrailing();
  }

  static String byteOrder(Storage storage) {
    return storage.encoding().order() == ByteOrder.BIG_ENDIAN ? "big-endian" : "little-endian";
  }

  private void list(String label, Inspection inspection, Predicate<Finding> belongs) {
    inspection.findings().all().stream()
        .filter(belongs)
        .forEach(
            found -> fact(label, found.isWarning() ? found.statement().toString() : found.text()));
  }

  private void volume(VolumeSummary volume) {
    Storage storage = volume.storage();
    fact(
        "Format",
        String.join(", ", storage.format().name(), storage.encoding().name(), byteOrder(storage)));
    fact("Traces", format("%,d", volume.traces()));
    fact(
        "Samples",
        format(
            "%,d, %s",
            storage.samples(),
            volume.axis().map(axis -> axis(axis, volume)).orElse("at an unknown interval")));
    volume.positions().ifPresent(this::positions);
    String unit = volume.lengthUnit().map(length -> " " + length).orElse("");
    volume
        .firstCoordinates()
        .ifPresent(point -> fact("First X/Y", plain(point.x()) + " / " + plain(point.y()) + unit));
    amplitudes(volume.amplitudes(), volume.traces());
    storage
        .text()
        .ifPresent(
            text -> {
              fact("Text header", text.characterSet());
              appendix.addAll(text.lines());
            });
  }

  private static String axis(Sampling axis, VolumeSummary volume) {
    return format(
        "from %s to %s %s in steps of %s%s",
        plain(axis.start()),
        rounded(axis.end(), 10),
        volume.verticalUnit(),
        plain(axis.step()),
        volume.isDepth() ? " (depth)" : "");
  }

  private void positions(PositionSummary positions) {
    fact(
        "Positions",
        positions.source()
            + (positions.gathers() ? "; several traces at each, so these are gathers" : ""));
    if (positions.numbering().is3d()) {
      span("Inlines", positions.inlines());
      span("Crosslines", positions.crosslines());
    } else if (positions.numbering() == Numbering.BY_CDP) {
      span("CDPs", positions.crosslines());
    }
    if (positions.offsets().varies()) {
      span("Offset or angle", positions.offsets());
    }
  }

  private void amplitudes(AmplitudeSummary amplitudes, int traces) {
    Amplitudes all = amplitudes.all();
    Amplitudes live = amplitudes.live();
    String basis =
        amplitudes.tracesRead() < traces
            ? " (from " + counted(amplitudes.tracesRead(), "trace") + ")"
            : "";
    fact(
        "Amplitude",
        all.count() == 0
            ? "undefined throughout"
            : format(
                "%s to %s, RMS %s%s",
                rounded(all.min(), 6), rounded(all.max(), 6), rounded(all.rms(), 4), basis));
    fact(
        "Live samples",
        percent(amplitudes.liveShare())
            + (live.count() > 0 ? ", RMS " + rounded(live.rms(), 4) : ""));
  }

  private void text(TextSummary text) {
    fact("Format", text.format());
    if (!text.columns().isEmpty()) {
      table(text);
    }
    use(text.use());
  }

  private void table(TextSummary table) {
    fact("Rows", format("%,d", table.rows()));
    appendix.add(format("%-18s %-12s %9s  %s", "Column", "Unit", "Values", "Range"));
    for (int c = 0; c < table.columns().size(); c++) {
      ColumnSummary column = table.columns().get(c);
      String name = column.name().isEmpty() ? "(" + (c + 1) + ")" : column.name();
      appendix.add(
          format(
              "%-18s %-12s %,9d  %s",
              name, column.unit(), column.values().getCount(), range(column)));
    }
  }

  private static String range(ColumnSummary column) {
    DoubleSummaryStatistics values = column.values();
    if (values.getCount() > 0) {
      return rounded(values.getMin(), 7) + " to " + rounded(values.getMax(), 7);
    }
    return column.text() ? "text" : "";
  }

  private void use(TextSummary.Use use) {
    if (use instanceof TextSummary.Velocities velocities) {
      fact("Use", "velocities, with " + counted(velocities.functions(), "function"));
    } else if (use instanceof TextSummary.Times times) {
      fact(
          "Use",
          Message.of(
                  "time-depth table, with times in %s; %s checks their unit against the sonic log",
                  times.timeColumn(), Command.CALIBRATE)
              .toString());
    } else if (use instanceof TextSummary.Paths paths) {
      paths.wells().forEach(path -> fact("Use", WellDataText.path(path)));
    } else if (use instanceof TextSummary.WellTops tops) {
      fact("Use", WellDataText.tops(tops.tops()));
    } else if (use instanceof TextSummary.Horizons horizons) {
      horizons.horizons().forEach(this::horizon);
    } else if (use instanceof TextSummary.Log log) {
      fact(
          "Use",
          format(
              "well log, with %s from %.1f to %.1f m",
              counted(log.samples(), "complete sample"), log.top(), log.base()));
    }
  }

  private void horizon(HorizonSummary horizon) {
    fact(
        "Horizon " + horizon.name(),
        format(
            "%s, Z from %s to %s",
            counted(horizon.picks(), "pick"),
            rounded(horizon.minZ(), 6),
            rounded(horizon.maxZ(), 6)));
  }

  private void span(String label, PositionSummary.Span span) {
    fact(label, span.min() + " to " + span.max());
  }

  private void fact(String label, String value) {
    facts.add(List.of(label, value));
  }
}
