package org.avoj.report.gather;

import static org.avoj.api.internal.Words.counted;
import static org.avoj.api.internal.Words.format;
import static org.avoj.api.internal.Words.plain;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.avoj.analysis.gather.AngleCoverage;
import org.avoj.analysis.gather.SectorFill;
import org.avoj.signal.gather.StackDesign;
import org.avoj.survey.finding.Finding;

/** Words how well the sectors of some angle stacks were filled. */
public final class SectorText {
  private static final int LEAST_AZIMUTHS = 3;

  /**
   * An error of this many degrees in a stack's azimuth turns a fitted one by about half as much.
   */
  private static final double NOTABLE_SCATTER = 6;

  private static final double NOTABLE_LOSS = 0.02;

  private SectorText() {}

  /** A row for each sector of each range. */
  public static List<List<String>> table(
      List<AngleCoverage> stacks, Function<StackDesign.Stack, Path> file) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Angles", "Sector", "Mean azimuth", "Mean fold", "File"));
    for (SectorFill fill : fills(stacks).toList()) {
      rows.add(
          List.of(
              fill.stack().angles() + "°",
              centre(fill),
              fill.isEmpty() ? "empty" : format("%.1f° ± %.1f°", fill.azimuth(), fill.scatter()),
              format("%.1f", fill.fold()),
              file.apply(fill.stack()).toString()));
    }
    return rows;
  }

  /** The doubts about the sectors; none if there are no sectors. */
  public static List<Finding> findings(List<AngleCoverage> all) {
    List<AngleCoverage> stacks =
        all.stream().filter(stack -> !stack.isEmpty() && !stack.sectors().isEmpty()).toList();
    return Stream.of(
            warning(
                stacks,
                (stack, fill) -> fill.isEmpty(),
                "These sectors are empty, and are left out of " + StackText.JOB + ": %s.",
                "Fewer --sectors may fill them."),
            warning(
                stacks,
                (stack, fill) -> stack.sectors().stream().anyMatch(fill::isThinBeside),
                "These sectors have under a third of the fold of another, or under half its live"
                    + " samples: %s. Their noise can pass for a change with azimuth.",
                "Give fewer --sectors, or wider --angles."),
            warning(
                stacks,
                (stack, fill) -> fill.scatter() > NOTABLE_SCATTER,
                "In these sectors the azimuth stacked strays by over "
                    + plain(NOTABLE_SCATTER)
                    + "° from place to place and with time: %s. Attributes take one azimuth for a"
                    + " whole stack, so the survey's layout may show in their maps.",
                "Give more --sectors or wider --angles, or regularise the gathers."),
            tooFew(stacks),
            smoothing(stacks))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<Finding> warning(
      List<AngleCoverage> stacks,
      BiPredicate<AngleCoverage, SectorFill> applies,
      String statement,
      String remedy) {
    // Ranges that have the same sectors are named together.
    Map<String, String> ranges = new LinkedHashMap<>();
    for (AngleCoverage stack : stacks) {
      String sectors =
          stack.sectors().stream()
              .filter(fill -> applies.test(stack, fill))
              .map(SectorText::centre)
              .collect(Collectors.joining(", "));
      if (!sectors.isEmpty()) {
        ranges.merge(sectors, stack.angles() + "°", (first, next) -> first + " and " + next);
      }
    }
    return Optional.of(
            ranges.entrySet().stream()
                .map(e -> e.getKey() + " at angles " + e.getValue())
                .collect(Collectors.joining("; ")))
        .filter(listed -> !listed.isEmpty())
        .map(listed -> Finding.warning(Finding.Kind.GEOMETRY, format(statement, listed), remedy));
  }

  private static Optional<Finding> tooFew(List<AngleCoverage> stacks) {
    long filled =
        fills(stacks)
            .filter(fill -> !fill.isEmpty())
            .map(fill -> fill.stack().sector())
            .distinct()
            .count();
    return filled == 0 || filled >= LEAST_AZIMUTHS
        ? Optional.empty()
        : Optional.of(
            Finding.warning(
                Finding.Kind.GEOMETRY,
                "The traces fill only "
                    + counted(filled, "sector")
                    + ", and azimuthal-avo needs three.",
                "It takes a wide-azimuth survey, and --sectors 3 or more."));
  }

  private static Optional<Finding> smoothing(List<AngleCoverage> stacks) {
    double loss =
        1
            - fills(stacks)
                .filter(fill -> !fill.isEmpty())
                .mapToDouble(SectorFill::response)
                .average()
                .orElse(1);
    return loss < NOTABLE_LOSS
        ? Optional.empty()
        : Optional.of(
            Finding.note(
                Finding.Kind.GEOMETRY,
                format(
                    "Each sector averages over its width, so an anisotropic gradient will read"
                        + " about %.0f%% low. The sector-width of azimuthal-avo corrects that.",
                    100 * loss)));
  }

  private static Stream<SectorFill> fills(List<AngleCoverage> stacks) {
    return stacks.stream().flatMap(stack -> stack.sectors().stream());
  }

  private static String centre(SectorFill fill) {
    return Math.round(fill.stack().sector().centre()) + "°";
  }
}
