package org.avoj.analysis.well;

import java.util.List;
import java.util.stream.IntStream;
import org.avoj.api.Position;
import org.avoj.survey.volume.Outline;

/** A move over a survey, counted in its traces, whose numbers may rise by more than one. */
record BinStep(int inlines, int crosslines) {
  static final BinStep NONE = new BinStep(0, 0);
  static final List<BinStep> NEIGHBOURS =
      List.of(new BinStep(-1, 0), new BinStep(1, 0), new BinStep(0, -1), new BinStep(0, 1));

  /** All moves of at most so many traces each way, but for staying. */
  static List<BinStep> within(int reach) {
    return IntStream.rangeClosed(-reach, reach)
        .boxed()
        .flatMap(i -> IntStream.rangeClosed(-reach, reach).mapToObj(x -> new BinStep(i, x)))
        .filter(step -> !step.equals(NONE))
        .toList();
  }

  Position from(Position start, Outline outline) {
    return new Position(
        start.inline() + inlines * (int) outline.inlines().step(),
        start.crossline() + crosslines * (int) outline.crosslines().step());
  }
}
