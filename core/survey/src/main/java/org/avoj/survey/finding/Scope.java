package org.avoj.survey.finding;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.avoj.api.AngleStack;
import org.avoj.signal.Range;

/**
 * Where a finding holds.
 *
 * @param stacks none, if it is about no stack in particular
 * @param stretches the times or depths, in the survey's vertical unit; at least one
 */
public record Scope(
    Optional<Path> file,
    List<AngleStack> stacks,
    List<Range> stretches,
    Range inlines,
    Range crosslines) {
  static final Scope EVERYWHERE =
      new Scope(Optional.empty(), List.of(), List.of(Range.ALL), Range.ALL, Range.ALL);

  /** Copies the lists. */
  public Scope {
    stacks = List.copyOf(stacks);
    stretches = List.copyOf(stretches);
  }

  /** The times that span all the stretches. */
  public Range times() {
    return stretches.stream().reduce(Range::span).orElseThrow();
  }
}
