package org.avoj.cli;

import java.util.ArrayList;
import java.util.List;
import org.avoj.formats.velocity.VelocityOptions;
import org.avoj.survey.velocity.LayerEdge;
import org.avoj.survey.velocity.VelocityKind;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What a file of velocities may leave unsaid. */
final class VelocityFileOptions {
  @Option(
      names = "--velocity-kind",
      paramLabel = "rms|interval|average",
      description = "The kind of velocity. Default: as the file says, or rms.")
  private @Nullable VelocityKind kind;

  @Option(
      names = "--velocity-unit",
      paramLabel = "m/s|km/s|ft/s",
      description = "The unit of velocity. Default: as the file says, or by the values.")
  private @Nullable String unit;

  @Option(
      names = "--velocity-axis",
      paramLabel = "ms|s|m|ft|km",
      description = "The unit of the velocities' times or depths. Default: as the file says.")
  private @Nullable String axis;

  @Option(
      names = "--velocity-at",
      paramLabel = "top|base",
      description = "The edge of its layer at which an interval velocity is listed.")
  private @Nullable LayerEdge edge;

  @Option(
      names = "--velocity-columns",
      split = ",",
      paramLabel = "NAME",
      description = "A name for each column of numbers, as in cdp,-,vrms,time; - skips one.")
  private List<String> columns = new ArrayList<>();

  VelocityOptions options() {
    return new VelocityOptions(kind, unit, axis, edge, columns);
  }
}
