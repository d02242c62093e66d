package org.avoj.analysis.layer;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.avoj.analysis.attribute.AttributeInstance;
import org.avoj.analysis.condition.PreparedSurvey;
import org.avoj.analysis.map.HorizonMap;
import org.avoj.analysis.map.HorizonSampler;
import org.avoj.analysis.map.WellCrossing;
import org.avoj.api.AngleStack;
import org.avoj.api.Availability;
import org.avoj.api.Kernels;
import org.avoj.api.Output;
import org.avoj.api.Position;
import org.avoj.api.Quantity;
import org.avoj.api.Settings;
import org.avoj.signal.Range;
import org.avoj.survey.well.WellControl;
import org.avoj.survey.well.WellInTime;

/**
 * A map's value where a well meets its horizon, beside what the logs give at the same time.
 *
 * @param isBlind whether the well was kept out of the tie
 * @param time of the pick, after snapping; empty if the well meets no pick
 * @param value empty where the map is undefined
 * @param interval that holds the rocks' own value with a probability of 80%
 * @param log empty if nothing was measured there, or if logs cannot give this output
 */
public record WellReading(
    String well,
    boolean isBlind,
    AttributeInstance.Volume volume,
    Optional<Double> time,
    Optional<Double> value,
    Optional<Range> interval,
    Optional<LogValue> log) {

  /** For the leading output of each attribute, a reading at each well. The map may be blank. */
  public static List<WellReading> of(HorizonMap map) {
    WellControl control = map.calculation().prepared().scales().control();
    return map.calculation().instances().stream()
        .map(WellReading::leadingVolume)
        .flatMap(
            volume ->
                control.shown().stream()
                    .map(well -> at(well, control.blind().contains(well), volume, map)))
        .toList();
  }

  /** Empty unless there are both an interval and a value from the logs. */
  public Optional<Boolean> isLogInInterval() {
    return interval.flatMap(ends -> log.map(logged -> ends.contains(logged.value())));
  }

  /** The output that stands for an attribute: its main one if that is written, else the first. */
  public static AttributeInstance.Volume leadingVolume(AttributeInstance instance) {
    return instance.volumes().stream()
        .filter(AttributeInstance.Volume::isMain)
        .findFirst()
        .orElse(instance.volumes().get(0));
  }

  /** Where a well meets a horizon, if the map has a pick there. */
  static Optional<Position> pickAt(WellInTime well, HorizonMap map) {
    return WellCrossing.of(well.path(), well.reach().to(), map.surface()::at)
        .map(WellCrossing::position)
        .filter(map::hasPickAt);
  }

  private static WellReading at(
      WellInTime well, boolean isBlind, AttributeInstance.Volume volume, HorizonMap map) {
    PreparedSurvey prepared = map.calculation().prepared();
    // A statistic over a window is not the value at one time, which logs and intervals describe.
    boolean isAtPick = map.extraction().isEmpty();
    Optional<AttributeInstance> bounded =
        isAtPick ? withInterval(volume, prepared.stacks()) : Optional.empty();
    AttributeInstance computed = bounded.orElse(volume.instance());
    HorizonSampler sampler =
        new HorizonSampler(
            prepared,
            List.of(computed),
            map.snap().stackIn(prepared.survey()),
            map.snap(),
            map.extraction());
    Optional<HorizonSampler.Reading> reading =
        pickAt(well, map).flatMap(pick -> sampler.sample(pick, map.surface()));
    Optional<Double> time = reading.map(found -> (double) found.time());
    Optional<float[]> outputs = reading.map(HorizonSampler.Reading::outputs);
    int own = computed.settings().outputs().indexOf(volume.output());
    return new WellReading(
        well.name(),
        isBlind,
        volume,
        time,
        outputs.map(all -> (double) all[own]).filter(Double::isFinite),
        bounded.flatMap(any -> outputs).flatMap(all -> interval(all, computed)),
        time.filter(any -> isAtPick).flatMap(at -> LogValue.of(well, at, volume)));
  }

  /** The attribute with its main output and both ends of its interval, if it can give them. */
  private static Optional<AttributeInstance> withInterval(
      AttributeInstance.Volume volume, List<AngleStack> stacks) {
    AttributeInstance instance = volume.instance();
    List<String> ends =
        Stream.of(Quantity.LOWER_BOUND, Quantity.UPPER_BOUND)
            .flatMap(end -> instance.descriptor().outputFor(end).stream())
            .map(Output::name)
            .toList();
    if (!volume.isMain() || ends.size() < 2) {
      return Optional.empty();
    }
    Settings settings =
        instance.settings().withOutputs(List.of(Output.VALUE, ends.get(0), ends.get(1)));
    return Optional.of(Kernels.availability(instance.attribute(), stacks, settings))
        .filter(Availability::isAvailable)
        .map(
            availability ->
                new AttributeInstance(
                    instance.name(), instance.attribute(), settings, availability));
  }

  private static Optional<Range> interval(float[] outputs, AttributeInstance instance) {
    float low = outputs[indexOf(Quantity.LOWER_BOUND, instance)];
    float high = outputs[indexOf(Quantity.UPPER_BOUND, instance)];
    return Float.isFinite(low) && Float.isFinite(high)
        ? Optional.of(new Range(low, high))
        : Optional.empty();
  }

  private static int indexOf(Quantity end, AttributeInstance instance) {
    return instance
        .settings()
        .outputs()
        .indexOf(instance.descriptor().outputFor(end).orElseThrow());
  }
}
