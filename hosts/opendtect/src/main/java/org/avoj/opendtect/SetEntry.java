package org.avoj.opendtect;

import java.util.List;
import java.util.stream.Stream;
import org.avoj.api.Descriptor;
import org.avoj.api.Output;
import org.avoj.api.Quantity;

/** An output that the attribute set offers, with the installation that holds its entries. */
record SetEntry(Installation installation, Output output) {
  /**
   * The few that most users want, best first: ratios between beds, λ-ratio's interval, a fluid's
   * probability, the ratios at samples unless beds are recommended, and what only wells or sectors
   * allow. Where the stacks allow none of these, every attribute is offered.
   */
  static List<SetEntry> chosen(List<Installation> all, Recommended recommended) {
    List<Installation> offered = all.stream().map(recommended::applyTo).toList();
    List<Installation> betweenBeds =
        all.stream()
            .map(recommended.betweenBeds()::applyTo)
            .filter(Installation::comparesBeds)
            .toList();
    List<Installation> atSamples =
        offered.stream().filter(one -> one.takesBeds() && !one.comparesBeds()).toList();
    List<SetEntry> chosen =
        Stream.of(
                defaults(betweenBeds.stream()),
                betweenBeds.stream().flatMap(SetEntry::lambdaInterval),
                defaults(offered.stream().filter(one -> gives(one, Quantity.FLUID_PROBABILITY))),
                defaults(atSamples.stream()),
                defaults(offered.stream().filter(SetEntry::needsWellsOrSectors)))
            .flatMap(entries -> entries)
            .distinct()
            .toList();
    return chosen.isEmpty() ? defaults(offered.stream()).toList() : chosen;
  }

  /** The name in OpendTect's menus, such as "λ-ratio between beds (low)". */
  String name() {
    boolean isSole = defaults(Stream.of(installation)).toList().equals(List.of(this));
    return installation.attribute().descriptor().displayName()
        + (installation.comparesBeds() ? " between beds" : "")
        + (isSole ? "" : " (" + output.name() + ")");
  }

  private static Stream<SetEntry> defaults(Stream<Installation> installations) {
    return installations.flatMap(
        one -> one.outputs().stream().filter(Output::isOnByDefault).map(o -> new SetEntry(one, o)));
  }

  private static Stream<SetEntry> lambdaInterval(Installation ratio) {
    if (!gives(ratio, Quantity.LAMBDA_RATIO)) {
      return Stream.empty();
    }
    List<Output> ends = ratio.outputs().stream().filter(Computation::isBound).toList();
    return ratio.binding().computable(ends).stream().map(end -> new SetEntry(ratio, end));
  }

  private static boolean gives(Installation installation, Quantity quantity) {
    return installation.attribute().descriptor().outputFor(quantity).isPresent();
  }

  private static boolean needsWellsOrSectors(Installation installation) {
    Descriptor descriptor = installation.attribute().descriptor();
    return descriptor.needsTrend() || descriptor.usesAzimuths();
  }
}
