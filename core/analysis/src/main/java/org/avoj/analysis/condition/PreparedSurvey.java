package org.avoj.analysis.condition;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.avoj.analysis.trend.RockBackground;
import org.avoj.api.AngleStack;
import org.avoj.api.AttributeReader;
import org.avoj.api.Availability;
import org.avoj.api.Deconvolution;
import org.avoj.api.Descriptor;
import org.avoj.api.Position;
import org.avoj.api.Quantity;
import org.avoj.survey.field.Field;
import org.avoj.survey.field.Profile;
import org.avoj.survey.stack.Conditioner;
import org.avoj.survey.stack.Probe;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.stack.SurveyReader;
import org.avoj.survey.well.Elastic;

/** A survey with its scales settled: all that attributes need, in a batch run or on the screen. */
public final class PreparedSurvey {
  private static final int PROBED_POSITIONS = 128;

  private final Survey survey;
  private final Conditioning conditioning;
  private final Probe probe;
  private final Scales scales;
  private final Optional<Field> vpvs;
  private final Optional<RockBackground> background;
  private final List<Supplier<Conditioner>> steps = new ArrayList<>();

  /** A survey without a field of Vp/Vs. */
  public PreparedSurvey(Survey survey, Conditioning conditioning, Function<Probe, Scales> scaling) {
    this(survey, conditioning, scaling, Optional.empty());
  }

  /** Probes the survey as it is stored, settles its scales by that, and designs its filters. */
  public PreparedSurvey(
      Survey survey,
      Conditioning conditioning,
      Function<Probe, Scales> scaling,
      Optional<Field> vpvs) {
    this.survey = survey;
    this.vpvs = vpvs;
    background = Optional.empty();
    this.conditioning = conditioning;
    probe = new Probe(survey, new SurveyReader(survey), PROBED_POSITIONS);
    probe.watchForSpikes(survey);
    Scales stored = scaling.apply(probe);
    addSteps(conditioning.first());
    scales = conditioning.deconvolve() ? addDeconvolution(stored) : stored;
    addSteps(conditioning.last());
  }

  private PreparedSurvey(PreparedSurvey other, RockBackground rocks) {
    survey = other.survey;
    conditioning = other.conditioning;
    probe = other.probe;
    scales = other.scales;
    vpvs = other.vpvs;
    background = Optional.of(rocks);
    steps.addAll(other.steps);
  }

  /** A copy of this survey over a background of rocks. */
  public PreparedSurvey over(RockBackground rocks) {
    return new PreparedSurvey(this, rocks);
  }

  public Optional<RockBackground> background() {
    return background;
  }

  /** Designs steps from the traces as the steps so far leave them. */
  private void addSteps(Conditioning next) {
    List<Supplier<Conditioner>> before = List.copyOf(steps);
    Supplier<SurveyReader> readers = () -> newReader(survey.all(), 1, before);
    if (next.align()) {
      steps.add(new Alignment(survey, readers, next.maxShift())::newConditioner);
    }
    if (next.balance()) {
      Probe unbalanced =
          before.isEmpty() ? probe : new Probe(survey, readers.get(), PROBED_POSITIONS);
      steps.add(new Balance(survey, unbalanced)::newConditioner);
    }
  }

  private Scales addDeconvolution(Scales stored) {
    Deconvolution deconvolution = Deconvolution.of(stored.stacks(), survey.sampling());
    steps.add(() -> new Deconvolver(deconvolution));
    return new Scales(deconvolution.stacks(), stored.origin(), stored.control());
  }

  /** A survey whose amplitudes are taken as they are. */
  public static PreparedSurvey unscaled(Survey survey, Conditioning conditioning) {
    return new PreparedSurvey(
        survey, conditioning, probe -> new Scales(survey.stacks(), Scales.Origin.NONE));
  }

  public Survey survey() {
    return survey;
  }

  /** A sample of the traces as they are stored. */
  public Probe probe() {
    return probe;
  }

  /** A new probe of the same size, among some positions that are numbered from zero. */
  public Probe probeAmong(int count, IntFunction<Position> positionAt) {
    return new Probe(survey, new SurveyReader(survey), PROBED_POSITIONS, count, positionAt);
  }

  public Scales scales() {
    return scales;
  }

  public Conditioning conditioning() {
    return conditioning;
  }

  /** The Vp/Vs that the job gives for all attributes, if it does. */
  public Optional<Field> vpvs() {
    return vpvs;
  }

  /** What the survey can supply along a trace: the job's Vp/Vs, its error, and the background. */
  public Optional<Field> auxiliary(Quantity quantity) {
    if (quantity.equals(Quantity.VPVS_SIGMA)) {
      return scales.control().trend().map(Profile::vpvsSigmaOf);
    }
    return quantity.equals(Quantity.VPVS)
        ? vpvs
        : background.flatMap(rocks -> Elastic.of(quantity).map(rocks::field));
  }

  /** The stacks with their scales, and their wavelets and noise after any deconvolution. */
  public List<AngleStack> stacks() {
    return scales.stacks();
  }

  /** A reader of all stacks, conditioned, for one thread. */
  public SurveyReader newReader() {
    return newReader(survey.all(), 1);
  }

  /** A reader of blocks of some stacks, for one thread. */
  public SurveyReader newReader(Collection<Integer> wanted, int slots) {
    return newReader(wanted, slots, steps);
  }

  private SurveyReader newReader(
      Collection<Integer> wanted, int slots, List<Supplier<Conditioner>> taken) {
    return new SurveyReader(survey, wanted, slots, taken.stream().map(Supplier::get).toList());
  }

  /** The RMS of a stack's live samples as reflection coefficients; NaN if none was found. */
  public double scaledRms(int stack) {
    return probe.amplitudes(stack).rms() * Math.abs(stacks().get(stack).scale());
  }

  /** The share of a stack's live samples that are 1 or more in size once scaled. */
  public double impossibleShare(int stack) {
    return probe.shareReaching(stack, 1 / Math.abs(stacks().get(stack).scale()));
  }

  /**
   * The first stack that an attribute takes for reflection coefficients, and that plainly is none.
   */
  public Optional<Integer> unfitStack(Descriptor descriptor, Availability availability) {
    return AttributeReader.unscaledStack(
        descriptor, availability.stacksRead(), this::impossibleShare);
  }
}
