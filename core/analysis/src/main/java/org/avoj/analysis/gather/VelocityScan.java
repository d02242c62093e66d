package org.avoj.analysis.gather;

import java.util.List;
import org.avoj.signal.gather.EllipseFit;
import org.avoj.signal.gather.EllipseFitter;
import org.avoj.signal.gather.Gather;
import org.avoj.signal.gather.Pick;
import org.avoj.signal.gather.Picker;
import org.avoj.signal.gather.ScanLimits;
import org.avoj.signal.gather.Semblance;
import org.avoj.survey.gather.Gathers;
import org.avoj.survey.velocity.GatherPicks;

/** The picks on all gathers that were scanned, in their order. */
public record VelocityScan(ScanLimits limits, List<GatherPicks> scanned) {
  private static final double NOTABLE_SHARE = 0.1;

  /** Scans one gather. */
  public static Semblance semblance(Gathers gathers, int gather, ScanLimits limits) {
    return new Semblance(Gather.of(gathers.newReader().load(gather), gathers.sampling()), limits);
  }

  /** Scans one gather, and picks its reflections. */
  public static GatherPicks pick(Gathers gathers, int gather, ScanLimits limits) {
    Gathers.Reader reader = gathers.newReader().load(gather);
    Semblance scan = new Semblance(Gather.of(reader, gathers.sampling()), limits);
    List<Pick> picks = Picker.pick(scan);
    if (!limits.azimuth()) {
      return new GatherPicks(gather, reader.position(), reader.cdp(), picks);
    }
    List<EllipseFit> fits =
        picks.stream().map(pick -> EllipseFitter.fit(scan.gather(), limits, pick)).toList();
    return new GatherPicks(
        gather,
        reader.position(),
        reader.cdp(),
        fits.stream().map(EllipseFit::pick).toList(),
        fits);
  }

  /** The gathers that gave a pick. */
  public List<GatherPicks> picked() {
    return scanned.stream().filter(gather -> !gather.picks().isEmpty()).toList();
  }

  /** The number of gathers that gave no pick. */
  public int barren() {
    return scanned.size() - picked().size();
  }

  /** The picked gather that stands for all. There must be one. */
  public GatherPicks middle() {
    List<GatherPicks> picked = picked();
    return picked.get(picked.size() / 2);
  }

  public List<Pick> picks() {
    return scanned.stream().flatMap(gather -> gather.picks().stream()).toList();
  }

  /** The fits of an ellipse that ended in one way. */
  public List<EllipseFit> ellipses(EllipseFit.Verdict verdict) {
    return scanned.stream()
        .flatMap(gather -> gather.ellipses().stream())
        .filter(fit -> fit.verdict() == verdict)
        .toList();
  }

  /** Whether the azimuths of any pick could tell an ellipse from a circle. */
  public boolean constrainsEllipses() {
    return !ellipses(EllipseFit.Verdict.ELLIPSE).isEmpty()
        || !ellipses(EllipseFit.Verdict.CIRCLE).isEmpty();
  }

  public long picksAtEdge() {
    return picks().stream().filter(limits::isAtEdge).count();
  }

  /** Whether so many picks lie at an end of the scan that it seems to miss the true velocities. */
  public boolean seemsTooNarrow() {
    return picksAtEdge() > NOTABLE_SHARE * picks().size();
  }
}
