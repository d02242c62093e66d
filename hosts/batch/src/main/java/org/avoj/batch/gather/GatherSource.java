package org.avoj.batch.gather;

import static org.avoj.survey.setting.GatherSetting.OFFSET_UNIT;
import static org.avoj.survey.setting.GatherSetting.WAVE;

import java.io.Serializable;
import java.util.Optional;
import java.util.stream.Stream;
import org.avoj.api.WaveMode;
import org.avoj.survey.gather.Gathers;
import org.avoj.survey.setting.Message;
import org.avoj.survey.setting.RefusalException;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.volume.FileNames;
import org.avoj.volumes.Volumes;
import org.avoj.volumes.option.ReadOptions;
import org.jspecify.annotations.Nullable;

/**
 * Where gathers are and how to read them.
 *
 * @param offsetUnit "m" or "ft", if the user says
 * @param wave what the gathers record, if the user says
 */
public record GatherSource(
    String file, ReadOptions options, @Nullable String offsetUnit, @Nullable WaveMode wave)
    implements Serializable {
  /** Gathers of whichever waves the file states. */
  public GatherSource(String file, ReadOptions options, @Nullable String offsetUnit) {
    this(file, options, offsetUnit, null);
  }

  /** Why the gathers are converted waves, if they are. The user's word wins over the file's. */
  Optional<Message> convertedBy(Gathers open) {
    return wave == null
        ? open.file().statesConvertedWaves().map(Message::of)
        : Optional.of(Message.of("%s", WAVE.is("ps"))).filter(any -> wave == WaveMode.PS);
  }

  /** Refuses converted waves, with a remedy. */
  void requirePp(Gathers open, Message remedy) {
    Optional<Message> reason = convertedBy(open);
    if (reason.isPresent()) {
      throw new RefusalException(
          "%s holds PS gathers, by %s. %s%s",
          file,
          reason.get(),
          remedy,
          wave == null ? Message.of(" If they are PP, %s.", WAVE.use("pp")) : "");
    }
  }

  Gathers open() {
    Optional<Unit> unit = Optional.ofNullable(offsetUnit).map(GatherSource::length);
    return Gathers.of(Volumes.openGathers(FileNames.path(file), options), unit);
  }

  private static Unit length(String name) {
    return Stream.of(Unit.METRES, Unit.FEET)
        .filter(unit -> unit.toString().equals(name))
        .findFirst()
        .orElseThrow(
            () -> new RefusalException("%s must be m or ft, not '%s'.", OFFSET_UNIT, name));
  }
}
