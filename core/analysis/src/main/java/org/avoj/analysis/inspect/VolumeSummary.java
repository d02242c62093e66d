package org.avoj.analysis.inspect;

import static org.avoj.analysis.inspect.InspectionCode.INSPECT_FADING_TRACES;
import static org.avoj.analysis.inspect.InspectionCode.INSPECT_NO_AXIS;
import static org.avoj.analysis.inspect.InspectionCode.INSPECT_NO_POSITIONS;
import static org.avoj.api.internal.Words.counted;

import java.util.Optional;
import org.avoj.analysis.review.Equalisation;
import org.avoj.api.Sampling;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.volume.MapPoint;
import org.avoj.survey.volume.Storage;
import org.avoj.survey.volume.VolumeFile;

/**
 * What a seismic file holds.
 *
 * @param axis absent if the file gives no sample interval
 * @param positions absent if it is not clear where the line numbers are
 * @param lengthUnit the unit of the coordinates, if it is stated
 */
public record VolumeSummary(
    Storage storage,
    int traces,
    Optional<Sampling> axis,
    Unit verticalUnit,
    Optional<PositionSummary> positions,
    Optional<MapPoint> firstCoordinates,
    Optional<Unit> lengthUnit,
    AmplitudeSummary amplitudes,
    Findings findings)
    implements Inspection {

  /** What would stop a run is here a warning, so that the rest can be seen. */
  public static VolumeSummary of(VolumeFile file) {
    Findings findings = file.findings();
    Optional<Sampling> axis = findings.unlessRefused(INSPECT_NO_AXIS, file::sampling);
    Optional<PositionSummary> positions =
        findings.unlessRefused(INSPECT_NO_POSITIONS, () -> PositionSummary.of(file));
    AmplitudeSummary amplitudes = AmplitudeSummary.of(file, file.storage().samples());
    if (amplitudes.fadingTraces() > 0) {
      findings.add(
          INSPECT_FADING_TRACES.warning(
              "%s fade out to tiny values. The faded zone is treated as muted.",
              counted(amplitudes.fadingTraces(), "trace")));
    }
    axis.flatMap(sampling -> Equalisation.in(amplitudes.probed(), sampling.step()))
        .ifPresent(how -> findings.add(how.warning(InspectionCode.INSPECT_EQUALISED, "this file")));
    return new VolumeSummary(
        file.storage(),
        file.traces(),
        axis,
        file.verticalUnit(),
        positions,
        file.coordinates(0),
        file.lengthUnit(),
        amplitudes,
        findings);
  }

  public boolean isDepth() {
    return verticalUnit != Unit.MILLISECONDS;
  }

  @Override
  public String format() {
    return storage.format().name();
  }
}
