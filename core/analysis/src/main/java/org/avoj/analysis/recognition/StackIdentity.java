package org.avoj.analysis.recognition;

import java.util.OptionalDouble;
import org.avoj.api.AngleStack;

/** What the evidence says of a stack that is taken for one that was tied. */
public sealed interface StackIdentity {
  /** Its samples are those that were tied. */
  record Same() implements StackIdentity {}

  /** Its samples are those of another of the tied stacks. */
  record Swapped(AngleStack tiedAs) implements StackIdentity {}

  /** Its samples are those that were tied, times a gain, which is negative if they are reversed. */
  record Rescaled(double gain) implements StackIdentity {}

  /** One of its cut-outs has the tied samples times a gain, which not all of the others share. */
  record UnevenGain(double gain) implements StackIdentity {}

  /** It has other samples at the same places and times. */
  record OtherSamples(double correlation) implements StackIdentity {}

  /** No sample can be compared, and its lines lie elsewhere on the map. */
  record OtherGrid() implements StackIdentity {}

  /** No sample can be compared, and its RMS differs by more than geology explains. */
  record OtherLevel(double ratio) implements StackIdentity {}

  /** No sample can be compared, and it has the file name of another of the tied stacks. */
  record OtherName(AngleStack tiedAs) implements StackIdentity {}

  /** Only the RMS of its whole trace at the well is known, and that is another, or NaN for none. */
  record OtherFingerprint(double ratio) implements StackIdentity {}

  /** Nothing speaks against it, and nothing proves it. Its RMS is a ratio of the tied one's. */
  record Unproven(OptionalDouble ratio) implements StackIdentity {}
}
