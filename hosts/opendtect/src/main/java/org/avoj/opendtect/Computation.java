package org.avoj.opendtect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.avoj.api.AngleStack;
import org.avoj.api.AttributeReader;
import org.avoj.api.BadInputException;
import org.avoj.api.Caution;
import org.avoj.api.Descriptor;
import org.avoj.api.Mutes;
import org.avoj.api.Output;
import org.avoj.api.Quantity;
import org.avoj.api.Settings;
import org.avoj.api.internal.MissingSamples;

/**
 * An attribute bound to the user's entries. All its outputs are computed, since OpendTect does not
 * say which it wants.
 */
final class Computation {

  /** One request is a small sample, so it is blanked only when there is no doubt. */
  private static final double HOPELESS_SHARE = 0.1;

  private final List<AngleStack> stacks;
  private final InputFilter filter;
  private final Descriptor descriptor;
  private final int outputCount;
  private final int[] computed;
  private final RequestSource source;
  private final AttributeReader reader;
  private final ZWindow window;
  private final MarginGuard guard;
  private final DistinctInputs distinct;
  private final Optional<IntervalCheck> intervalCheck;
  private final MissingSamples missing = new MissingSamples();

  private final Consumer<String> log;

  Computation(
      Installation installation, Entries entries, SurveyHeader survey, Consumer<String> log) {
    entries.requireReadable();
    distinct = new DistinctInputs(installation, entries.inputNames());
    Form form = new Form(installation);
    TieFields tied = new TieFields(installation);
    if (!survey.isInTime() && tied.needTime(form.settings(entries), entries)) {
      throw new BadInputException(
          "The calibration's wavelets and trend are in two-way time, and this survey is in depth.");
    }
    this.log = log;
    stacks = form.stacks(entries);
    double step = form.interval(entries, survey.interval());
    intervalCheck = IntervalCheck.of(installation, step, survey);
    window = entries.window();
    descriptor = installation.attribute().descriptor();
    filter = tied.inputs(stacks, entries, step, log);
    source = new RequestSource(filter.stacks(), step, installation.trend());
    Settings settings = tied.settings(form.settings(entries), entries, source, log);

    Binding binding = new Binding(installation.attribute(), filter.stacks(), settings);
    List<Output> all = installation.outputs();
    List<Output> given = new ArrayList<>(computable(binding, all, log));
    if (!survey.isInTime()
        && settings.trend().isPresent()
        && given.removeIf(Computation::isBound)) {
      log.accept(
          "The interval rests on wavelets in two-way time, so in depth its ends are undefined.");
    }
    outputCount = all.size();
    computed = given.stream().mapToInt(all::indexOf).toArray();
    reader = binding.reader(given, source);
    // Binding takes time, so the outputs are asked one by one only if the window may be too small.
    boolean isAmple =
        window.narrowerSide() >= filter.margin() + reader.margin() + Zeros.LONGEST_IN_DATA;
    List<MarginGuard.Reach> reaches = new ArrayList<>();
    for (Output output : isAmple ? List.<Output>of() : given) {
      int margin = filter.margin() + binding.margin(List.of(output), step);
      reaches.add(new MarginGuard.Reach(output.name(), all.indexOf(output), margin));
    }
    guard = new MarginGuard(window, reaches, log);
  }

  /**
   * Only the doubts about the first output are logged, since nobody may have asked for the others.
   */
  private static List<Output> computable(Binding binding, List<Output> all, Consumer<String> log) {
    for (Caution caution : binding.availability(all.subList(0, 1)).require().cautions()) {
      log.accept(caution.statement());
    }
    List<Output> given = binding.computable(all);
    List<Output> lacking = all.stream().filter(output -> !given.contains(output)).toList();
    if (!lacking.isEmpty()) {
      log.accept(
          lacking.stream()
                  .map(Output::name)
                  .collect(Collectors.joining("', '", "Of the outputs, only '", "'"))
              + " will be undefined. "
              + binding.availability(lacking.subList(0, 1)));
    }
    return given;
  }

  static boolean isBound(Output output) {
    return output
        .quantity()
        .filter(Set.of(Quantity.LOWER_BOUND, Quantity.UPPER_BOUND)::contains)
        .isPresent();
  }

  int outputCount() {
    return outputCount;
  }

  /** Outputs arrive filled with NaN. */
  void compute(Request request, float[][] outputs) {
    float[][] traces = request.traces();
    markMissing(traces);
    distinct.require(traces);
    int doubtfulAtTop = Zeros.doubtfulAtTop(traces);
    int doubtfulAtBottom = Zeros.doubtfulAtBottom(traces);
    double loudest =
        IntStream.range(0, traces.length)
            .mapToDouble(s -> rms(traces[s]) * Math.abs(stacks.get(s).scale()))
            .max()
            .orElse(0);
    double[] impossible = new double[traces.length];
    for (int s = 0; s < traces.length; s++) {
      Zeros.markGaps(traces[s]);
      if (Mutes.mark(traces[s], (float) (loudest / Math.abs(stacks.get(s).scale()))) > 0) {
        log.accept(stacks.get(s) + " fades out to tiny values, and is treated as muted there.");
      }
      impossible[s] = AttributeReader.impossibleShare(traces[s], stacks.get(s).scale());
    }
    intervalCheck.ifPresent(check -> check.add(request, window, log));
    List<Integer> inputs = IntStream.range(0, traces.length).boxed().toList();
    boolean isUnscaled =
        AttributeReader.unscaledStack(descriptor, inputs, s -> impossible[s]).isPresent();
    if (isUnscaled) {
      log.accept(
          "Scaled amplitudes reach 1 or more, so they are not reflection coefficients, and the"
              + " result is undefined there. Set the scale fields; avoj calibrate finds their"
              + " values.");
    }
    if (!isUnscaled || DoubleStream.of(impossible).allMatch(share -> share <= HOPELESS_SHARE)) {
      filter.apply(traces);
      source.hold(request, window);
      reader.read(
          request.position(),
          0,
          traces[0].length,
          IntStream.of(computed).mapToObj(o -> outputs[o]).toArray(float[][]::new));
      guard.blank(outputs, doubtfulAtTop, doubtfulAtBottom);
    }
  }

  private void markMissing(float[][] traces) {
    for (int s = 0; s < traces.length; s++) {
      if (MissingSamples.isConstant(traces[s])) {
        Arrays.fill(traces[s], Float.NaN);
        log.accept(stacks.get(s) + " has constant traces, which are taken as missing.");
      } else if (missing.mark(traces[s]) >= 0) {
        log.accept(stacks.get(s) + " has null values, which are taken as missing.");
      }
    }
  }

  private static double rms(float[] trace) {
    double sum = 0;
    for (float sample : trace) {
      sum += Float.isFinite(sample) ? (double) sample * sample : 0;
    }
    return Math.sqrt(sum / trace.length);
  }
}
