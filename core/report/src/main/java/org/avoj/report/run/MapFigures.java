package org.avoj.report.run;

import org.avoj.analysis.attribute.AttributeInstance;
import org.avoj.analysis.layer.LayerStudy;
import org.avoj.analysis.map.HorizonMap;
import org.avoj.report.plot.Page;

/** A picture of each output along a horizon, and of the horizon itself. */
final class MapFigures {

  private final HorizonMap map;
  private final MapPlots plots;

  MapFigures(HorizonMap map, ColourRanges ranges) {
    this.map = map;
    plots = new MapPlots(map, ranges);
  }

  /** The map of the first page. */
  void addLeading(Page page, AttributeInstance.Volume volume) {
    page.figure(
        plots.of(volume),
        Captions.meaning(volume)
            + " "
            + MapWording.introduction(map)
            + (plots.isProfile() ? "" : plots.key()),
        Figures.WIDTH,
        Figures.HEIGHT);
  }

  void addTo(Page page) {
    page.paragraph(
        MapWording.introduction(map)
            + (map.calculation().instances().stream().anyMatch(LayerStudy::concerns)
                ? " On an interface, a property of layers lies between those above and below"
                    + " it."
                : ""));
    WellReadingsView.of(map).addTo(page);
    for (AttributeInstance.Volume volume : map.calculation().volumes()) {
      page.figure(
          plots.of(volume),
          volume.isMain()
              ? volume.output().description() + "."
              : Captions.meaning(volume) + MapWording.trend(map, volume));
    }
    if (!map.surface().isSlice()) {
      page.figure(
          plots.structure(),
          "Structure. An anomaly from gas should follow a contour." + plots.key());
    }
  }
}
