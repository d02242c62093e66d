package org.avoj.analysis.condition;

import java.util.Optional;

/**
 * How to match the stacks to each other.
 *
 * @param maxShift limits alignment, in ms
 * @param beforeDeconvolution present if the stacks are deconvolved: the steps that come first,
 *     since the wavelets describe the stacks as those leave them
 */
public record Conditioning(
    boolean align, double maxShift, boolean balance, Optional<Conditioning> beforeDeconvolution) {
  /** In ms. */
  public static final double DEFAULT_MAX_SHIFT = 12;

  /** Leaves the stacks as they are stored. */
  public static final Conditioning NONE = new Conditioning(false, 0, false);

  /** Conditioning without deconvolution. */
  public Conditioning(boolean align, double maxShift, boolean balance) {
    this(align, maxShift, balance, Optional.empty());
  }

  /** The steps of a tie, then deconvolution with its wavelets, then any of these that are left. */
  public Conditioning deconvolvingAfter(Conditioning tie) {
    return new Conditioning(
        align || tie.align,
        tie.align && !Double.isNaN(tie.maxShift) ? tie.maxShift : maxShift,
        balance || tie.balance,
        Optional.of(tie));
  }

  public boolean deconvolve() {
    return beforeDeconvolution.isPresent();
  }

  /** The steps on the stacks as stored: all, unless they are deconvolved. */
  Conditioning first() {
    return beforeDeconvolution
        .map(tie -> new Conditioning(tie.align, maxShift, tie.balance))
        .orElse(this);
  }

  /** The steps that follow deconvolution. None is taken twice. */
  Conditioning last() {
    return new Conditioning(align && !first().align, maxShift, balance && !first().balance);
  }
}
