package org.avoj.api.internal;

/** The background Vp/Vs that the attributes accept. At √2, λ is zero and its ratio has no limit. */
public final class VpvsLimits {
  public static final double LEAST = 1.45;
  public static final double GREATEST = 10;

  private VpvsLimits() {}
}
