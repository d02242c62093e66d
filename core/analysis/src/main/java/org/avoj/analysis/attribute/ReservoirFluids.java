package org.avoj.analysis.attribute;

import org.avoj.api.Descriptor;
import org.avoj.api.Quantity;
import org.avoj.api.RockTrend;
import org.avoj.api.Settings;
import org.avoj.survey.setting.Command;
import org.avoj.survey.setting.Message;

/** What hosts must know of an attribute that weighs the fluids of one reservoir. */
public final class ReservoirFluids {
  private ReservoirFluids() {}

  /** Whether an attribute gives the probability of a fluid, and so holds only at one top. */
  public static boolean areWeighedBy(Descriptor attribute) {
    return attribute.outputFor(Quantity.FLUID_PROBABILITY).isPresent();
  }

  /** Why an attribute cannot run, followed by how to get fluids if it lacks them. */
  public static Message advised(String reason, Descriptor attribute, Settings settings) {
    return areWeighedBy(attribute) && settings.trend().flatMap(RockTrend::fluids).isEmpty()
        ? Message.of("%s To do so, %s.", reason, Command.FLUIDS.use())
        : Message.of("%s", reason);
  }
}
