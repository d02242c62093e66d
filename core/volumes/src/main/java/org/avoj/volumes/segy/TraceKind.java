package org.avoj.volumes.segy;

/** What a trace holds, by its identification code. */
enum TraceKind {
  /** Seismic data, or any code that has no agreed meaning. */
  SEISMIC,
  SEISMIC_IN_DEPTH,
  /** A dead or dummy trace, which keeps a place. */
  EMPTY,
  /** A time break, a sweep, a signature, a spectrum or the like. */
  AUXILIARY;

  static final int SEISMIC_CODE = 1;
  static final int DEPTH_CODE = 25;

  private static final int SEISMIC_UNIX_DEPTH = 130;
  private static final int OLD_SEISMIC_UNIX_DEPTH = 30;

  static TraceKind of(int code, boolean seismicUnix, boolean revision2) {
    if (code <= SEISMIC_CODE) {
      return SEISMIC;
    }
    if (code <= 3) {
      return EMPTY;
    }
    if (code == SEISMIC_UNIX_DEPTH || code == (seismicUnix ? OLD_SEISMIC_UNIX_DEPTH : DEPTH_CODE)) {
      return SEISMIC_IN_DEPTH;
    }
    boolean ofRecording = code <= 10 || (code >= 18 && code <= 22);
    boolean ofOtherSensors = revision2 && code >= 23 && code <= 41;
    boolean transformedOrPacked =
        seismicUnix && ((code >= 109 && code <= 125) || code == 201 || code == 202);
    return ofRecording || ofOtherSensors || transformedOrPacked ? AUXILIARY : SEISMIC;
  }

  boolean isLive() {
    return this == SEISMIC || this == SEISMIC_IN_DEPTH;
  }
}
