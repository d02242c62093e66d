package org.avoj.formats.well;

import static java.util.stream.Collectors.joining;
import static org.avoj.api.internal.Words.counted;
import static org.avoj.api.internal.Words.rounded;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.api.BadInputException;
import org.avoj.formats.text.Column;
import org.avoj.formats.text.Table;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.setting.Message;
import org.avoj.survey.setting.RefusalException;
import org.avoj.survey.setting.WellSetting;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.well.Despiking;
import org.avoj.survey.well.Infill;
import org.avoj.survey.well.WellLog;
import org.jspecify.annotations.Nullable;

/** Picks the curves of a well log from a table, and settles their units. */
public final class LogReader {
  private record Taken(Column column, Unit unit) {
    double at(int row) {
      return unit.convert(column.values()[row]);
    }

    double median() {
      return unit.convert(column.median());
    }
  }

  /** Below this the bulk modulus would be negative. */
  private static final double LEAST_VPVS = Math.sqrt(4.0 / 3);

  private static final double USUAL_VPVS = 2;

  /** Filling is suggested where it would make a log this many times as long. */
  private static final double WORTH_FILLING = 1.25;

  private static final String[] GAMMA_RAYS = {
    "GR", "ECGR", "GRC", "SGR", "HSGR", "GR_EDTC", "GRD", "CGR", "GAMMA", "GAMMA_RAY"
  };

  private final Table table;
  private final Map<Curve, String> choices;
  private final boolean despike;
  private final Findings findings;

  private LogReader(Table table, Map<Curve, String> choices, boolean despike) {
    this.despike = despike;
    this.table = table;
    this.choices = choices;
    findings = table.findings();
  }

  /** Reads a log as recorded. {@code choices} names curves, as {@code NAME[#N][:UNIT]}. */
  public static WellLog read(Table table, Map<Curve, String> choices) {
    return read(table, choices, false);
  }

  /** Reads a log, and repairs the spikes in its sonic curves if {@code despike} is set. */
  public static WellLog read(Table table, Map<Curve, String> choices, boolean despike) {
    return new LogReader(table, choices, despike).readComplete(LogDepth::in);
  }

  /** Reads a log for a study of the rocks alone, which vertical depths serve as well. */
  public static WellLog readRocks(Table table, Map<Curve, String> choices) {
    return new LogReader(table, choices, false).readComplete(LogDepth::ofAnyKind);
  }

  private WellLog readComplete(BiFunction<Table, CurveChoice, LogDepth> depthIn) {
    // A missing curve matters more than a doubtful unit.
    CurveChoice.of(Curve.VP, choices).column(table);
    Stream.of(Curve.VS, Curve.DENSITY).forEach(this::require);
    WellLog log = read(depthIn);
    checkComplete(log);
    return log;
  }

  /** Reads a log that is to be filled, and so needs only depth and Vp. */
  public static WellLog readPartial(Table table, Map<Curve, String> choices) {
    return readPartial(table, choices, false);
  }

  /** Reads a log that is to be filled, and repairs its spikes if {@code despike} is set. */
  public static WellLog readPartial(Table table, Map<Curve, String> choices, boolean despike) {
    return new LogReader(table, choices, despike).read(LogDepth::in);
  }

  /** Reads a log that is to be filled, in whatever kind of depth the file has. */
  public static WellLog readPartialRocks(Table table, Map<Curve, String> choices) {
    return new LogReader(table, choices, false).read(LogDepth::ofAnyKind);
  }

  private void require(Curve curve) {
    CurveChoice choice = CurveChoice.of(curve, choices);
    if (choice.isAbsent(table)) {
      throw new RefusalException(
          "%s Or predict it with %s.", choice.absence(table), WellSetting.FILL_LOGS);
    }
  }

