package org.avoj.survey.rock;

import java.util.List;
import java.util.stream.IntStream;
import org.avoj.survey.setting.ModelSetting;
import org.avoj.survey.setting.RefusalException;

/**
 * The layer whose top a modelled survey is shot for. No velocity or density has a say in it, so
 * models that differ only in a fluid have the same one.
 *
 * @param reflector its top, counted from 0
 */
public record TargetLayer(int reflector, Rule rule) {
  /** How the layer was chosen. */
  public enum Rule {
    NAMED,
    FIRST_FRACTURED,
    LAST_LAYER,
    ONLY_REFLECTOR
  }

  /** The first fractured layer that has a top, or else the last layer above the half-space. */
  public static TargetLayer of(LayerModel model) {
    for (int k = 0; k < model.reflectors(); k++) {
      if (model.below(k).isFractured()) {
        return new TargetLayer(k, Rule.FIRST_FRACTURED);
      }
    }
    return model.reflectors() == 1
        ? new TargetLayer(0, Rule.ONLY_REFLECTOR)
        : new TargetLayer(model.reflectors() - 2, Rule.LAST_LAYER);
  }

  /** The layer with a name, in any case; or else in a row, counted from 1 at the surface. */
  public static TargetLayer named(LayerModel model, String name) {
    List<Integer> matches =
        reflectors(model)
            .filter(k -> model.below(k).name().equalsIgnoreCase(name))
            .boxed()
            .toList();
    if (matches.isEmpty()) {
      matches = reflectors(model).filter(k -> row(k).equals(name)).boxed().toList();
    }
    if (matches.size() != 1) {
      throw new RefusalException(
          "%s must pick out one layer below the first, and '%s' fits %s. Give a name or a row: %s.",
          ModelSetting.TARGET,
          name,
          matches.isEmpty() ? "none" : "several",
          String.join(
              ", ",
              reflectors(model)
                  .mapToObj(k -> model.below(k).name() + " (" + row(k) + ")")
                  .toList()));
    }
    return new TargetLayer(matches.get(0), Rule.NAMED);
  }

  private static IntStream reflectors(LayerModel model) {
    return IntStream.range(0, model.reflectors());
  }

  private static String row(int reflector) {
    return Integer.toString(reflector + 2);
  }
}
