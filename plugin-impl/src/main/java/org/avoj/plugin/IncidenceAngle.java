package org.avoj.plugin;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.api.AngleStack;
import org.avoj.api.WaveMode;

/**
 * One incidence angle at which a stack is modelled.
 *
 * @param slot the stack's place among those in use
 * @param share this angle's part of the stack
 */
record IncidenceAngle(int slot, boolean converted, double sin, double cos, double share) {
  private static final double GAUSS_NODE = Math.sqrt(0.6);

  /** One ray for a single angle, and three for a range, by Gauss's rule. */
  static Stream<IncidenceAngle> of(int slot, AngleStack stack) {
    double middle = Math.toRadians(stack.minAngle() + stack.maxAngle()) / 2;
    double offset = GAUSS_NODE * Math.toRadians(stack.maxAngle() - stack.minAngle()) / 2;
    IntStream nodes = offset == 0 ? IntStream.of(0) : IntStream.of(-1, 0, 1);
    return nodes.mapToObj(
        n ->
            new IncidenceAngle(
                slot,
                stack.mode() == WaveMode.PS,
                Math.sin(middle + n * offset),
                Math.cos(middle + n * offset),
                offset == 0 ? 1 : n == 0 ? 4 / 9.0 : 5 / 18.0));
  }
}
