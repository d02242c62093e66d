package org.avoj.samples.host;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.avoj.api.AngleStack;
import org.avoj.api.Attribute;
import org.avoj.api.AttributeReader;
import org.avoj.api.Catalog;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.api.Settings;
import org.avoj.api.StackSource;

/** A whole host: it supplies stacks, and shows every attribute that it finds without naming any. */
public final class MinimalHost {
  private MinimalHost() {}

  /** The adapter. A real one would read the application's own storage. */
  static final class OneReflector implements StackSource {
    private static final float[] AMPLITUDES = {74, 81, 93};

    @Override
    public List<AngleStack> stacks() {
      // The scale makes reflection coefficients of the amplitudes, and reverses their polarity.
      return Stream.of(
              AngleStack.pp("near", 12), AngleStack.pp("mid", 24), AngleStack.pp("far", 36))
          .map(stack -> stack.withScale(-0.001))
          .toList();
    }

    @Override
    public Sampling sampling() {
      return new Sampling(1000, 4, 1);
    }

    @Override
    public boolean read(int stack, Position position, float[] samples) {
      samples[0] = AMPLITUDES[stack];
      return true;
    }
  }

  /** Prints the menu. */
  public static void main(String[] args) {
    menu(new OneReflector(), new Position(1, 1))
        .forEach((name, text) -> System.out.println(name + ": " + text));
  }

  /** Each attribute's first sample at a position, or why it is greyed out. */
  static Map<String, String> menu(StackSource source, Position position) {
    Catalog catalog = Catalog.load();
    catalog.problems().forEach(System.err::println);
    Map<String, String> menu = new LinkedHashMap<>();
    for (Attribute attribute : catalog.attributes()) {
      Settings settings = attribute.descriptor().defaults();
      String text =
          attribute
              .availability(source.stacks(), settings)
              .reason()
              .orElseGet(
                  () ->
                      String.format(
                          Locale.ROOT,
                          "%.3f",
                          AttributeReader.open(attribute, settings, source).read(position)[0][0]));
      menu.put(attribute.descriptor().displayName(), text);
    }
    return menu;
  }
}
