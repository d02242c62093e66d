package org.avoj.formats.velocity;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.avoj.survey.setting.GatherSetting;
import org.avoj.survey.setting.RefusalException;
import org.avoj.survey.setting.Setting;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.velocity.LayerEdge;
import org.avoj.survey.velocity.VelocityKind;
import org.avoj.volumes.option.ReadOptions;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a file of velocities. It wins over the file; null or none leaves it
 * open.
 *
 * @param unit that of the velocities
 * @param axis the unit of the times or depths
 * @param edge where interval velocities are listed
 * @param columns a name for each column of numbers, in order
 */
public record VelocityOptions(
    @Nullable VelocityKind kind,
    @Nullable String unit,
    @Nullable String axis,
    @Nullable LayerEdge edge,
    List<String> columns)
    implements Serializable {
  /** Leaves everything to the file. */
  public static final VelocityOptions DETECT =
      new VelocityOptions(null, null, null, null, List.of());

  static final List<Unit> SPEEDS =
      List.of(Unit.METRES_PER_SECOND, Unit.KILOMETRES_PER_SECOND, Unit.FEET_PER_SECOND);
  private static final List<Unit> AXES =
      List.of(Unit.MILLISECONDS, Unit.SECONDS, Unit.METRES, Unit.FEET, Unit.KILOMETRES);

  /** Copies the names. */
  public VelocityOptions {
    columns = List.copyOf(columns);
  }

  /** How to open a cube of velocities. */
  ReadOptions forCube() {
    return parse(axis, AXES, GatherSetting.VELOCITY_AXIS)
        .map(ReadOptions.DETECT::along)
        .orElse(ReadOptions.DETECT);
  }

  VelocityMetadata statements() {
    Optional<Unit> levels = parse(axis, AXES, GatherSetting.VELOCITY_AXIS);
    return new VelocityMetadata(
        Stated.by(GatherSetting.VELOCITY_KIND, Optional.ofNullable(kind)),
        Stated.by(GatherSetting.VELOCITY_UNIT, parse(unit, SPEEDS, GatherSetting.VELOCITY_UNIT)),
        Stated.by(GatherSetting.VELOCITY_AXIS, levels));
  }

  private static Optional<Unit> parse(@Nullable String text, List<Unit> among, Setting setting) {
    return Optional.ofNullable(text)
        .map(
            name ->
                Unit.parse(name, among)
                    .orElseThrow(
                        () ->
                            new RefusalException(
                                "%s must be one of %s, not '%s'.", setting, among, name)));
  }
}
