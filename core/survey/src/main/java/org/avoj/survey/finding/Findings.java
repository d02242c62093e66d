package org.avoj.survey.finding;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.avoj.api.BadInputException;
import org.avoj.survey.setting.RefusalException;

/** Findings in the order in which they were made, each once. It serves one thread. */
public final class Findings {
  /** Findings of one code and file are the same if they have the same figures. */
  private record Identity(Code code, Optional<Path> file, String statement) {}

  private final Map<Identity, Finding> made = new LinkedHashMap<>();

  /** Starts with none. */
  public Findings() {}

  public void add(Finding finding) {
    made.putIfAbsent(
        new Identity(finding.code(), finding.scope().file(), finding.statement().toString()),
        finding);
  }

  public void addAll(Collection<Finding> findings) {
    findings.forEach(this::add);
  }

  /** Takes back those that have proved not to apply. */
  public void withdraw(Predicate<Finding> isMoot) {
    made.values().removeIf(isMoot);
  }

  /** Replaces each warning with what is now thought of it. */
  public void revise(UnaryOperator<Finding> revision) {
    made.replaceAll((same, finding) -> finding.isWarning() ? revision.apply(finding) : finding);
  }

  /** The result of a step that can be done without. If its input is refused, that is a warning. */
  public <T> Optional<T> unlessRefused(Code code, Supplier<T> step) {
    try {
      return Optional.of(step.get());
    } catch (BadInputException refusal) {
      add(code.warning("%s", RefusalException.reasonOf(refusal)));
      return Optional.empty();
    }
  }

  /** Takes over the findings about one file, naming it in each. */
  public void include(Path file, Findings other) {
    other.all().forEach(finding -> add(finding.in(file)));
  }

  public List<Finding> all() {
    return List.copyOf(made.values());
  }

  /** The warnings, from the one that can do the most harm. */
  public List<Finding> ranked() {
    return all().stream()
        .filter(Finding::isWarning)
        .sorted(Comparator.comparing(Finding::impact).reversed())
        .toList();
  }

  /** The texts of the notes, then those of the asides. */
  public List<String> notes() {
    return all().stream()
        .filter(finding -> !finding.isWarning())
        .sorted(Comparator.comparing(Finding::severity).reversed())
        .map(Finding::text)
        .toList();
  }

  /** The texts of the warnings, ranked. */
  public List<String> warnings() {
    return ranked().stream().map(Finding::text).toList();
  }
}
