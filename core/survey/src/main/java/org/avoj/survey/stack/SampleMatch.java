package org.avoj.survey.stack;

/** Compares samples as they were with the same samples as they are now. */
public final class SampleMatch {
  /** Fewer could agree by chance. */
  private static final int LEAST_SAMPLES = 8;

  private int count;
  private double thenSquared;
  private double nowSquared;
  private double product;

  /** Starts with no samples. */
  public SampleMatch() {}

  /** Leaves out a pair in which either is muted. */
  public void add(double then, double now) {
    if (Double.isFinite(then + now) && (then != 0 || now != 0)) {
      count++;
      thenSquared += then * then;
      nowSquared += now * now;
      product += then * now;
    }
  }

  public boolean isTelling() {
    return count >= LEAST_SAMPLES && thenSquared > 0 && nowSquared > 0;
  }

  /** The factor that best turns the old samples into the new. */
  public double gain() {
    return product / thenSquared;
  }

  public double correlation() {
    return product / Math.sqrt(thenSquared * nowSquared);
  }

  /** The share of the new samples' RMS that no gain explains. */
  public double misfit() {
    return Math.sqrt(Math.max(0, 1 - correlation() * correlation()));
  }

  /** The RMS of the difference, as a share of that of the old samples. */
  public double difference() {
    return Math.sqrt(Math.max(0, (nowSquared - 2 * product) / thenSquared + 1));
  }
}
