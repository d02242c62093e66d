package org.avoj.volumes.segy;

import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Finding.Kind;
import org.avoj.survey.finding.Impact;

/** What is found in reading or writing SEG-Y and Seismic Unix. */
public enum SegyCode implements Code {
  SEGY_WEIGHTED(Kind.STATED),
  SEGY_AGC(Kind.SCALE),
  SEGY_UNCORRELATED(Kind.STATED),
  SEGY_POLARITY_STATED(Kind.STATED),
  SEGY_GAIN_VARIES(Kind.SCALE),
  SEGY_GAIN_STATED(Kind.STATED),
  SEGY_LOOKS_LIKE_IEEE(Kind.FORMAT),

  SEGY_FLOAT_COORDINATES(Kind.GUESS),
  SEGY_GEOGRAPHIC(Kind.STATED),

  SEGY_DEPTH_UNIT_GUESSED(Kind.GUESS),
  SEGY_DEPTH_BY_TRACE_CODE(Kind.STATED),
  SEGY_DEPTH_BY_TEXT(Kind.STATED),
  SEGY_DOMAIN_GUESSED(Kind.GUESS),

  SEGY_FORMAT_OVERRIDDEN(Kind.FORMAT),
  SEGY_EXTENDED_TEXT(Kind.FORMAT),
  SEGY_EXTRA_HEADERS(Kind.FORMAT),
  SEGY_SAMPLE_COUNTS_DIFFER(Kind.FORMAT),
  SEGY_TRACES_MISSING(Kind.OMISSION),

  SEGY_LINES_BY_TEXT(Kind.STATED),
  SEGY_LINES_DISAGREE(Kind.GEOMETRY),
  SEGY_COORDINATES_BY_TEXT(Kind.STATED),
  SEGY_COORDINATES_DISAGREE(Kind.GEOMETRY),
  SEGY_LINES_ELSEWHERE(Kind.GUESS),
  SEGY_LINES_BY_CDP(Kind.GUESS),
  SEGY_LINES_IEEE_OR_IBM(Kind.GUESS),
  SEGY_LINES_AS_FLOATS(Kind.FORMAT),

  SEGY_INTERVAL_TINY(Kind.GEOMETRY),
  SEGY_INTERVAL_EXTENDED(Kind.STATED),
  SEGY_INTERVALS_DIFFER(Kind.GUESS),
  SEGY_INTERVAL_IN_ONE_HEADER(Kind.FORMAT),
  SEGY_STARTS_DIFFER(Kind.GEOMETRY),
  SEGY_START_IN_LAG(Kind.GUESS),

  SEGY_ONE_GATHER(Kind.GUESS),
  SEGY_AUXILIARY_TRACES(Kind.STATED),

  SEGY_FRACTIONAL_START(Kind.RESULT),
  SEGY_LONG_STEP(Kind.FORMAT),
  SEGY_LONG_TRACES(Kind.FORMAT);

  private final Kind kind;

  SegyCode(Kind kind) {
    this.kind = kind;
  }

  @Override
  public Kind kind() {
    return kind;
  }

  @Override
  public Impact impact() {
    return this == SEGY_FRACTIONAL_START ? Impact.SLIGHT : Code.super.impact();
  }
}
