package org.avoj.survey;

import java.util.List;
import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.finding.Findings;

/** Reduces findings to their codes, so that a test need not depend on their words. */
public final class FindingCodes {
  private FindingCodes() {}

  public static List<Code> codesOf(Findings findings) {
    return codesOf(findings.all());
  }

  public static List<Code> codesOf(List<Finding> findings) {
    return findings.stream().map(Finding::code).toList();
  }
}
