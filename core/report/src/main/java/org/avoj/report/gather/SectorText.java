package org.avoj.report.gather;

import static org.avoj.analysis.gather.StackingCode.STACKING_SECTOR_EMPTY;
import static org.avoj.analysis.gather.StackingCode.STACKING_SECTOR_SCATTERED;
import static org.avoj.analysis.gather.StackingCode.STACKING_SECTOR_SMOOTHING;
import static org.avoj.analysis.gather.StackingCode.STACKING_SECTOR_THIN;
import static org.avoj.analysis.gather.StackingCode.STACKING_TOO_FEW_SECTORS;
import static org.avoj.api.internal.Words.counted;
import static org.avoj.api.internal.Words.format;
import static org.avoj.api.internal.Words.plain;
import static org.avoj.survey.setting.GatherSetting.ANGLES;
import static org.avoj.survey.setting.GatherSetting.SECTORS;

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
import org.avoj.analysis.gather.AzimuthCoverage;
import org.avoj.analysis.gather.SectorFill;
import org.avoj.signal.gather.StackDesign;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.finding.Findings;

/** Words how well the sectors of some angle stacks were filled. */
public final class SectorText {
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
    Findings findings = new Findings();
    listed(stacks, (stack, fill) -> fill.isEmpty()).map(SectorText::empty).ifPresent(findings::add);
    listed(stacks, (stack, fill) -> stack.sectors().stream().anyMatch(fill::isThinBeside))
        .map(SectorText::thin)
        .ifPresent(findings::add);
    listed(stacks, (stack, fill) -> fill.isScattered())
        .map(SectorText::scattered)
        .ifPresent(findings::add);
    AzimuthCoverage coverage = AzimuthCoverage.of(fills(stacks).toList());
    if (coverage.hasTooFewSectors()) {
      findings.add(
          STACKING_TOO_FEW_SECTORS
              .warning(
                  "The traces fill only %s, and azimuthal-avo needs three.",
                  counted(coverage.sectors(), "sector"))
              .advising("It takes a wide-azimuth survey, and %s or more.", SECTORS.is(3)));
    }
    if (coverage.smoothsNotably()) {
      findings.add(
          STACKING_SECTOR_SMOOTHING.note(
              "Each sector averages over its width, so an anisotropic gradient will read"
                  + " about %.0f%% low. The sector-width of azimuthal-avo corrects that.",
              100 * coverage.loss()));
    }
    return findings.all();
  }

  private static Finding empty(String sectors) {
    return STACKING_SECTOR_EMPTY
        .warning("These sectors are empty, and are left out of %s: %s.", StackText.JOB, sectors)
        .advising("Fewer %s may fill them.", SECTORS);
  }

  private static Finding thin(String sectors) {
    return STACKING_SECTOR_THIN
        .warning(
            "These sectors have under a third of the fold of another, or under half its live"
                + " samples: %s. Their noise can pass for a change with azimuth.",
            sectors)
        .advising("Give fewer %s, or wider %s.", SECTORS, ANGLES);
  }

  private static Finding scattered(String sectors) {
    return STACKING_SECTOR_SCATTERED
        .warning(
            "In these sectors the azimuth stacked strays by over %s° from place to place and with"
                + " time: %s. Attributes take one azimuth for a whole stack, so the survey's layout"
                + " may show in their maps.",
            plain(SectorFill.NOTABLE_SCATTER), sectors)
        .advising("Give more %s or wider %s, or regularise the gathers.", SECTORS, ANGLES);
  }

  /** Names the sectors to which something applies, if there are any. */
  private static Optional<String> listed(
      List<AngleCoverage> stacks, BiPredicate<AngleCoverage, SectorFill> applies) {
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
        .filter(listed -> !listed.isEmpty());
  }

  private static Stream<SectorFill> fills(List<AngleCoverage> stacks) {
    return stacks.stream().flatMap(stack -> stack.sectors().stream());
  }

  private static String centre(SectorFill fill) {
    return Math.round(fill.stack().sector().centre()) + "°";
  }
}
