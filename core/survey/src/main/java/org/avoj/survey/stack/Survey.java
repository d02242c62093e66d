package org.avoj.survey.stack;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.avoj.api.AngleStack;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.api.WaveMode;
import org.avoj.signal.Amplitudes;
import org.avoj.signal.Range;
import org.avoj.survey.field.Profile;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.RefusalException;
import org.avoj.survey.setting.StackSetting;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.volume.Numbering;
import org.avoj.survey.volume.TraceIndex;
import org.avoj.survey.volume.Volume;
import org.jspecify.annotations.Nullable;

/**
 * The open volumes of a job's stacks. It may be shared between threads; each reads with its own
 * {@link SurveyReader}.
 */
public final class Survey implements AutoCloseable {
  /** The most traces for which reading every header is so quick that nothing need be guessed. */
  private static final int ALWAYS_SCAN = 20_000;

  private final List<Volume> files = new ArrayList<>();
  private final List<Volume> adopted = new ArrayList<>();
  private final List<StoredStack> stacks = new ArrayList<>();
  private final Findings findings = new Findings();
  private final Map<Integer, BadTraces> badTraces = new ConcurrentHashMap<>();
  private @Nullable Registration registration;

  /** The axis in PP time of a survey whose stacks are all in PS time. */
  private @Nullable Sampling registeredAxis;

  private Survey() {}

  /** One stack alone, on its own axis. It borrows the file, and must not be closed. */
  private Survey(Survey whole, int stack) {
    stacks.add(whole.stacks.get(stack));
  }

  /** A stack, and how to open it. */
  public record Source(AngleStack stack, Supplier<Volume> opener) {}

  /** Whether two files are given as cut-outs of one stack: with one mode, angles and azimuth. */
  public static boolean areOneStack(AngleStack a, AngleStack b) {
    return a.mode() == b.mode()
        && Range.of(a).equals(Range.of(b))
        && a.azimuth().equals(b.azimuth());
  }

  /**
   * Opens and indexes stacks, and joins the cut-outs of each. Without {@code scan}, the grid of a
   * large one is guessed.
   */
  public static Survey ofStacks(List<Source> sources, boolean scan) {
    return assemble(survey -> survey.addStacks(sources, scan));
  }

  /**
   * Opens and indexes stacks, of which the PS ones are in PS time.
   *
   * @param registering is given the survey as it would be if Vp/Vs were 2
   */
  public static Survey ofStacksInPsTime(
      List<Source> sources, boolean scan, Function<Survey, Registration> registering) {
    return assemble(
        survey -> {
          survey.addStacks(sources, scan);
          survey.register(new Registration(Profile.constant(2), survey.latestTime(), List.of()));
          survey.register(registering.apply(survey));
        });
  }

  /** Indexes angle gathers, as a stack for each angle. The survey will close them. */
  public static Survey ofGathers(Volume gathers) {
    return assemble(survey -> survey.addGathers(gathers));
  }

  private static Survey assemble(Consumer<Survey> adding) {
    Survey survey = new Survey();
    try {
      adding.accept(survey);
      survey.files.forEach(file -> survey.findings.include(file.path(), file.findings()));
      new StackMatching(
              survey.stacks, survey.master(), survey.registration != null, survey.findings)
          .check();
      return survey;
    } catch (RuntimeException e) {
      survey.close();
      throw e;
    }
  }

  /** Says how PS stacks come to PP time. Readers that were made before do not follow. */
  public void register(Registration given) {
    for (Volume file : files) {
      if (file.isDepth()) {
        throw new RefusalException(
            "%s is for stacks in time, and %s is in depth, where PP and PS events already agree."
                + " Leave it out, or %s.",
            JobKey.PS_TIME, file.path(), JobKey.DOMAIN.use("time"));
      }
    }
    registration = given;
    if (master().stack().mode() == WaveMode.PS) {
      Sampling own = master().file().sampling();
      Range times = given.ppTimesOf(master());
      double first = Math.ceil(times.from() / own.step() - 1e-6);
      double last = Math.floor(times.to() / own.step() + 1e-6);
      registeredAxis =
          new Sampling(first * own.step() + 0.0, own.step(), (int) Math.max(1, last - first + 1));
    }
  }

  /** How the PS stacks come to PP time, if they are stored in PS time. */
  public Optional<Registration> registration() {
    return Optional.ofNullable(registration);
  }

  /** The last time of any stack, as stored. */
  public double latestTime() {
    return stacks.stream().mapToDouble(stack -> stack.file().sampling().end()).max().orElseThrow();
  }

  public List<StoredStack> stored() {
    return Collections.unmodifiableList(stacks);
  }

  /** The stacks, each with scale 1. */
  public List<AngleStack> stacks() {
    return stacks.stream().map(StoredStack::stack).toList();
  }

  /** The indexes of all stacks. */
  public List<Integer> all() {
    return IntStream.range(0, stacks.size()).boxed().toList();
  }

  /** Whether every header was read, so that no index is a guess. */
  public boolean isScanned() {
    return stacks.stream().noneMatch(stack -> stack.index().isGuess());
  }

  public boolean isGathers() {
    return files.size() < stacks.size();
  }

  /**
   * The stack whose traces, headers and axis the results take: the first that is not in PS time, if
   * any; or the fullest angle.
   */
  public StoredStack master() {
    if (isGathers()) {
      return Collections.max(stacks, Comparator.comparingInt(s -> s.index().size()));
    }
    return registration == null
        ? stacks.get(0)
        : Collections.min(stacks, Comparator.comparing(s -> s.stack().mode()));
  }

