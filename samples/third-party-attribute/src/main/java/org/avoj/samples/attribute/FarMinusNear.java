package org.avoj.samples.attribute;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.avoj.api.AngleStack;
import org.avoj.api.Attribute;
import org.avoj.api.Availability;
import org.avoj.api.Descriptor;
import org.avoj.api.Kernel;
import org.avoj.api.Output;
import org.avoj.api.Parameter;
import org.avoj.api.Sampling;
import org.avoj.api.Settings;
import org.avoj.api.WaveMode;

/** The farthest PP stack less a multiple of the nearest. */
public final class FarMinusNear implements Attribute {
  private static final Parameter WEIGHT =
      Parameter.number("weight", "The multiple of the near stack to subtract.", 0, 10)
          .withDefault(1);

  private static final Descriptor DESCRIPTOR =
      Descriptor.builder("far-minus-near", "Far minus near")
          .description("The farthest PP stack less the nearest: a quick look at the gradient.")
          .parameter(WEIGHT)
          .output(Output.diverging(Output.VALUE, "Far minus near", 0))
          .build();

  @Override
  public Descriptor descriptor() {
    return DESCRIPTOR;
  }

  @Override
  public Availability availability(List<AngleStack> stacks, Settings settings) {
    List<Integer> pp = ppByAngle(stacks);
    return pp.size() < 2
        ? Availability.unavailable("It needs two PP stacks, and there are " + pp.size() + ".")
        : Availability.reading(List.of(pp.get(0), pp.get(pp.size() - 1)));
  }

  @Override
  public Kernel bind(List<AngleStack> stacks, Sampling sampling, Settings settings) {
    availability(stacks, settings).require();
    List<Integer> pp = ppByAngle(stacks);
    int near = pp.get(0);
    int far = pp.get(pp.size() - 1);
    float nearWeight = (float) (settings.number(WEIGHT) * stacks.get(near).scale());
    float farWeight = (float) stacks.get(far).scale();
    // NaN passes through the arithmetic, so a mute in either stack gives an undefined sample.
    return (traces, from, to, outputs) -> {
      for (int i = from; i < to; i++) {
        outputs[0][i] = farWeight * traces[far][i] - nearWeight * traces[near][i];
      }
    };
  }

  private static List<Integer> ppByAngle(List<AngleStack> stacks) {
    return IntStream.range(0, stacks.size())
        .filter(s -> stacks.get(s).mode() == WaveMode.PP)
        .boxed()
        .sorted(Comparator.comparingDouble(s -> stacks.get(s).angle()))
        .toList();
  }
}
