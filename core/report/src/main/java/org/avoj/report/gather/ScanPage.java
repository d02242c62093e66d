package org.avoj.report.gather;

import static org.avoj.api.internal.Words.format;
import static org.avoj.api.internal.Words.plain;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.avoj.api.Sampling;
import org.avoj.report.plot.Axis;
import org.avoj.report.plot.Canvas;
import org.avoj.report.plot.ColourScale;
import org.avoj.report.plot.Page;
import org.avoj.report.plot.Plot;
import org.avoj.report.plot.Raster;
import org.avoj.signal.Range;
import org.avoj.signal.Subsample;
import org.avoj.signal.gather.Gather;
import org.avoj.signal.gather.Pick;
import org.avoj.signal.gather.ScanLimits;
import org.avoj.signal.gather.Semblance;
import org.avoj.signal.gather.VelocityFunction;
import org.avoj.survey.gather.Gathers;
import org.avoj.survey.velocity.GatherPicks;
import org.avoj.survey.volume.Outline;

/** One gather, its scan with the picks, and the gather as they correct it. */
public final class ScanPage {
  private static final int MAX_SAMPLES = 1800;
  private static final int VELOCITY_CELLS = 200;

  private final Semblance semblance;
  private final Gather gather;
  private final ScanLimits limits;
  private final GatherPicks picked;
  private final List<Pick> picks;

  /** Takes the scan of a gather, and what was picked on it. */
  public ScanPage(Semblance semblance, GatherPicks picked) {
    this.semblance = semblance;
    this.picked = picked;
    gather = semblance.gather();
    limits = semblance.limits();
    picks = picked.picks();
  }

  /** The page, with the findings of the gathers to which this one belongs. */
  public String html(Gathers gathers) {
    String place = gathers.file().numbering().describe(picked.position());
    Page page =
        new Page("Velocity analysis: " + gathers.file().path().getFileName())
            .lead(
                "The gather at "
                    + place
                    + ". The picks are automatic: check that the corrected reflections are flat.")
            .findings(gathers.findings());
    Sampling down = Outline.thinned(gather.axis(), MAX_SAMPLES);
    VelocityFunction function = VelocityFunction.of(picks);
    Raster raw = section(down, (trace, time) -> trace.resampler().at(gather.axis().indexOf(time)));
    Raster corrected =
        section(
            down,
            (trace, time) -> {
              Pick pick =
                  new Pick(
                      time,
                      function.velocity(time),
                      function.eta(time),
                      function.ellipticity(time));
              return time > 0 && trace.offset() <= limits.maxOffset(pick)
                  ? gather.along(pick, trace)
                  : Double.NaN;
            });
    String offsets =
        format(
            "Offsets from %.0f to %.0f m.",
            gather.traces().get(0).offset(),
            gather.traces().get(gather.traces().size() - 1).offset());
    page.heading("Scan and picks")
        .figure(
            plot("As recorded", "Trace, by offset", raw, ColourScale.seismic(raw)),
            offsets,
            375,
            760)
        .figure(
            scan(down, function),
            "AB semblance" + (limits.eta() ? ", at the best η of each cell." : "."),
            375,
            760)
        .figure(
            plot("Corrected", "Trace, by offset", corrected, ColourScale.seismic(raw)),
            "Muted beyond " + plain(limits.maxAngle()) + "°.",
            375,
            760);
    page.table(
        List.of("Time (ms)", "Velocity (m/s)", "η"),
        picks.stream()
            .map(
                p ->
                    List.of(
                        format("%.1f", p.time()),
                        format("%.0f", p.velocity()),
                        limits.eta() ? format("%.3f", p.eta()) : "not scanned"))
            .toList());
    if (limits.azimuth()) {
      EllipseText.addTo(page, picked.ellipses());
    }
    return page.html();
  }

  private Plot scan(Sampling down, VelocityFunction function) {

    Range range = limits.velocities();
    Raster raster =
        new Raster(
            new Sampling(
                range.from(), (range.to() - range.from()) / (VELOCITY_CELLS - 1), VELOCITY_CELLS),
            down);
    for (int x = 0; x < VELOCITY_CELLS; x++) {
      raster.setColumn(x, semblance.coherenceAt(raster.across().at(x)), gather.axis(), 1);
    }
    double[] times =
        IntStream.of(Subsample.over(down.count(), 300)).mapToDouble(down::at).toArray();
    return plot(
            "Semblance",
            "Velocity (m/s)",
            raster,
            ColourScale.ramp(0, raster.quantile(1, value -> value)))
        .curve(
            "",
            DoubleStream.of(times).map(function::velocity).toArray(),
            times,
            Canvas.Pen.thin(Plot.series(1)))
        .dots(
            "",
            picks.stream().mapToDouble(Pick::velocity).toArray(),
            picks.stream().mapToDouble(Pick::time).toArray(),
            Plot.series(1),
            3.5);
  }

  private Raster section(Sampling down, ToDoubleBiFunction<Gather.Trace, Double> value) {
    Raster raster = new Raster(new Sampling(1, 1, gather.traces().size()), down);
    for (int x = 0; x < gather.traces().size(); x++) {
      for (int y = 0; y < down.count(); y++) {
        raster.column(x)[y] = (float) value.applyAsDouble(gather.traces().get(x), down.at(y));
      }
    }
    return raster;
  }

  private static Plot plot(String title, String across, Raster raster, ColourScale scale) {
    return new Plot(
            title,
            Axis.around(across, raster.across()),
            Axis.around("Time (ms)", raster.down()).reversed())
        .raster(raster, scale);
  }
}
