package org.avoj.opendtect;

import java.util.List;
import java.util.stream.IntStream;
import org.avoj.api.AngleStack;
import org.avoj.api.Deconvolution;
import org.avoj.api.Sampling;
import org.avoj.api.internal.Holes;

/** What is done to a launcher's inputs before its attribute sees them. */
interface InputFilter {
  /** The stacks as they are afterwards. */
  List<AngleStack> stacks();

  /** How many samples are read above and below each. */
  int margin();

  /** Filters a trace of each input in place. */
  void apply(float[][] traces);

  /** Leaves the inputs as they are stored. */
  record None(List<AngleStack> stacks) implements InputFilter {
    @Override
    public int margin() {
      return 0;
    }

    @Override
    public void apply(float[][] traces) {}
  }

  /** Deconvolves some of a tie's stacks as a run on all of them does. */
  final class Deconvolving implements InputFilter {
    private final Deconvolution deconvolution;
    private final List<AngleStack> inputs;
    private final int[] inTie;
    private final Holes holes = new Holes();
    private Deconvolution.Filter filter;
    private int length = 1;

    /** For inputs for which the tie holds, with a sample interval in ms. */
    Deconvolving(Tie tie, List<AngleStack> inputs, double step) {
      this.inputs = inputs;
      deconvolution = Deconvolution.of(tie.stacks(), new Sampling(0, step, length));
      inTie = inputs.stream().mapToInt(input -> tie.indexOf(input).orElseThrow()).toArray();
      filter = deconvolution.newFilter();
    }

    @Override
    public List<AngleStack> stacks() {
      return IntStream.range(0, inTie.length)
          .mapToObj(s -> Tie.named(inputs.get(s).name(), deconvolution.stacks().get(inTie[s])))
          .toList();
    }

    @Override
    public int margin() {
      return deconvolution.margin();
    }

    @Override
    public void apply(float[][] traces) {
      if (traces[0].length != length) {
        length = traces[0].length;
        filter = deconvolution.newFilter(length);
      }
      for (int s = 0; s < traces.length; s++) {
        holes.find(traces[s]);
        filter.apply(inTie[s], traces[s], 0, length);
        holes.blank(traces[s], margin());
      }
    }
  }
}
