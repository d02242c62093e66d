package org.avoj.analysis.attribute;

import java.util.List;
import java.util.stream.IntStream;
import org.avoj.api.Estimate;

/**
 * The stacks that an attribute uses where all are live. A result that is defined although one of
 * them is missing rests on {@link org.avoj.api.StandIns}. It may be shared between threads.
 */
public final class UsualStacks {
  private final int[] stacks;

  /** The stacks that an attribute's estimates weigh; all that it reads, if it states none. */
  public UsualStacks(AttributeInstance instance) {
    List<Estimate> estimates = instance.availability().estimates();
    stacks =
        instance.availability().stacksRead().stream()
            .filter(
                s ->
                    estimates.isEmpty()
                        || estimates.stream().anyMatch(e -> e.weights().get(s) != 0))
            .mapToInt(Integer::intValue)
            .toArray();
  }

  public IntStream indexes() {
    return IntStream.of(stacks);
  }

  /** Whether other stacks stood in for one of these, to give a result at a sample of the traces. */
  public boolean areStoodInFor(float[][] traces, int sample, float result) {
    if (!Float.isNaN(result)) {
      for (int stack : stacks) {
        if (Float.isNaN(traces[stack][sample])) {
          return true;
        }
      }
    }
    return false;
  }
}
