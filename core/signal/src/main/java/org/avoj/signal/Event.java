package org.avoj.signal;

/**
 * A reflection that two stacks share, or a run of faint ones, over knots {@code from} to {@code to
 * - 1}.
 *
 * @param centre the mean of its knots, weighted by energy
 * @param shift the one that it favours, in samples
 * @param lead how much more energy that shift explains than the average one
 */
record Event(int from, int to, double centre, double shift, double lead) {
  boolean has(int knot) {
    return knot >= from && knot < to;
  }
}
