package org.avoj.batch.model;

import static org.avoj.report.model.SurveyText.HORIZON;
import static org.avoj.report.model.SurveyText.VELOCITIES;
import static org.avoj.report.model.SurveyText.VPVS;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.avoj.analysis.earth.Acquisition;
import org.avoj.analysis.earth.Acquisition.Reach;
import org.avoj.analysis.earth.SyntheticSurvey;
import org.avoj.analysis.earth.TracedReflector;
import org.avoj.api.Position;
import org.avoj.api.WaveMode;
import org.avoj.batch.engine.Listener;
import org.avoj.batch.engine.OutputFolder;
import org.avoj.formats.horizon.HorizonWriter;
import org.avoj.formats.rock.LayerReader;
import org.avoj.formats.text.Table;
import org.avoj.formats.velocity.VelocityWriter;
import org.avoj.physics.Cracks;
import org.avoj.report.model.SurveyText;
import org.avoj.signal.gather.Pick;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.rock.LayerModel;
import org.avoj.survey.rock.TargetLayer;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.velocity.GatherPicks;
import org.avoj.survey.volume.MapPoint;
import org.avoj.survey.volume.Numbering;
import org.avoj.survey.volume.TraceIndex;
import org.avoj.survey.volume.VolumePlan;
import org.avoj.survey.volume.VolumeWriter;
import org.avoj.volumes.Volumes;
import org.avoj.volumes.file.FileSink;

/** Shoots a survey over a table of layers, and writes its gathers with the truth about them. */
public record SurveyModelling(boolean overwrite, Listener listener) {

  /** The layers in a file, with cracks by some theory. */
  public LayerModel read(Path file, Cracks.Theory theory) {
    Table table = Table.read(file);
    LayerModel model = LayerReader.read(table, theory);
    Findings findings = new Findings();
    findings.include(file, table.findings());
    listener.tell(findings);
    return model;
  }

  /** Writes into a folder, and never over the table that the model came from. */
  public SurveyText shoot(
      LayerModel model,
      TargetLayer target,
      Acquisition acquisition,
      SyntheticSurvey.Signal signal,
      Path table,
      Path folder) {
    List<String> names = List.of(name(WaveMode.PP), name(WaveMode.PS), HORIZON, VELOCITIES, VPVS);
    try (OutputFolder output =
        OutputFolder.open(folder, names, List.of(table), overwrite, listener)) {
      SyntheticSurvey survey =
          new SyntheticSurvey(model, target, acquisition, signal, trace(model, acquisition));
      SurveyText text =
          new SurveyText(
              survey, folder.resolve(name(WaveMode.PP)), folder.resolve(name(WaveMode.PS)));
      TraceIndex cdps = acquisition.cdps();

      output.requireSpace(
          Stream.of(WaveMode.values()).mapToLong(mode -> plan(survey, mode).bytes()).sum());
      for (WaveMode mode : WaveMode.values()) {
        write(survey, mode, text.header(mode), output.draft(name(mode)));
      }
      new HorizonWriter(Numbering.GRID, Unit.MILLISECONDS)
          .write(cdps, rank -> survey.target().ppTime(), piece -> output.write(HORIZON, piece));
      output.write(VELOCITIES, velocities(survey));
      output.write(VPVS, text.vpvsTable());
      output.commit();
      text.findings().forEach(listener::tell);
      return text;
    }
  }

  private List<TracedReflector> trace(LayerModel model, Acquisition acquisition) {
    List<TracedReflector> reflectors = new ArrayList<>();
    long count = model.reflectors();
    try (Listener.Progress progress = listener.progress("Tracing rays", count * (count + 1) / 2)) {
      for (int k = 0; k < count; k++) {
        reflectors.add(TracedReflector.of(model, k, acquisition));
        progress.advance(k + 1L);
      }
    }
    return reflectors;
  }

  private static VolumePlan plan(SyntheticSurvey survey, WaveMode mode) {
    Acquisition acquisition = survey.acquisition();
    return Volumes.planModel(survey.sampling(mode), acquisition.cdps().size(), acquisition.fold());
  }

  private static void write(SyntheticSurvey survey, WaveMode mode, List<String> header, Path file) {
    Acquisition acquisition = survey.acquisition();
    TraceIndex cdps = acquisition.cdps();
    List<Reach> reaches = acquisition.reaches();
    VolumePlan plan = plan(survey, mode);
    Supplier<List<float[]>> gathers = survey.gathers(mode);
    plan.create(file, header);
    try (VolumeWriter writer = plan.open(new FileSink(file), reaches.size())) {
      for (int cdp = 0; cdp < cdps.size(); cdp++) {
        Position position = cdps.positionAt(cdp);
        MapPoint midpoint = acquisition.midpoint(position);
        List<float[]> traces = gathers.get();
        for (int k = 0; k < reaches.size(); k++) {
          Reach reach = reaches.get(k);
          writer.placeRecorded(
              k, position, cdp + 1, reach.from(midpoint, -0.5), reach.from(midpoint, 0.5));
          writer.putSamples(k, traces.get(k), 0);
        }
        writer.write(cdp * reaches.size(), reaches.size());
      }
    }
  }

  /** One function, which holds at every CDP. */
  private static String velocities(SyntheticSurvey survey) {
    List<Pick> picks =
        survey.reflectors().stream()
            .map(truth -> Pick.of(truth.ppTime(), truth.ellipse(), truth.eta()))
            .toList();
    return new VelocityWriter(Numbering.GRID, true, survey.hasEllipses())
        .text(
            "The true velocities of a model",
            List.of(new GatherPicks(0, new Position(1, 1), 1, picks)));
  }

  private static String name(WaveMode mode) {
    return mode.name().toLowerCase(Locale.ROOT) + Volumes.MODEL_FORMAT.extension();
  }
}
