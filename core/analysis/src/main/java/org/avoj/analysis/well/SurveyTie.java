package org.avoj.analysis.well;

import static java.util.Objects.requireNonNull;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.avoj.api.AngleStack;
import org.avoj.api.WaveMode;
import org.avoj.signal.tie.JointTie;
import org.avoj.signal.tie.Prediction;
import org.avoj.signal.tie.TieProblem;

/**
 * All stacks of a survey tied to some wells.
 *
 * @param solutions one for each wave mode, whose stacks are those of {@link TieSetup#indexesOf}
 * @param stacks in the survey's order
 */
public record SurveyTie(
    TieSetup setup,
    Map<WaveMode, JointTie> solutions,
    List<TiedWell> wells,
    List<StackTie> stacks) {
  private static final double MAX_GAIN_RATIO = 1.3;

  /** Reads the seismic along the wells' paths, and ties it. */
  public static SurveyTie along(TieSetup setup, List<Well> wells, SiteReader reader) {
    SurveyTie first = of(setup, wells.stream().map(well -> reader.site(well, 0)).toList());
    // Which trace a deviated hole is in at a time of the seismic depends on the shift.
    return wells.stream().allMatch(well -> well.path().size() == 1)
        ? first
        : of(
            setup,
            first.wells.stream().map(tied -> reader.site(tied.well(), tied.shift())).toList());
  }

  /**
   * Ties all stacks of each wave mode at once.
   *
   * @throws UntiedStackException for a stack that ties at no well, or a well at which none does
   */
  public static SurveyTie of(TieSetup setup, List<WellSite> sites) {
    Map<WaveMode, JointTie> solutions =
        setup.modes().stream()
            .collect(Collectors.toMap(mode -> mode, mode -> solve(setup, mode, sites)));
    List<StackTie> stacks =
        IntStream.range(0, setup.stacks().size())
            .mapToObj(
                s -> {
                  AngleStack stack = setup.stacks().get(s);
                  return StackTie.of(
                      stack,
                      requireNonNull(solutions.get(stack.mode())),
                      setup.indexesOf(stack.mode()).indexOf(s));
                })
            .toList();
    List<TiedWell> wells =
        IntStream.range(0, sites.size())
            .mapToObj(w -> tiedWell(setup, solutions, sites, w))
            .toList();
    return new SurveyTie(setup, solutions, wells, stacks);
  }

  private static JointTie solve(TieSetup setup, WaveMode mode, List<WellSite> sites) {
    TieProblem problem = setup.problem(mode, sites);
    List<Integer> indexes = setup.indexesOf(mode);
    return JointTie.of(problem)
        .orElseThrow(
            () -> {
              int dead =
                  IntStream.range(0, indexes.size())
                      .filter(
                          k ->
                              IntStream.range(0, sites.size()).noneMatch(w -> problem.canTie(w, k)))
                      .findFirst()
                      .orElse(0);
              return untied(indexes.get(dead), sites, 0);
            });
  }

  private static TiedWell tiedWell(
      TieSetup setup, Map<WaveMode, JointTie> solutions, List<WellSite> sites, int well) {
    NavigableMap<Integer, JointTie.Match> matches = new TreeMap<>();
    solutions.forEach(
        (mode, solution) ->
            solution
                .wells()
                .get(well)
                .matches()
                .forEach((k, match) -> matches.put(setup.indexesOf(mode).get(k), match)));
    JointTie.Well main = requireNonNull(solutions.get(setup.mainMode())).wells().get(well);
    if (main.matches().isEmpty()) {
      throw untied(setup.indexesOf(setup.mainMode()).get(0), sites, well);
    }
    double psDelay =
        Optional.ofNullable(solutions.get(WaveMode.PS))
            .map(solution -> solution.wells().get(well))
            .filter(ps -> !ps.matches().isEmpty())
            .map(ps -> ps.shift() - main.shift())
            .orElse(0.0);
    return new TiedWell(sites.get(well), main.shift(), psDelay, matches);
  }

  private static UntiedStackException untied(int stack, List<WellSite> sites, int well) {
    return new UntiedStackException(stack, well, sites.get(well).well().model().coverage().span());
  }

  public JointTie solution(WaveMode mode) {
    return requireNonNull(solutions.get(mode));
  }

  /** The solution of the PP stacks, if there are any. */
  public JointTie mainSolution() {
    return solution(setup.mainMode());
  }

  /** The tie of the other wells. Empty if there are none, or they cannot tie every stack. */
  public Optional<SurveyTie> without(TiedWell left) {
    List<WellSite> others =
        wells.stream().filter(well -> !well.equals(left)).map(TiedWell::site).toList();
    return others.isEmpty() ? Optional.empty() : attempt(setup, others);
  }

  static Optional<SurveyTie> attempt(TieSetup setup, List<WellSite> sites) {
    try {
      return Optional.of(of(setup, sites));
    } catch (UntiedStackException e) {
      return Optional.empty();
    }
  }

  /**
   * How the main mode's wavelets do at a site that had no part in the tie, with only its shift
   * free.
   */
  public Optional<Prediction> predict(WellSite site) {
    return mainSolution().predict(setup.problem(setup.mainMode(), List.of(site)));
  }

  /** The background Vp/Vs: the mean of the wells'. */
  public double vpvs() {
    return wells.stream().mapToDouble(tied -> tied.well().vpvs()).average().orElseThrow();
  }

  /** The stacks for which a doubt holds. */
  public List<StackTie> with(TieDoubt doubt) {
    return stacks.stream().filter(doubt::holdsFor).toList();
  }

  public List<StackTie> stacksOf(WaveMode mode) {
    return setup.indexesOf(mode).stream().map(stacks::get).toList();
  }

  /** The mean over a mode's stacks. */
  public double correlation(WaveMode mode) {
    return stacksOf(mode).stream().mapToDouble(StackTie::correlation).average().orElseThrow();
  }

  public TieVerdict verdict(WaveMode mode) {
    return TieVerdict.of(this, mode);
  }

  /** Whether the scales and polarities of all modes can be used. */
  public boolean isSound() {
    return setup.modes().stream().allMatch(mode -> verdict(mode) == TieVerdict.SETTLED);
  }

  /** Whether one well matches badly, or the seismic is much stronger at one than at another. */
  public boolean wellsDisagree() {
    DoubleSummaryStatistics gains = wells.stream().mapToDouble(TiedWell::gain).summaryStatistics();
    return wells.size() > 1
        && (gains.getMax() > MAX_GAIN_RATIO * gains.getMin()
            || wells.stream().anyMatch(well -> well.correlation() < TieDoubt.LEAST_CORRELATION));
  }

  /** The wells that tie much better at a nearby trace. */
  public List<BetterTrace> betterTraces(SiteReader reader) {
    return wells.stream().flatMap(well -> BetterTrace.near(well, setup, reader).stream()).toList();
  }

  /** Whether some well that was not filled has Vp where Vs or density is missing. */
  public boolean hasLogsToFill() {
    return wells.stream()
        .map(tied -> tied.well().log())
        .anyMatch(log -> !log.hasPredictions() && log.complete().size() < log.samples().size());
  }
}
