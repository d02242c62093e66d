package org.avoj.viewer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.avoj.analysis.well.Recommendation;
import org.avoj.api.Catalog;
import org.avoj.batch.job.AttributeSpec;
import org.avoj.batch.job.JobDocument;
import org.avoj.survey.setting.JobKey;
import org.junit.jupiter.api.Test;

class TieAdviceTest {
  private final Catalog catalog = Catalog.load();

  private JobDocument follow(Recommendation best, JobDocument job) {
    return new TieAdvice(best, catalog.get("lambda-ratio").descriptor()).applyTo(job, catalog);
  }

  @Test
  void advisedBedsReachEveryRatioAndTheLeadingOneComesFirst() {
    JobDocument job =
        follow(
            new Recommendation(false, OptionalDouble.of(12), true),
            JobDocument.empty().set(JobKey.DECONVOLVE, true));
    assertThat(job.flag(JobKey.DECONVOLVE)).isFalse();
    assertThat(job.text(JobKey.VPVS)).contains("well");
    List<AttributeSpec> specs = TieSummary.stacksOf(job).attributes();
    assertThat(specs)
        .extracting(AttributeSpec::id)
        .startsWith("lambda-ratio")
        .contains("rho-ratio");
    assertThat(specs).extracting(AttributeSpec::parameters).containsOnly(Map.of("beds", "12"));
  }

  @Test
  void adviceReplacesTheBedsAndVpvsOfAnEarlierTieAndKeepsOtherParameters() {
    JobDocument job =
        follow(
            new Recommendation(true, OptionalDouble.empty(), false),
            JobDocument.empty()
                .set(JobKey.VPVS, "well")
                .set(JobKey.ATTRIBUTES, List.of("lambda-ratio:beds=12,vpvs=1.7,noise=0.01")));
    assertThat(job.flag(JobKey.DECONVOLVE)).isTrue();
    assertThat(job.text(JobKey.VPVS)).isEmpty();
    assertThat(TieSummary.stacksOf(job).attributes())
        .extracting(AttributeSpec::parameters)
        .containsExactly(Map.of("noise", "0.01"));
  }
}
