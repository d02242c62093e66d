package org.avoj.report.run;

import static java.util.stream.Collectors.joining;
import static org.avoj.api.internal.Words.format;
import static org.avoj.api.internal.Words.plain;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.avoj.api.AngleStack;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.stack.BadTraceCode;
import org.avoj.survey.stack.BadTraces.Count;
import org.avoj.survey.stack.BadTraces.Defect;
import org.avoj.survey.stack.Survey;

/** Warnings of the constant traces, missing samples and spikes in what was read of the stacks. */
public final class BadTraceFindings {
  private record InStack(AngleStack stack, Count count) {}

  private BadTraceFindings() {}

  /** Tells of all that has been read so far, in place of any earlier count. */
  public static void update(Findings findings, Survey survey) {
    findings.withdraw(found -> found.code() instanceof BadTraceCode);
    Stream.of(Defect.values()).forEach(defect -> findings.addAll(of(survey, defect)));
  }

  private static List<Finding> of(Survey survey, Defect defect) {
    return survey.all().stream()
        .flatMap(
            s ->
                survey.badTraces(s).count(defect).stream()
                    .map(count -> new InStack(survey.stacks().get(s), count)))
        .sorted(Comparator.comparingInt(found -> -found.count().traces()))
        .map(found -> warning(found.stack(), found.count(), survey).on(found.stack()))
        .toList();
  }

  private static Finding warning(AngleStack stack, Count count, Survey survey) {
    String places = places(count, survey);
    return switch (count.defect()) {
      case CONSTANT ->
          BadTraceCode.TRACE_CONSTANT.warning(
              "%s has one value throughout in %,d of the traces that were read (%s). Such a trace"
                  + " is taken as missing.",
              stack, count.traces(), places);
      case MISSING_SAMPLES ->
          BadTraceCode.TRACE_SAMPLES_MISSING.warning(
              "%s has NaN, infinity or a null value such as -999.25 in %,d of the traces that were"
                  + " read (%s). Those samples are taken as missing, and so is what a filter makes"
                  + " of them.",
              stack, count.traces(), places);
      case SPIKE ->
          BadTraceCode.TRACE_SPIKES
              .warning(
                  "%s has spikes in %,d of the traces that were read (%s). They do not count in"
                      + " its RMS, but results at and near them are wrong.",
                  stack, count.traces(), places)
              .advising("Despike the stack.");
    };
  }

  private static String places(Count count, Survey survey) {
    return count.first().stream()
        .map(
            place ->
                count.defect() == Defect.CONSTANT
                    ? place.position().toString()
                    : format("%s at %s %s", place.position(), plain(place.time()), survey.unit()))
        .collect(joining(", ", count.traces() > count.first().size() ? "first " : "", ""));
  }
}
