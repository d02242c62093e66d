package org.avoj.batch.gather;

import static org.avoj.api.internal.Words.format;
import static org.avoj.api.internal.Words.plain;
import static org.avoj.survey.setting.GatherSetting.ANGLES;
import static org.avoj.survey.setting.GatherSetting.ANGLE_TOLERANCE;
import static org.avoj.survey.setting.GatherSetting.SECTORS;
import static org.avoj.survey.setting.GatherSetting.STRETCH_MUTE;
import static org.avoj.survey.setting.GatherSetting.WAVE;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.avoj.api.WaveMode;
import org.avoj.api.internal.Words;
import org.avoj.batch.job.VpvsSource;
import org.avoj.formats.rock.VpvsReader;
import org.avoj.formats.velocity.VelocityOptions;
import org.avoj.formats.velocity.VelocityReader;
import org.avoj.signal.Range;
import org.avoj.signal.gather.Sector;
import org.avoj.signal.gather.StackDesign;
import org.avoj.survey.field.Profile;
import org.avoj.survey.gather.GatherGeometry;
import org.avoj.survey.gather.Gathers;
import org.avoj.survey.setting.Command;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.Message;
import org.avoj.survey.setting.RefusalException;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.velocity.VelocityField;
import org.avoj.survey.volume.FileNames;
import org.avoj.survey.volume.VolumePlan;
import org.avoj.volumes.ResultFormat;
import org.avoj.volumes.file.InputFiles;
import org.jspecify.annotations.Nullable;

/**
 * Which gathers to stack, how, and where to. It can be sent to another process.
 *
 * @param vpvs a number or the path of a table, for converted waves; null for PP
 */
public record StackRequest(
    GatherSource gathers,
    String velocity,
    VelocityOptions velocityOptions,
    @Nullable String vpvs,
    StackDesign design,
    ResultFormat resultFormat,
    String folder)
    implements Serializable {
  private static final int MAX_SECTORS = 36;

  /** Checks the angles, the mute, the tolerance and the sectors. */
  public StackRequest {
    List<Range> angles = design.angles();
    if (angles.stream()
            .anyMatch(range -> range.from() < 0 || range.from() == range.to() || range.to() > 80)
        || angles.stream().map(r -> r.from() + r.to()).distinct().count() < angles.size()) {
      throw new RefusalException(
          "%s takes ranges within 0 to 80 degrees, with different middles, as in 0-10,40-50;"
              + " not %s.",
          ANGLES, angles);
    }
    Double stretchMute = design.stretchMute();
    if (stretchMute != null && !(stretchMute > 0)) {
      throw new RefusalException(
          "%s must be a positive percentage, not %s.", STRETCH_MUTE, plain(stretchMute));
    }
    if (!(design.angleTolerance() > 0)) {
      throw new RefusalException(
          "%s must be a positive number of degrees, or off.", ANGLE_TOLERANCE);
    }
    if (design.sectors() < 1 || design.sectors() > MAX_SECTORS) {
      throw new RefusalException(
          "%s must be from 1 to %d, not %d.", SECTORS, MAX_SECTORS, design.sectors());
    }
    if (vpvs != null && design.hasSectors()) {
      throw new RefusalException(
          "%s is for PP gathers, since nothing here undoes the splitting of shear waves."
              + " Leave out %s or %s.",
          SECTORS, SECTORS, JobKey.VPVS);
    }
  }

  /** A request to stack PP gathers. */
  public StackRequest(
      GatherSource gathers,
      String velocity,
      VelocityOptions velocityOptions,
      StackDesign design,
      ResultFormat resultFormat,
      String folder) {
    this(gathers, velocity, velocityOptions, null, design, resultFormat, folder);
  }

  WaveMode mode() {
    return vpvs == null ? WaveMode.PP : WaveMode.PS;
  }

  /** The table of Vp/Vs, if it is not one number. */
  Optional<Path> vpvsFile() {
    return Optional.ofNullable(vpvs).filter(VpvsSource::namesFile).map(FileNames::path);
  }

  List<Path> inputFiles() {
    return Stream.concat(
            Stream.of(gathers.file(), velocity).map(FileNames::path), vpvsFile().stream())
        .toList();
  }

  /** Whether some request could give a stack this name. */
  static boolean namesAStack(String name) {
    return name.matches("angles-[\\d.]+-[\\d.]+(-azimuth-\\d+)?\\.(sgy|zgy)");
  }

  String fileName(StackDesign.Stack stack) {
    Sector sector = stack.sector();
    return "angles-"
        + stack.angles()
        + (sector.count() > 1 ? format("-azimuth-%03d", Math.round(sector.centre())) : "")
        + resultFormat.extension();
  }

  VolumePlan planVolumes(Gathers open) {
    return resultFormat.plan(open.sampling(), new GatherGeometry(open));
  }

  List<String> fileNames() {
    return design.stacks().stream().map(this::fileName).toList();
  }

  /** Where a stack goes. */
  public Path file(StackDesign.Stack stack) {
    return Path.of(folder, fileName(stack));
  }

  /** Where the stack of some angles and all azimuths goes. */
  public Path file(Range angles) {
    return file(new StackDesign.Stack(angles, new Sector(0, 1)));
  }

  StackRequest withAbsolutePaths() {
    UnaryOperator<String> absolute = path -> Path.of(path).toAbsolutePath().toString();
    return new StackRequest(
        new GatherSource(
            absolute.apply(gathers.file()),
            gathers.options(),
            gathers.offsetUnit(),
            gathers.wave()),
        absolute.apply(velocity),
        velocityOptions,
        vpvsFile().map(Path::toString).map(absolute).orElse(vpvs),
        design,
        resultFormat,
        absolute.apply(folder));
  }

  VelocityField velocities(Gathers open) {
    Optional<Profile> ratio = vpvs(open);
    VelocityField field =
        new VelocityReader(FileNames.path(velocity), velocityOptions, design.needsEta())
            .readFor(open);
    return ratio.map(field::converted).orElse(field);
  }

  private Optional<Profile> vpvs(Gathers open) {
    if (vpvs == null) {
      gathers.requirePp(
          open, Message.of("Give their Vp/Vs with %s, beside the PP velocities.", JobKey.VPVS));
      return Optional.empty();
    }
    if (gathers.convertedBy(open).isEmpty()) {
      throw new RefusalException(
          "%s is for PS gathers, and %s is taken for PP. If it is PS, %s; if not, keep %s for %s.",
          JobKey.VPVS, gathers.file(), WAVE.use("ps"), JobKey.VPVS, Command.RUN);
    }
    OptionalDouble number = Words.number(vpvs);
    if (number.isPresent()) {
      return Optional.of(Profile.constant(new VpvsSource.Constant(number.getAsDouble()).value()));
    }
    return Optional.of(
        vpvsFile()
            .filter(InputFiles::isText)
            .map(
                file -> VpvsReader.table(file, open.sampling(), Unit.MILLISECONDS, open.findings()))
            .orElseThrow(
                () ->
                    new RefusalException(
                        "For gathers, %s takes a number or a table of PP time and Vp/Vs, and"
                            + " neither a cube nor a well's trend.",
                        JobKey.VPVS)));
  }
}
