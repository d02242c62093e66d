package org.avoj.api;

/** The wave that goes down and the wave that comes back. */
public enum WaveMode {
  /** Ordinary reflections. */
  PP,
  /** Converted waves, registered to PP time. */
  PS
}
