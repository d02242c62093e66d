package org.avoj.formats.well;

import static java.util.stream.Collectors.joining;
import static org.avoj.api.internal.Words.counted;
import static org.avoj.api.internal.Words.format;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.setting.WellSetting;
import org.avoj.survey.well.Despiking;
import org.avoj.survey.well.Elastic;

/** Says where a sonic log was repaired. */
final class SpikeFindings {
  private static final int MOST_LISTED = 6;

  private SpikeFindings() {}

  /** One note for both curves, if anything was repaired. */
  static Optional<Finding> of(Despiking despiking) {
    if (despiking.spikes().isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        LogCode.LOG_SPIKES_REPAIRED.note(
            "Repaired %s in the sonic (%s): %s. To keep them, %s.",
            counted(despiking.spikes().size(), "spike"),
            counted(despiking.repairs().size(), "sample"),
            Stream.of(Elastic.VP, Elastic.VS)
                .flatMap(curve -> places(despiking, curve).stream())
                .collect(joining("; ")),
            WellSetting.DESPIKE.use("off")));
  }

  private static Optional<String> places(Despiking despiking, Elastic curve) {
    List<String> tops =
        despiking.spikes().stream()
            .map(spike -> spike.get(0))
            .filter(top -> top.curve() == curve)
            .map(top -> format("%.1f", top.depth()))
            .toList();
    if (tops.isEmpty()) {
      return Optional.empty();
    }
    String listed =
        format(
            "%s at %s m", curve.label(), tops.stream().limit(MOST_LISTED).collect(joining(", ")));
    return Optional.of(
        tops.size() <= MOST_LISTED
            ? listed
            : format(
                "%s and %d more down to %s m",
                listed, tops.size() - MOST_LISTED, tops.get(tops.size() - 1)));
  }
}