  private WellLog read(BiFunction<Table, CurveChoice, LogDepth> depthIn) {
    CurveChoice.of(Curve.VP, choices).column(table);
    LogDepth depth = depthIn.apply(table, CurveChoice.of(Curve.DEPTH, choices));
    Taken vp = take(Curve.VP, null);
    Optional<Taken> vs = takeIfPresent(Curve.VS, vp);
    Optional<Taken> rho = takeIfPresent(Curve.DENSITY, null);
    vs.filter(shear -> vpvs(vp, shear) > 2 * USUAL_VPVS)
        .ifPresent(
            shear ->
                findings.add(
                    WellFileCode.CURVE_VPVS_HIGH
                        .warning(
                            "Vp/Vs is typically %.1f, as only in soft, shallow sediment.",
                            vpvs(vp, shear))
                        .advising("Check the unit of Vs (%s).", shear.unit())));
    Optional<Column> gammaRay =
        table.all(GAMMA_RAYS).max(Comparator.comparingLong(column -> column.defined().count()));
    noteUnused(
        Stream.of(
                Optional.of(depth.column()),
                Optional.of(vp.column()),
                vs.map(Taken::column),
                rho.map(Taken::column),
                gammaRay)
            .flatMap(Optional::stream)
            .toList());
    List<WellLog.Sample> levels =
        rowsDownward(depth).stream()
            .map(
                row ->
                    new WellLog.Sample(
                        depth.at(row),
                        vp.at(row),
                        vs.map(curve -> curve.at(row)).orElse(Double.NaN),
                        rho.map(curve -> curve.at(row)).orElse(Double.NaN),
                        gammaRay
                            .map(column -> column.values()[row])
                            .filter(value -> value >= 0)
                            .orElse(Double.NaN),
                        false,
                        Infill.NONE))
            .toList();
    // Before what is impossible is dropped: a skip in Vp would take a sound Vs with it.
    Despiking despiking = despike ? Despiking.of(levels) : new Despiking(levels, List.of());
    SpikeFindings.of(despiking).ifPresent(findings::add);
    List<WellLog.Sample> samples = possible(despiking.samples());
    if (samples.size() < 2) {
      throw new RefusalException(
          "%s has fewer than two samples with Vp. Choose another curve with %s.",
          table.path(), WellSetting.VP_CURVE);
    }
    return new WellLog(
        table.path(),
        new WellHeader(table.header()).wellhead(depth.unit()),
        samples,
        depth.unit() == Unit.FEET,
        findings,
        despiking.repairs());
  }

  private void noteUnused(List<Column> used) {
    List<String> others = table.namesBesides(used);
    if (!others.isEmpty()) {
      findings.add(
          LogCode.LOG_CURVES_UNUSED.note(
              "Not used for depth, Vp, Vs, density or gamma ray: %s.", String.join(", ", others)));
    }
  }

  private List<Integer> rowsDownward(LogDepth depth) {
    List<Integer> rows =
        IntStream.range(0, table.rows())
            .filter(row -> !Double.isNaN(depth.at(row)))
            .boxed()
            .sorted(Comparator.comparingDouble(depth::at))
            .toList();
    if (rows.size() < table.rows()) {
      findings.add(
          LogCode.LOG_DEPTHS_MISSING.warning(
              "Left out %s without a depth, %s.",
              counted(table.rows() - rows.size(), "row"),
              table.linesOf(
                  IntStream.range(0, table.rows()).filter(row -> Double.isNaN(depth.at(row))))));
    }
    if (rows.get(0) > rows.get(rows.size() - 1)) {
      findings.add(
          WellFileCode.CURVE_DEPTHS_UPWARD.note(
              "The depths run upward, and are taken from the top down."));
    }
    return rows;
  }

  /** The levels with Vp, less any value that no rock can have. */
  private List<WellLog.Sample> possible(List<WellLog.Sample> levels) {
    List<WellLog.Sample> samples = new ArrayList<>();
    int impossible = 0;
    boolean gap = false;
    for (WellLog.Sample level : levels) {
      boolean hasVp = Curve.VP.isPossible(level.vp());
      boolean hasVs = Curve.VS.isPossible(level.vs()) && level.vp() > LEAST_VPVS * level.vs();
      boolean hasRho = Curve.DENSITY.isPossible(level.rho());
      if (level.isComplete() && !Double.isNaN(level.vp()) && !(hasVp && hasVs && hasRho)) {
        impossible++;
      }
      if (hasVp) {
        samples.add(
            new WellLog.Sample(
                level.depth(),
                level.vp(),
                hasVs ? level.vs() : Double.NaN,
                hasRho ? level.rho() : Double.NaN,
                level.gammaRay(),
                gap,
                Infill.NONE));
      }
      gap = !hasVp;
    }
    if (impossible > 0) {
      findings.add(
          WellFileCode.CURVE_VALUES_IMPOSSIBLE.warning(
              "Dropped values that no rock can have, such as Vs near or above Vp, from %s.",
              counted(impossible, "sample")));
    }
    return samples;
  }