  /** The index of the PP stack with the smallest angle, or of the PS one if there is no PP. */
  public int nearest() {
    return stacks()
        .indexOf(
            Collections.min(
                stacks(),
                Comparator.comparing(AngleStack::mode).thenComparingDouble(AngleStack::angle)));
  }

  /**
   * The index of the stack that covers the middle of some angles. Of several, PP comes before PS,
   * and then the best centred.
   */
  public Optional<Integer> covering(Range angles) {
    double angle = (angles.from() + angles.to()) / 2;
    return stacks().stream()
        .filter(stack -> Range.of(stack).contains(angle))
        .min(
            Comparator.comparing(AngleStack::mode)
                .thenComparingDouble(stack -> Math.abs(stack.angle() - angle)))
        .map(stacks()::indexOf);
  }

  /** The index of the stack with the largest angle in the mode of the nearest. */
  public int farthest() {
    WaveMode mode = stacks().get(nearest()).mode();
    return stacks()
        .indexOf(
            stacks().stream()
                .filter(s -> s.mode() == mode)
                .max(Comparator.comparingDouble(AngleStack::angle))
                .orElseThrow());
  }

  public Sampling sampling() {
    return registeredAxis != null ? registeredAxis : master().file().sampling();
  }

  public Numbering numbering() {
    return master().file().numbering();
  }

  /** What has been found wrong in the traces of a stack that were read so far. */
  public BadTraces badTraces(int stack) {
    return badTraces.computeIfAbsent(stack, unread -> new BadTraces());
  }

  /** The unit of the vertical axis. */
  public Unit unit() {
    return master().file().verticalUnit();
  }

  /** The label of the vertical axis. */
  public String verticalLabel() {
    return (master().file().isDepth() ? "Depth" : "Time") + " (" + unit() + ")";
  }

  /** The RMS of one trace as stored, with the sign of its skew; NaN if it has no live sample. */
  public double fingerprint(int stack, Position position) {
    Amplitudes amplitudes = new Amplitudes();
    float[] trace = new SurveyReader(new Survey(this, stack)).read(position)[0];
    amplitudes.add(trace);
    return Math.copySign(
        amplitudes.rms(),
        IntStream.range(0, trace.length)
            .mapToDouble(i -> Math.pow(trace[i], 3))
            .filter(Double::isFinite)
            .sum());
  }

  /**
   * Indexes a volume that is no stack, checks that it can be matched with them, and closes it
   * later.
   */
  public TraceIndex adopt(Volume file) {
    adopted.add(file);
    TraceIndex index = TraceIndex.scan(file);
    new StackMatching(stacks, master(), false, findings).checkCompanion(file, index);
    return index;
  }

  /** What was found on opening. Later steps add theirs. */
  public Findings findings() {
    return findings;
  }

  @Override
  public void close() {
    files.forEach(Volume::close);
    adopted.forEach(Volume::close);
  }

  private void addStacks(List<Source> sources, boolean scan) {
    List<Source> left = new ArrayList<>(sources);
    while (!left.isEmpty()) {
      AngleStack next = left.get(0).stack();
      List<Source> cutOuts =
          left.stream().filter(source -> areOneStack(source.stack(), next)).toList();
      left.removeAll(cutOuts);
      stacks.add(cutOuts.size() == 1 ? open(cutOuts.get(0), scan) : join(cutOuts));
    }
  }

  /**
   * Sorts the cut-outs by their lines, so that no result depends on the order they are given in.
   */
  private StoredStack join(List<Source> sources) {
    List<StoredStack> cutOuts =
        sources.stream()
            .map(source -> open(source, true))
            .sorted(
                Comparator.comparing(
                    (StoredStack cutOut) -> cutOut.index().positionAt(0),
                    Comparator.comparingInt(Position::inline)
                        .thenComparingInt(Position::crossline)))
            .toList();
    new CutOutMatching(cutOuts, findings).check();
    Volume joined = new JoinedVolume(cutOuts);
    AngleStack first = cutOuts.get(0).stack();
    Range angles = Range.of(first);
    AngleStack stack =
        AngleStack.of(
            first.name() + " and " + (cutOuts.size() - 1) + " more",
            first.mode(),
            angles.from(),
            angles.to());
    findings.add(
        SurveyCode.SURVEY_CUT_OUTS_JOINED.note(
            "%s are taken as cut-outs of one stack.",
            cutOuts.stream()
                .map(cutOut -> cutOut.stack().name())
                .collect(Collectors.joining(", "))));
    return new StoredStack(
        first.azimuth().isPresent() ? stack.withAzimuth(first.azimuth().getAsDouble()) : stack,
        joined,
        TraceIndex.scan(joined));
  }

  private StoredStack open(Source given, boolean scan) {
    Volume file = given.opener().get();
    files.add(file);
    Optional<TraceIndex> grid =
        scan || file.traces() <= ALWAYS_SCAN ? Optional.empty() : TraceIndex.guess(file);
    return new StoredStack(given.stack(), file, grid.orElseGet(() -> TraceIndex.scan(file)));
  }

  private void addGathers(Volume file) {
    files.add(file);
    Path path = file.path();
    SortedMap<Integer, TraceIndex> byAngle = TraceIndex.scanByAngle(file);
    if (byAngle.size() == 1) {
      throw new RefusalException(
          "%s has %s at byte 37 of every trace, so it holds no angle gathers. Give a stack with"
              + " %s.",
          path, byAngle.firstKey(), StackSetting.PP.is("ANGLE=FILE"));
    }
    byAngle.forEach(
        (angle, index) ->
            stacks.add(
                new StoredStack(
                    AngleStack.pp(String.valueOf(path.getFileName()), angle), file, index)));
  }
}
