package org.avoj.analysis.fluid;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.avoj.physics.Rock;
import org.avoj.signal.Range;

/**
 * Wells that might be drilled into one reservoir, joined end to end. Each is made of stretches of a
 * real log, rescaled in thickness, with the reservoir's sand under its seal.
 */
final class PseudoWells {
  /** The cells of one well. Its reservoir's top is in the middle. */
  static final int LENGTH = 160;

  // In ms.
  private static final Range STRETCH = new Range(10, 60);
  private static final Range COLUMN = new Range(8, 40);
  private static final Range WATER_LEG = new Range(0, 20);

  /** A seal is taken from this many ms above the reservoir. */
  private static final double SEAL = 60;

  /** The rest of a well is taken from this many ms around it. */
  private static final double AROUND = 200;

  private static final Range RESCALING = new Range(0.7, 1.4);

  // How far a stretch departs from the log in ln Vp/Vs and ln ρ. They are allowances.
  private static final double VPVS_SPREAD = 0.04;
  private static final double RHO_SPREAD = 0.015;

  /** A cell of the log, and the factors on its Vp, Vs and density. */
  private record Cell(int source, boolean isInColumn, double vp, double vs, double rho) {
    Cell inColumn() {
      return new Cell(source, true, vp, vs, rho);
    }
  }

  private final TimedRocks log;
  private final double vpSpread;
  private final Random random;
  private final List<Cell> cells = new ArrayList<>();

  /** The spread is that of the contrast in ln Vp between two stretches, beyond the log's own. */
  PseudoWells(TimedRocks log, int count, double vpSpread, Random random) {
    this.log = log;
    this.vpSpread = vpSpread;
    this.random = random;
    for (int well = 0; well < count; well++) {
      addWell();
    }
  }

  int count() {
    return cells.size() / LENGTH;
  }

  /** The rocks of all wells, each with a column of a fluid. */
  List<Rock> with(PoreFluid fluid) {
    return cells.stream()
        .map(
            cell -> {
              Rock rock = log.with(cell.isInColumn ? fluid : PoreFluid.BRINE).get(cell.source);
              return new Rock(rock.vp() * cell.vp, rock.vs() * cell.vs, rock.rho() * cell.rho);
            })
        .toList();
  }

  private void addWell() {
    int first = Math.max(0, log.top() - cells(AROUND));
    int end = Math.min(log.with(PoreFluid.BRINE).size(), log.base() + cells(AROUND));
    int seal = cells(draw(STRETCH));
    int column = cells(draw(COLUMN));
    int sand = column + cells(draw(WATER_LEG));
    cells.addAll(stretches(first, log.top(), LENGTH / 2 - seal));
    cells.addAll(stretch(Math.max(0, log.top() - cells(SEAL)), log.top(), seal));
    List<Cell> reservoir = stretch(log.top(), log.base(), sand);
    reservoir.subList(0, column).forEach(cell -> cells.add(cell.inColumn()));
    cells.addAll(reservoir.subList(column, sand));
    cells.addAll(stretches(first, end, LENGTH / 2 - sand));
  }

  private List<Cell> stretches(int from, int to, int count) {
    List<Cell> all = new ArrayList<>();
    while (all.size() < count) {
      all.addAll(stretch(from, to, Math.min(count - all.size(), cells(draw(STRETCH)))));
    }
    return all;
  }

  /** Some cells that follow the log from a random place in a part of it, and turn at its ends. */
  private List<Cell> stretch(int from, int to, int count) {
    int size = to - from;
    double rate = draw(RESCALING);
    double start = random.nextDouble() * Math.max(1, size - rate * count);
    double vp = Math.exp(vpSpread / Math.sqrt(2) * random.nextGaussian());
    double vs = vp * Math.exp(VPVS_SPREAD * random.nextGaussian());
    double rho = Math.exp(RHO_SPREAD * random.nextGaussian());
    return IntStream.range(0, count)
        .map(k -> (int) (start + rate * k) % (2 * size))
        .mapToObj(k -> new Cell(from + Math.min(k, 2 * size - 1 - k), false, vp, vs, rho))
        .toList();
  }

  private double draw(Range range) {
    return random.nextDouble(range.from(), range.to());
  }

  private static int cells(double ms) {
    return (int) Math.round(ms / TimedRocks.CELL_MS);
  }
}
