package org.avoj.cli;

import java.nio.file.Path;
import java.util.Map;
import org.avoj.batch.well.LogFile;
import org.avoj.formats.well.Curve;
import org.avoj.signal.Range;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the user can say about the curves of a log. */
final class LogOptions {
  @Option(
      names = "--depth-curve",
      paramLabel = "NAME[:UNIT]",
      description = "The curve of measured depth, and its unit, such as m or ft.")
  private String depth = "";

  @Option(
      names = "--vp-curve",
      paramLabel = "NAME[:UNIT]",
      description =
          "The P velocity or slowness: m/s, km/s, ft/s, us/ft or us/m. Of two curves named DT, the"
              + " second is DT#2.")
  private String vp = "";

  @Option(
      names = "--vs-curve",
      paramLabel = "NAME[:UNIT]",
      description = "The S velocity or slowness.")
  private String vs = "";

  @Option(
      names = "--rho-curve",
      paramLabel = "NAME[:UNIT]",
      description = "The density: g/cm3 or kg/m3.")
  private String rho = "";

  Map<Curve, String> choices() {
    return Map.of(Curve.DEPTH, depth, Curve.VP, vp, Curve.VS, vs, Curve.DENSITY, rho);
  }

  /** A log with these curves, and the text of {@code --depths}. */
  LogFile applyTo(Path file, @Nullable String depths) {
    return new LogFile(
        file, choices(), depths == null ? Range.ALL : Range.parse(depths, "--depths"));
  }
}
