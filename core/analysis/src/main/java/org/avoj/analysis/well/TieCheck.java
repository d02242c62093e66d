package org.avoj.analysis.well;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.avoj.api.Catalog;
import org.avoj.signal.tie.Overlay;
import org.avoj.survey.well.WellInTime;

/**
 * Whether a tie worked: at each well, the attributes beside the log's own ratios.
 *
 * @param wells in the tie's order
 * @param deconvolution in the blind trials, if there are any
 */
public record TieCheck(List<AtWell> wells, DeconvolutionEffect deconvolution) {
  /**
   * One set of scales and wavelets, tried at one well.
   *
   * @param well with the shift that those wavelets give it
   * @param overlays by the index of the stack in the survey
   */
  public record Trial(
      WellInTime well,
      AttributeCheck.Seismic seismic,
      AttributeCheck attributes,
      SortedMap<Integer, Overlay> overlays) {}

  /**
   * The trials at one well.
   *
   * @param tied with the tie of all wells, which has seen this one
   * @param blind with the tie of the other wells, if they can make one
   */
  public record AtWell(Trial tied, Optional<Trial> blind) {
    /** The one to believe. */
    public Trial fairest() {
      return blind.orElse(tied);
    }
  }

  /** Checks each well, and ties again without it if there are others. */
  public static TieCheck of(SurveyTie tie, Catalog catalog) {
    List<AtWell> wells =
        tie.wells().stream()
            .map(
                well ->
                    new AtWell(
                        tied(tie, well, catalog),
                        tie.without(well).flatMap(others -> blind(others, well.site(), catalog))))
            .toList();
    List<Trial> blind = wells.stream().flatMap(well -> well.blind().stream()).toList();
    List<Trial> fairest = blind.isEmpty() ? wells.stream().map(AtWell::tied).toList() : blind;
    return new TieCheck(wells, DeconvolutionEffect.of(fairest, catalog));
  }

  /** The trials at the wells that could be predicted from the others. */
  public List<Trial> blindTrials() {
    return wells.stream().flatMap(well -> well.blind().stream()).toList();
  }

  public List<Trial> tiedTrials() {
    return wells.stream().map(AtWell::tied).toList();
  }

  private static Trial tied(SurveyTie tie, TiedWell well, Catalog catalog) {
    SortedMap<Integer, Overlay> overlays = new TreeMap<>();
    well.matches().forEach((stack, match) -> overlays.put(stack, match.overlay()));
    return trial(tie, well.site(), well.shift(), overlays, catalog);
  }

  private static Optional<Trial> blind(SurveyTie others, WellSite site, Catalog catalog) {
    List<Integer> indexes = others.setup().indexesOf(others.setup().mainMode());
    return others
        .predict(site)
        .map(
            prediction -> {
              SortedMap<Integer, Overlay> overlays = new TreeMap<>();
              prediction.overlays().forEach((k, overlay) -> overlays.put(indexes.get(k), overlay));
              return trial(others, site, prediction.shift(), overlays, catalog);
            });
  }

  private static Trial trial(
      SurveyTie tie,
      WellSite site,
      double shift,
      SortedMap<Integer, Overlay> overlays,
      Catalog catalog) {
    WellInTime well = new TimeConversion(site.well(), shift).convert();
    AttributeCheck.Seismic seismic =
        new AttributeCheck.Seismic(
            site.traces(),
            tie.setup().sampling(),
            tie.stacks().stream().map(StackTie::stack).toList(),
            tie.vpvs());
    return new Trial(well, seismic, AttributeCheck.of(seismic, well, catalog), overlays);
  }
}
