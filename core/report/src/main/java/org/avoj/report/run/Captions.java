package org.avoj.report.run;

import static java.util.stream.Collectors.joining;
import static org.avoj.api.internal.Words.format;
import static org.avoj.api.internal.Words.plain;

import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.avoj.analysis.attribute.AttributeInstance;
import org.avoj.api.AngleStack;
import org.avoj.api.Descriptor;
import org.avoj.api.Output;
import org.avoj.api.Quantity;
import org.avoj.api.Settings;
import org.avoj.survey.horizon.Surface;

/** What attribute instances and their outputs are called in headers and on pages. */
public final class Captions {
  /** The key to the hatching of places that rest on stand-in stacks. */
  public static final String STAND_INS = "A stack is missing; extrapolated from the others";

  private Captions() {}

  static String title(AttributeInstance.Volume volume) {
    AttributeInstance instance = volume.instance();
    Descriptor descriptor = instance.descriptor();
    return descriptor.displayName()
        + beds(instance.settings())
        + (volume.isMain() ? "" : ": " + volume.output().name())
        + unit(volume.output())
        + (instance.name().equals(descriptor.id()) ? "" : " (" + instance.name() + ")");
  }

  /** A horizon or a slice, as a sentence names it. */
  static String name(Surface surface) {
    return surface.isSlice() ? surface.name() : "horizon '" + surface.name() + "'";
  }

  /** What a volume shows. */
  static String meaning(AttributeInstance.Volume volume) {
    if (volume.instance().comparesBeds()) {
      return volume.output().description() + "," + beds(volume.instance().settings()) + ".";
    }
    return volume.isMain()
        ? volume.instance().descriptor().description()
        : volume.output().description()
            + (volume.instance().isRelative() ? ", relative: without the background." : ".");
  }

  /** To follow a name: " between 12 ms beds", if the settings compare beds. */
  public static String beds(Settings settings) {
    OptionalDouble thickness = settings.valueOf(Quantity.BED_THICKNESS);
    return thickness.isPresent() ? " between " + plain(thickness.getAsDouble()) + " ms beds" : "";
  }

  /** The parameters as an option would give them, but for the range of one that varies. */
  static String parameters(AttributeInstance instance) {
    Settings settings = instance.settings();
    return Stream.concat(
            settings.variation().stream()
                .map(v -> format("%s from %.2f to %.2f", v.quantity(), v.least(), v.greatest())),
            settings.constants().entrySet().stream().map(e -> e.getKey() + "=" + e.getValue()))
        .collect(joining(", "));
  }

  /** A stack's short name, as in "PP 30°". */
  static String modeAndAngle(AngleStack stack) {
    return stack.mode() + " " + stack.angleText() + "°";
  }

  /** To follow a name: the unit in brackets, if there is one. */
  static String unit(Output output) {
    return output.unit().isEmpty() ? "" : " (" + output.unit() + ")";
  }
}
