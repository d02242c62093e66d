package org.avoj.survey.stack;

import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Finding.Kind;

/** What is found in matching stacks and background cubes with each other. */
public enum SurveyCode implements Code {
  SURVEY_CUBE_LACKS_TRACES(Kind.GEOMETRY),
  SURVEY_CUBE_INVALID_SAMPLES(Kind.ROCK),

  SURVEY_CUBE_MISPLACED(Kind.GEOMETRY),
  SURVEY_CUT_OUTS_JOINED(Kind.GEOMETRY),
  SURVEY_CUT_OUT_LEVELS_DIFFER(Kind.SCALE),
  SURVEY_FILE_REPEATED(Kind.ANGLE),
  SURVEY_LIKE_PS_TIME(Kind.GEOMETRY),
  SURVEY_AXES_DIFFER(Kind.GEOMETRY),
  SURVEY_MATCHED_BY_ORDER(Kind.GUESS),
  SURVEY_TRACES_LACKING(Kind.GEOMETRY),
  SURVEY_TRACES_OUTSIDE(Kind.GEOMETRY),
  SURVEY_STACK_MISPLACED(Kind.GEOMETRY);

  private final Kind kind;

  SurveyCode(Kind kind) {
    this.kind = kind;
  }

  @Override
  public Kind kind() {
    return kind;
  }
}
