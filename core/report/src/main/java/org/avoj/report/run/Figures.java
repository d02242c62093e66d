package org.avoj.report.run;

import java.util.List;
import org.avoj.analysis.attribute.AttributeInstance;
import org.avoj.analysis.attribute.Calculation;
import org.avoj.analysis.layer.WellReading;
import org.avoj.analysis.layer.WellSection;
import org.avoj.analysis.map.HorizonMap;
import org.avoj.report.plot.Page;
import org.avoj.survey.horizon.Surface;

/**
 * The maps or the sections of a run's report.
 *
 * @param first what the first page shows: the first attribute, at the first horizon
 * @param rest what is folded below it
 */
public record Figures(Page first, Page rest) {
  /** The size of a figure on the first page, in pixels. */
  static final int WIDTH = 570;

  static final int HEIGHT = 420;

  /** Draws the sections, for which the maps may still be blank. */
  public static Figures sections(Calculation calculation, List<HorizonMap> maps) {
    Figures figures = blank();
    List<Surface> horizons = maps.stream().map(HorizonMap::surface).toList();
    List<WellSection> sections = WellSection.of(calculation, maps);
    AttributeInstance.Volume leading = leadingVolume(calculation);
    if (maps.isEmpty()) {
      SectionFigures line = SectionFigures.of(calculation, sections.get(0), horizons);
      line.addLeading(figures.first, leading);
      line.addNearest(figures.first);
    } else {
      SectionFigures.of(calculation, sections.get(0).around(maps.get(0)), horizons)
          .addLeading(figures.first, leading);
    }
    figures.rest.folded(
        "Sections of all results and of the stacks",
        () -> SectionFigures.addAll(figures.rest, calculation, sections, horizons));
    return figures;
  }

  /** Draws filled maps. */
  public static Figures maps(List<HorizonMap> maps, ColourRanges colours) {
    Figures figures = blank();
    for (HorizonMap map : maps) {
      MapFigures drawn = new MapFigures(map, colours);
      if (map.equals(maps.get(0))) {
        drawn.addLeading(figures.first, leadingVolume(map.calculation()));
      }
      figures.rest.folded(
          "All maps on " + Captions.name(map.surface()), () -> drawn.addTo(figures.rest));
    }
    return figures;
  }

  static AttributeInstance.Volume leadingVolume(Calculation calculation) {
    return WellReading.leadingVolume(calculation.instances().get(0));
  }

  private static Figures blank() {
    return new Figures(new Page(""), new Page(""));
  }
}
