package org.avoj.opendtect;

import static org.avoj.api.internal.Words.format;
import static org.avoj.api.internal.Words.plain;
import static org.avoj.api.internal.Words.rounded;
import static org.avoj.opendtect.TieFields.Switch.DECONVOLVE;
import static org.avoj.opendtect.TieFields.Switch.FOLLOW_TREND;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.avoj.api.AngleStack;
import org.avoj.api.AttributeReader;
import org.avoj.api.BadInputException;
import org.avoj.api.Descriptor;
import org.avoj.api.Quantity;
import org.avoj.api.RockTrend;
import org.avoj.api.Settings;
import org.avoj.api.StackSource;

/** The fields that a calibration adds to the form, and what the user's entries make of it. */
record TieFields(Installation installation) {
  /** A field with two choices. It is off in sets that were saved without it. */
  enum Switch {
    // Saved attribute sets hold these words, and launchers the constants' names.
    DECONVOLVE(Tie.DECONVOLVE_FIELD, "no", "yes"),
    FOLLOW_TREND("Background vpvs", "constant", "well trend");

    final String label;
    final String off;
    final String on;

    Switch(String label, String off, String on) {
      this.label = label;
      this.off = off;
      this.on = on;
    }

    boolean isOn(Entries entries) {
      return entries.text(label).equals(Optional.of(on));
    }
  }

  List<Switch> switches() {
    return Stream.concat(
            withWavelets().map(any -> DECONVOLVE).stream(),
            vpvsTrend().map(any -> FOLLOW_TREND).stream())
        .toList();
  }

  /** Whether the wavelets or the trend are put to use, both of which are in two-way time. */
  boolean needTime(Settings entered, Entries entries) {
    Descriptor descriptor = installation.attribute().descriptor();
    return descriptor.needsTrend()
        || descriptor.appliesWavelets(entered)
        || switches().stream().anyMatch(field -> field.isOn(entries));
  }

  /** What deconvolution, if it is offered, adds to the margin at a sample interval in ms. */
  int filterMargin(double step) {
    return withWavelets()
        .map(tie -> new InputFilter.Deconvolving(tie, installation.stacks(), step).margin())
        .orElse(0);
  }

  /**
   * The stacks as entered, with what the tie found, and deconvolved if that is asked for.
   *
   * @throws BadInputException if a wavelet is needed, and its stack's angle or scale was edited
   */
  InputFilter inputs(List<AngleStack> entered, Entries entries, double step, Consumer<String> log) {
    if (installation.tie().isEmpty()) {
      return new InputFilter.None(entered);
    }
    Tie tie = installation.tie().get();
    boolean deconvolves = DECONVOLVE.isOn(entries) && tie.hasWavelets();
    List<String> edits = edits(entered);
    if (!edits.isEmpty() && tie.hasWavelets()) {
      String statement =
          "The calibration's wavelets, noise and scale errors hold only with "
              + String.join(" and ", edits)
              + ".";
      if (installation
          .attribute()
          .descriptor()
          .appliesWavelets(new Form(installation).settings(entries))) {
        throw new BadInputException(statement + " Enter that again, or define the attribute anew.");
      }
      if (deconvolves) {
        throw new BadInputException(
            format(
                "%s Enter that again, or set '%s' to '%s'.",
                statement, DECONVOLVE.label, DECONVOLVE.off));
      }
      log.accept(statement + " For an edited stack, errors are estimated or assumed instead.");
    }
    List<AngleStack> tied = entered.stream().map(tie::applyTo).toList();
    return deconvolves ? new InputFilter.Deconvolving(tie, tied, step) : new InputFilter.None(tied);
  }

  /** The settings as entered, with all that is to be taken from the wells' trend. */
  Settings settings(Settings entered, Entries entries, StackSource source, Consumer<String> log) {
    if (!FOLLOW_TREND.isOn(entries) || vpvsTrend().isEmpty()) {
      return AttributeReader.following(source, entered, Set.of(Quantity.VPVS));
    }
    if (isEdited(Quantity.VPVS, entered)) {
      log.accept(
          format(
              "The field '%s' is ignored while '%s' is '%s'.",
              installation.attribute().descriptor().parameterFor(Quantity.VPVS).orElseThrow(),
              FOLLOW_TREND.label,
              FOLLOW_TREND.on));
    }
    Settings settings =
        source.variation(Quantity.VPVS).isPresent()
            ? entered
            : entered.with(Quantity.VPVS, vpvsTrend().get().knots().get(0).vpvs());
    // An error that the user entered wins over the trend's.
    return AttributeReader.following(
        source,
        settings,
        isEdited(Quantity.VPVS_SIGMA, entered) ? Set.of(Quantity.VPVS_SIGMA) : Set.of());
  }

  private boolean isEdited(Quantity quantity, Settings entered) {
    OptionalDouble value = entered.valueOf(quantity);
    return value.isPresent() && !value.equals(installation.settings().valueOf(quantity));
  }

  /** Each field that was edited, with its installed value. */
  private List<String> edits(List<AngleStack> entered) {
    List<String> edits = new ArrayList<>();
    for (int s = 0; s < entered.size(); s++) {
      AngleStack installed = installation.stacks().get(s);
      if (entered.get(s).angle() != installed.angle()) {
        edits.add(format("'%s angle' at %s", installation.label(s), rounded(installed.angle(), 6)));
      }
      if (!entered.get(s).azimuth().equals(installed.azimuth())) {
        edits.add(
            format(
                "'%s azimuth' at %s",
                installation.label(s), plain(installed.azimuth().orElseThrow())));
      }
      if (entered.get(s).scale() != installed.scale()) {
        edits.add(format("'%s scale' at %s", installation.label(s), plain(installed.scale())));
      }
    }
    return edits;
  }

  private Optional<Tie> withWavelets() {
    return installation.tie().filter(Tie::hasWavelets);
  }

  private Optional<RockTrend> vpvsTrend() {
    return installation
        .attribute()
        .descriptor()
        .parameterFor(Quantity.VPVS)
        .flatMap(any -> installation.trend());
  }
}
