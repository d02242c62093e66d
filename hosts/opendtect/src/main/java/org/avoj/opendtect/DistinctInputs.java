package org.avoj.opendtect;

import static org.avoj.api.internal.Words.format;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.avoj.api.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * Refuses one cube for several inputs. OpendTect's import prompt fills them so, and ratios then
 * look plausible.
 */
final class DistinctInputs {
  /** Two cubes of whole numbers may share fewer values by chance. */
  private static final int LEAST_VALUES = 8;

  private final Installation installation;
  private final boolean areNamed;
  private @Nullable BadInputException refusal;

  /** Checks the cubes' names, which are empty where OpendTect does not send them legibly. */
  DistinctInputs(Installation installation, List<String> names) {
    this.installation = installation;
    areNamed = names.size() == installation.stacks().size() && !names.contains("");
    for (int s = 0; areNamed && s < names.size(); s++) {
      int first = names.indexOf(names.get(s));
      if (first < s) {
        throw refusal(first, s, "are both the cube '" + names.get(s) + "'");
      }
    }
  }

  /** Checks a trace of each input if there were no names. A refusal holds for all later ones. */
  void require(float[][] traces) {
    for (int s = 1; !areNamed && refusal == null && s < traces.length; s++) {
      for (int earlier = 0; refusal == null && earlier < s; earlier++) {
        if (Arrays.equals(traces[earlier], traces[s]) && varies(traces[s])) {
          refusal = refusal(earlier, s, "have identical traces, so they are one cube");
        }
      }
    }
    if (refusal != null) {
      throw refusal;
    }
  }

  private static boolean varies(float[] trace) {
    return IntStream.range(0, trace.length).mapToDouble(i -> trace[i]).distinct().count()
        >= LEAST_VALUES;
  }

  private BadInputException refusal(int one, int other, String evidence) {
    return new BadInputException(
        format(
            "The inputs '%s' and '%s' %s. The prompt that imports a set fills every input with the"
                + " same cube: choose each stack's own, there or in the attribute editor.",
            installation.label(one), installation.label(other), evidence));
  }
}
