package org.avoj.analysis.fill;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.survey.well.Infill;
import org.avoj.survey.well.WellLog;

/** Predicts the Vs and density that some logs lack, from what all of them measured. */
public final class LogFilling {
  private record Question(FillTarget target, List<LogCurve> available) {}

  private final List<LogLevel> measured;
  private final Map<Question, Relation> relations = new HashMap<>();
  private final Map<SampleSource, Infill> infills = new HashMap<>();

  private LogFilling(List<LogLevel> measured) {
    this.measured = measured;
  }

  /** The logs in the same order, each complete wherever it has Vp. */
  public static List<FilledLog> of(List<WellLog> logs) {
    List<List<LogLevel>> wells =
        IntStream.range(0, logs.size()).mapToObj(w -> LogLevel.of(w, logs.get(w))).toList();
    LogFilling filling = new LogFilling(wells.stream().flatMap(List::stream).toList());
    return IntStream.range(0, logs.size())
        .mapToObj(w -> filling.fill(logs.get(w), wells.get(w)))
        .toList();
  }

  private FilledLog fill(WellLog log, List<LogLevel> levels) {
    FilledCurve vs = curve(FillTarget.VS, levels);
    FilledCurve rho = curve(FillTarget.DENSITY, levels);
    List<WellLog.Sample> samples = new ArrayList<>();
    for (int i = 0; i < levels.size(); i++) {
      WellLog.Sample logged = levels.get(i).sample();
      Infill infill =
          infills.computeIfAbsent(
              new SampleSource(vs.source(i), rho.source(i)), source -> source.triedOn(measured));
      samples.add(
          new WellLog.Sample(
              logged.depth(),
              logged.vp(),
              infill.vs() ? vs.predicted(i) : logged.vs(),
              infill.rho() ? rho.predicted(i) : logged.rho(),
              logged.gammaRay(),
              logged.afterGap(),
              infill));
    }
    return new FilledLog(log.with(samples), Stream.concat(vs.parts(), rho.parts()).toList());
  }

  private FilledCurve curve(FillTarget target, List<LogLevel> levels) {
    return new FilledCurve(
        target,
        levels,
        available ->
            relations.computeIfAbsent(
                new Question(target, available),
                question -> Relation.best(target, available, measured)));
  }
}
