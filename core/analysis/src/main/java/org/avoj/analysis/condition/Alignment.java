package org.avoj.analysis.condition;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.signal.ShiftScan;
import org.avoj.signal.Warp;
import org.avoj.survey.stack.Conditioner;
import org.avoj.survey.stack.StoredStack;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.stack.SurveyReader;
import org.avoj.survey.volume.Outline;

/**
 * Shifts each stack onto the nearest-angle one.
 *
 * <p>Shifts are measured at the nodes of a coarse grid over the whole survey, when first needed,
 * and are interpolated between. So they do not depend on which traces are computed, or in what
 * order. Each cut-out has a grid of its own, since one over them all could miss a small one.
 */
public final class Alignment {
  private static final int LEAST_NODE_SPACING = 16;
  private static final int MAX_NODES_PER_AXIS = 64;

  /** Each node draws on this many by this many traces, spread over its cell. */
  private static final int VOTERS = 3;

  private final Survey survey;
  private final Supplier<SurveyReader> unaligned;
  private final double maxShift;
  private final List<NodeGrid> grids;

  /** Takes readers of the traces to align, and the largest shift, in the survey's vertical unit. */
  public Alignment(Survey survey, Supplier<SurveyReader> unaligned, double maxShift) {
    this.unaligned = unaligned;
    this.survey = survey;
    this.maxShift = maxShift;
    grids = survey.master().cutOuts().stream().map(NodeGrid::new).toList();
  }

  /** The nodes over one cut-out, with the shifts of those that have been measured. */
  private static final class NodeGrid {
    final StoredStack cutOut;
    final Outline outline;
    final int inlineSpacing;
    final int crosslineSpacing;
    final Map<Position, float[][]> nodes = new ConcurrentHashMap<>();

    NodeGrid(StoredStack cutOut) {
      this.cutOut = cutOut;
      outline = Outline.of(cutOut.index(), position -> true);
      inlineSpacing = Math.max(LEAST_NODE_SPACING, outline.inlines().count() / MAX_NODES_PER_AXIS);
      crosslineSpacing =
          Math.max(
              LEAST_NODE_SPACING,
              outline.crosslines().count()
                  / (outline.inlines().count() == 1 ? 1000 : MAX_NODES_PER_AXIS));
    }

    /** The indexes of a node's lines. A node beyond the last line lies on it. */
    Position lines(Position node) {
      return new Position(
          Math.min(node.inline() * inlineSpacing, outline.inlines().count() - 1),
          Math.min(node.crossline() * crosslineSpacing, outline.crosslines().count() - 1));
    }
  }

  private NodeGrid gridAt(Position position) {
    for (int g = 1; g < grids.size(); g++) {
      if (grids.get(g).cutOut.has(position)) {
        return grids.get(g);
      }
    }
    return grids.get(0);
  }

  /** A step for one thread. */
  public Conditioner newConditioner() {
    return new Shifter();
  }

  private final class Shifter implements Conditioner {
    private final Sampling axis = survey.sampling();
    private final int reference = survey.nearest();
    private final int hop = ShiftScan.knotSpacing(axis);
    private final SurveyReader raw = unaligned.get();
    private final Warp warp =
        new Warp(axis.count(), hop, (int) Math.min(axis.count(), maxShift / axis.step() + 1));
    private final float[][] shifts = new float[survey.stored().size()][axis.count() / hop + 2];

    private final double[] totals = new double[shifts.length];

    @Override
    public int margin() {
      return warp.reach();
    }

    @Override
    public void apply(Position position, float[][] traces, int[] stacks, int from, int to) {
      interpolate(position);
      for (int s : stacks) {
        if (s != reference) {
          warp.apply(shifts[s], traces[s], from, to);
        }
      }
    }

    /** Bilinear, among those of the four nodes around at which a stack could be measured. */
    private void interpolate(Position position) {
      NodeGrid grid = gridAt(position);
      double u = grid.outline.inlines().indexOf(position.inline()) / grid.inlineSpacing;
      double v = grid.outline.crosslines().indexOf(position.crossline()) / grid.crosslineSpacing;
      for (float[] knots : shifts) {
        Arrays.fill(knots, 0);
      }
      Arrays.fill(totals, 0);
      for (int corner = 0; corner < 4; corner++) {
        Position node = new Position((int) u + corner / 2, (int) v + corner % 2);
        // Never quite zero, so that a trace beside a node without data still gets the others'
        // shifts.
        double weight =
            1e-6 + (1 - Math.abs(u - node.inline())) * (1 - Math.abs(v - node.crossline()));
        blend(grid.nodes.computeIfAbsent(grid.lines(node), lines -> measure(grid, lines)), weight);
      }
    }

    private void blend(float[][] node, double weight) {
      for (int s = 0; s < shifts.length; s++) {
        totals[s] += node[s].length > 0 ? weight : 0;
        moveToward(node[s], (float) (weight / totals[s]), shifts[s]);
      }
    }

    private static void moveToward(float[] target, float share, float[] knots) {
      for (int k = 0; k < target.length; k++) {
        knots[k] += share * (target[k] - knots[k]);
      }
    }

    /** The shifts of each stack, or none where too few events agree on them. */
    private float[][] measure(NodeGrid grid, Position lines) {
      Outline outline = grid.outline;
      List<Position> voters =
          IntStream.range(0, VOTERS * VOTERS)
              .mapToObj(
                  k ->
                      outline.at(
                          voter(lines.inline(), k / VOTERS, grid.inlineSpacing, outline.inlines()),
                          voter(
                              lines.crossline(),
                              outline.inlines().count() == 1 ? k - VOTERS : k % VOTERS,
                              grid.crosslineSpacing,
                              outline.crosslines())))
              .distinct()
              .filter(grid.cutOut::has)
              .toList();
      Map<Integer, ShiftScan> scans = new HashMap<>();
      for (Position voter : voters) {
        float[][] traces = raw.read(voter);
        for (int s = 0; s < shifts.length; s++) {
          if (s != reference) {
            scans
                .computeIfAbsent(s, stack -> new ShiftScan(axis, maxShift))
                .add(traces[reference], traces[s]);
          }
        }
      }
      float[][] measured = new float[shifts.length][0];
      scans.forEach((s, scan) -> measured[s] = agreedShifts(scan));
      return measured;
    }

    private static float[] agreedShifts(ShiftScan scan) {
      double[] knots = scan.hasAgreement() ? scan.shifts() : new double[0];
      float[] rounded = new float[knots.length];
      for (int k = 0; k < knots.length; k++) {
        rounded[k] = (float) knots[k];
      }
      return rounded;
    }

    private static int voter(int line, int k, int spacing, Sampling lines) {
      int wanted = line + (k - VOTERS / 2) * spacing / (VOTERS + 1);
      return Math.max(0, Math.min(lines.count() - 1, wanted));
    }
  }
}
