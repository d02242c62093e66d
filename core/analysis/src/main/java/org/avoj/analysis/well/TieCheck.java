package org.avoj.analysis.well;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.avoj.analysis.trend.Trends;
import org.avoj.api.Catalog;
import org.avoj.api.RockTrend;
import org.avoj.signal.tie.Overlay;
import org.avoj.survey.well.WellInTime;

/**
 * Whether a tie worked: at each well, the attributes beside the log's own ratios.
 *
 * @param wells in the tie's order
 * @param deconvolution in the blind trials, if there are any
 * @param accuracy in the blind trials and at the wells kept out of the tie, if there are any
 */
public record TieCheck(List<AtWell> wells, DeconvolutionEffect deconvolution, Accuracy accuracy) {
  /**
   * One set of scales and wavelets, tried at one well.
   *
   * @param well with the shift that those wavelets give it
   * @param trend that of the wells that gave the wavelets
   * @param overlays by the index of the stack in the survey
   */
  public record Trial(
      WellInTime well,
      AttributeCheck.Seismic seismic,
      Optional<RockTrend> trend,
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
    return of(tie, List.of(), catalog);
  }

  /** Checks each well, and also scores some that were {@code withheld} from the tie. */
  public static TieCheck of(SurveyTie tie, List<WellSite> withheld, Catalog catalog) {
    Optional<RockTrend> trend = trendOf(tie);
    List<AtWell> wells =
        tie.wells().stream()
            .map(
                well ->
                    new AtWell(
                        tied(tie, trend, well, catalog),
                        tie.without(well)
                            .flatMap(
                                others -> blind(others, trendOf(others), well.site(), catalog))))
            .toList();
    List<Trial> blind = wells.stream().flatMap(well -> well.blind().stream()).toList();
    List<Trial> fairest = blind.isEmpty() ? wells.stream().map(AtWell::tied).toList() : blind;
    List<Trial> unseen =
        Stream.concat(
                blind.stream(),
                withheld.stream().flatMap(site -> blind(tie, trend, site, catalog).stream()))
            .toList();
    return new TieCheck(
        wells,
        DeconvolutionEffect.of(fairest, catalog),
        Accuracy.of(unseen.isEmpty() ? fairest : unseen, !unseen.isEmpty(), catalog));
  }

  /** The trend of all the tied wells, with the allowance that their blind trials measure. */
  public Optional<RockTrend> trend() {
    return wells
        .get(0)
        .tied()
        .trend()
        .map(trend -> BlindAllowance.of(wells).map(trend::withAllowance).orElse(trend));
  }

  /** The trials at the wells that could be predicted from the others. */
  public List<Trial> blindTrials() {
    return wells.stream().flatMap(well -> well.blind().stream()).toList();
  }

  public List<Trial> tiedTrials() {
    return wells.stream().map(AtWell::tied).toList();
  }

  private static Optional<RockTrend> trendOf(SurveyTie tie) {
    return Trends.of(tie.wells().stream().map(TiedWell::inTime).toList());
  }

  private static Trial tied(
      SurveyTie tie, Optional<RockTrend> trend, TiedWell well, Catalog catalog) {
    SortedMap<Integer, Overlay> overlays = new TreeMap<>();
    well.matches().forEach((stack, match) -> overlays.put(stack, match.overlay()));
    return trial(tie, trend, well.site(), well.shift(), overlays, catalog);
  }

  private static Optional<Trial> blind(
      SurveyTie others, Optional<RockTrend> trend, WellSite site, Catalog catalog) {
    List<Integer> indexes = others.setup().indexesOf(others.setup().mainMode());
    return others
        .predict(site)
        .map(
            prediction -> {
              SortedMap<Integer, Overlay> overlays = new TreeMap<>();
              prediction.overlays().forEach((k, overlay) -> overlays.put(indexes.get(k), overlay));
              return trial(others, trend, site, prediction.shift(), overlays, catalog);
            });
  }

  private static Trial trial(
      SurveyTie tie,
      Optional<RockTrend> trend,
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
    return new Trial(well, seismic, trend, AttributeCheck.of(seismic, well, catalog), overlays);
  }
}
