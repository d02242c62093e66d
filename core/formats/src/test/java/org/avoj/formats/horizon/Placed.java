package org.avoj.formats.horizon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.horizon.Horizon;
import org.avoj.survey.horizon.Placement;
import org.avoj.survey.horizon.Surface;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.volume.MapPoint;
import org.avoj.survey.volume.MemoryVolume;
import org.avoj.survey.volume.TraceIndex;

/** The first horizon of a file on a survey in memory, and what was found on the way. */
record Placed(Survey survey, Surface surface, Findings findings) {
  /** From 1000 to 1300, unless it is given another axis. */
  static MemoryVolume volume(Position first, int inlines, int crosslines) {
    return volume(first, inlines, crosslines, new Sampling(1000, 4, 76));
  }

  /** In bins of 25 m, with crosslines to the east from 450000/6700000. */
  static MemoryVolume volume(Position first, int inlines, int crosslines, Sampling axis) {
    MemoryVolume volume = new MemoryVolume(axis);
    for (int k = 0; k < inlines * crosslines; k++) {
      volume.add(
          new Position(first.inline() + k / crosslines, first.crossline() + k % crosslines),
          0,
          new float[axis.count()]);
    }
    return volume.mapped(
        at ->
            new MapPoint(
                450_000 + 25.0 * (at.crossline() - first.crossline()),
                6_700_000 + 25.0 * (at.inline() - first.inline())));
  }

  static Placed of(Path file, MemoryVolume volume) {
    return of(file, volume, HorizonOptions.NONE);
  }

  static Placed of(Path file, MemoryVolume volume, HorizonOptions options) {
    Survey survey = Survey.ofStacks(List.of(volume.pp(30)), true);
    Findings findings = new Findings();
    Horizon horizon =
        new HorizonReader(options, Optional.of(survey.unit()), findings).read(file).get(0);
    return new Placed(
        survey, new Placement(file, survey, options.address(), findings).place(horizon), findings);
  }

  /** The traces that have a pick. */
  List<Position> picked() {
    TraceIndex index = survey.master().index();
    return IntStream.range(0, index.size())
        .mapToObj(index::positionAt)
        .filter(at -> !Double.isNaN(surface.at(at)))
        .toList();
  }

  Placed follows(int picks, ToDoubleFunction<Position> z) {
    assertThat(picked())
        .hasSize(picks)
        .allSatisfy(at -> assertThat(surface.at(at)).isCloseTo(z.applyAsDouble(at), within(0.01)));
    return this;
  }

  void isQuiet() {
    assertThat(findings.warnings()).isEmpty();
  }

  void warns(String... words) {
    assertThat(findings.warnings()).singleElement().asString().contains(words);
  }
}