  private void checkComplete(WellLog log) {
    int complete = log.complete().size();
    if (complete < 2) {
      throw new RefusalException(
          "%s has fewer than two samples with Vp, Vs and density together. Choose other curves, as"
              + " with %s, or predict what is missing with %s.",
          table.path(), WellSetting.VS_CURVE, WellSetting.FILL_LOGS);
    }
    if (complete < table.rows()) {
      Finding leftOut =
          WellFileCode.CURVE_SAMPLES_INCOMPLETE.note(
              "Left out %,d of %s for lack of a curve.",
              table.rows() - complete, counted(table.rows(), "sample"));
      findings.add(
          log.samples().size() > WORTH_FILLING * complete
              ? leftOut.adding(
                  "With %s, all %,d that have Vp would be used, not %,d.",
                  WellSetting.FILL_LOGS, log.samples().size(), complete)
              : leftOut);
    }
  }

  private Optional<Taken> takeIfPresent(Curve curve, @Nullable Taken vp) {
    return CurveChoice.of(curve, choices).isAbsent(table)
        ? Optional.empty()
        : Optional.of(take(curve, vp));
  }

  private Taken take(Curve curve, @Nullable Taken vp) {
    CurveChoice choice = CurveChoice.of(curve, choices);
    Column column = choice.column(table);
    choice.warnOfNamesakes(column, table);
    Optional<Unit> stated = choice.statedUnit(column, table.path());
    List<Unit> plausible =
        curve.units().stream()
            .filter(unit -> isPlausible(curve, new Taken(column, unit), vp))
            // The first is the one that an error suggests.
            .sorted(
                Comparator.comparingDouble(
                    unit -> Math.abs(Math.log(vpvs(vp, new Taken(column, unit)) / USUAL_VPVS))))
            .toList();
    if (stated.isPresent() && !plausible.contains(stated.get())) {
      throw doubt(
          choice,
          column,
          "is taken to be in " + stated.get() + ", which its values contradict",
          plausible);
    }
    stated.ifPresent(unit -> choice.noteStated(column, unit, findings));
    return new Taken(column, stated.orElseGet(() -> infer(choice, column, plausible, vp)));
  }

  private static boolean isPlausible(Curve curve, Taken taken, @Nullable Taken vp) {
    double vpvs = vpvs(vp, taken);
    return curve.isPlausibleMedian(taken.median()) && vpvs > LEAST_VPVS && vpvs < 10;
  }

  /** Without Vp the curve is not Vs, and the ratio says nothing against it. */
  private static double vpvs(@Nullable Taken vp, Taken vs) {
    return vp == null ? USUAL_VPVS : vp.median() / vs.median();
  }

  /** Of several units that fit Vs, that of Vp is taken. */
  private Unit infer(CurveChoice choice, Column column, List<Unit> plausible, @Nullable Taken vp) {
    boolean likeVp = vp != null && plausible.contains(vp.unit());
    if (!likeVp && plausible.size() != 1) {
      throw doubt(choice, column, "has no unit", plausible);
    }
    Unit unit = vp != null && likeVp ? vp.unit() : plausible.get(0);
    List<Unit> rivals =
        plausible.stream()
            .filter(other -> other != unit && vpvs(vp, new Taken(column, other)) < 2 * USUAL_VPVS)
            .toList();
    if (rivals.isEmpty()) {
      findings.add(
          WellFileCode.CURVE_UNIT_INFERRED.note("%s by its values.", choice.taken(column, unit)));
    } else {
      findings.add(
          WellFileCode.CURVE_VS_UNIT_AMBIGUOUS
              .warning("%s like Vp, but %s fits too.", choice.taken(column, unit), rivals.get(0))
              .advising("Say which, as in %s.", choice.mention(column, unit)));
    }
    return unit;
  }

  private BadInputException doubt(
      CurveChoice choice, Column column, String problem, List<Unit> plausible) {
    Curve curve = choice.curve();
    Message remedy =
        plausible.isEmpty()
            ? Message.of("That fits no unit: choose another curve with %s.", curve.setting())
            : Message.of(
                "That fits %s. Say which, as in %s.",
                plausible.stream().map(Unit::toString).collect(joining(" or ")),
                curve.setting().is(choice.label(column) + ":" + plausible.get(0)));
    return new RefusalException(
        "%s: the curve %s %s: its median is %s. %s",
        table.path(), choice.label(column), problem, rounded(column.median(), 4), remedy);
  }
}
