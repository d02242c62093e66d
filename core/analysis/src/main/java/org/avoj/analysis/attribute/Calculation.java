package org.avoj.analysis.attribute;

import java.util.List;
import java.util.function.Predicate;
import org.avoj.analysis.condition.PreparedSurvey;
import org.avoj.survey.stack.Survey;

/** Some attributes on a part of a survey. It may be shared between threads. */
public record Calculation(PreparedSurvey prepared, List<Product> products, Selection selection) {
  /** Copies the products. */
  public Calculation {
    products = List.copyOf(products);
  }

  public Survey survey() {
    return prepared.survey();
  }

  /** Each output of each product, in the order in which a {@link Calculator} gives them. */
  public List<Product.Volume> volumes() {
    return products.stream().flatMap(product -> product.volumes().stream()).toList();
  }

  /** The indexes of the stacks that any attribute reads. */
  public List<Integer> stacksRead() {
    return stacksReadBy(product -> true);
  }

  /** The indexes of the stacks that any attribute takes for true reflection coefficients. */
  public List<Integer> stacksReadAsReflectivity() {
    return stacksReadBy(product -> product.descriptor().needsReflectivity());
  }

  /** Whether a mismatch between stacks would show in any result. */
  public boolean combinesStacks() {
    return products.stream().anyMatch(Product::combinesStacks);
  }

  /** Whether the phase or the spectrum of the stacks would show in any result. */
  public boolean showsWavelets() {
    return products.isEmpty()
        || !products.stream().allMatch(product -> product.descriptor().appliesWavelets());
  }

  /** Kernels for one thread. */
  public Calculator newCalculator() {
    return new Calculator(prepared, products);
  }

  private List<Integer> stacksReadBy(Predicate<Product> readers) {
    return products.stream()
        .filter(readers)
        .flatMap(product -> product.availability().stacksRead().stream())
        .distinct()
        .sorted()
        .toList();
  }
}
