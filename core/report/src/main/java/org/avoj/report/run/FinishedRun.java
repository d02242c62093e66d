package org.avoj.report.run;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.avoj.analysis.attribute.AttributeInstance;
import org.avoj.analysis.attribute.Calculation;
import org.avoj.analysis.attribute.ErrorBudget;
import org.avoj.analysis.attribute.Selection;
import org.avoj.analysis.layer.LayerStudy;
import org.avoj.analysis.map.HorizonMap;
import org.avoj.analysis.review.KernelTotals;
import org.avoj.analysis.review.LikeNeither;
import org.avoj.analysis.review.Review;
import org.avoj.api.StandIns;

/**
 * All that came of a run.
 *
 * @param counted for each attribute instance, in its volumes and on each map
 */
public record FinishedRun(
    Review review,
    List<HorizonMap> maps,
    List<ResultFile> files,
    List<KernelTotals> counted,
    List<ErrorBudget> budgets,
    List<LayerStudy> layers,
    UndefinedValue placeholder) {
  Calculation calculation() {
    return review.calculation();
  }

  Stream<KernelTotals> countedFor(AttributeInstance instance) {
    return counted.stream().filter(some -> some.instance().equals(instance));
  }

  /** One for each volume and map of a fluid's probability. */
  List<LikeNeither> likeNeither() {
    Selection selection = calculation().selection();
    long samples = (long) selection.size() * selection.sampling().count();
    return counted.stream()
        .filter(some -> some.instance().weighsFluids())
        .map(some -> LikeNeither.of(some, maps, samples))
        .toList();
  }

  /** What the kernels of an instance counted in all, apart from stand-ins. */
  Map<String, Long> counts(AttributeInstance instance) {
    return countedFor(instance)
        .flatMap(some -> some.counts().entrySet().stream())
        .filter(count -> !StandIns.isCount(count.getKey()))
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, Long::sum, TreeMap::new));
  }
}
