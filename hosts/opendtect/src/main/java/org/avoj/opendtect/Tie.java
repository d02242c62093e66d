package org.avoj.opendtect;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.avoj.api.AngleStack;
import org.avoj.api.BadInputException;
import org.avoj.api.RockTrend;

/**
 * What a calibration tells of the stacks in OpendTect and of their rocks. Launchers keep it in a
 * file of their own.
 *
 * @param stacks all that were installed, since each has a say in how the others are deconvolved
 */
public record Tie(Path file, List<AngleStack> stacks, Optional<RockTrend> trend) {
  /** The label of the field that turns deconvolution on. */
  public static final String DECONVOLVE_FIELD = "Deconvolve";

  String fileName() {
    return String.valueOf(file.getFileName());
  }

  /** The content of the file. */
  String text() {
    return LauncherTieJson.of(this) + "\n";
  }

  static Tie read(Path file) {
    try {
      return LauncherTieJson.tie(
          file, JsonParser.parseString(Files.readString(file)).getAsJsonObject());
    } catch (IOException | RuntimeException e) {
      throw new BadInputException(
          "The launcher's copy of the calibration, "
              + file
              + ", is missing or damaged. Install the launchers again.");
    }
  }

  /** Whether the stacks can be deconvolved. */
  boolean hasWavelets() {
    return stacks.stream().allMatch(s -> s.wavelet().isPresent() && s.noise().isPresent());
  }

  /**
   * The index of the stack with another's mode, angles and scale. For any other, the tie does not
   * hold.
   */
  OptionalInt indexOf(AngleStack other) {
    return IntStream.range(0, stacks.size())
        .filter(s -> areAlike(stacks.get(s), other))
        .findFirst();
  }

  /** A stack with all that the tie found, or as it is if the tie does not hold for it. */
  AngleStack applyTo(AngleStack stack) {
    OptionalInt index = indexOf(stack);
    return index.isPresent() ? named(stack.name(), stacks.get(index.getAsInt())) : stack;
  }

  /** A tied stack under another name. */
  static AngleStack named(String name, AngleStack tied) {
    AngleStack stack = untied(name, tied);
    stack = tied.wavelet().map(stack::withWavelet).orElse(stack);
    stack = tied.noise().map(stack::withNoise).orElse(stack);
    Optional<AngleStack.ScaleError> error = tied.scaleError();
    return error.isPresent()
        ? stack.withScaleError(error.get().sigma(), error.get().correlation())
        : stack;
  }

  /** A tied stack under another name, without what only a tie can tell. */
  static AngleStack untied(String name, AngleStack tied) {
    AngleStack stack =
        AngleStack.of(name, tied.mode(), tied.minAngle(), tied.maxAngle()).withScale(tied.scale());
    return tied.azimuth().isPresent() ? stack.withAzimuth(tied.azimuth().getAsDouble()) : stack;
  }

  private static boolean areAlike(AngleStack one, AngleStack other) {
    return one.mode() == other.mode()
        && one.minAngle() == other.minAngle()
        && one.maxAngle() == other.maxAngle()
        && one.azimuth().equals(other.azimuth())
        && one.scale() == other.scale();
  }
}
