package org.avoj.analysis.gather;

import org.avoj.physics.Moveout;
import org.avoj.signal.Subsample;
import org.avoj.signal.gather.Coherence;
import org.avoj.signal.gather.StackDesign;
import org.avoj.survey.gather.Gathers;
import org.avoj.survey.velocity.VelocityField;

/**
 * The coherence of a few gathers without moveout and with it. Correcting twice, or not at all,
 * gives stacks that look like seismic and mean nothing.
 */
public record Flatness(double asStored, double corrected) {
  private static final int GATHERS = 3;
  private static final double LEAST_COHERENCE = 0.1;
  private static final double MUCH_BETTER = 2;

  /** Tries gathers from all over a survey. */
  public static Flatness of(Gathers gathers, VelocityField velocities, Moveout law) {
    Coherence coherence = new Coherence(gathers.sampling(), law);
    Gathers.Reader reader = gathers.newReader();
    VelocityField.Profiles<?> rays = velocities.newRaypaths(gathers.sampling(), law);
    for (int gather : Subsample.over(gathers.size(), GATHERS)) {
      reader.load(gather);
      coherence.add(reader, rays.at(reader));
    }
    return new Flatness(coherence.asStored(), coherence.corrected());
  }

  /** Whether the opposite of what a design does would line the reflections up far better. */
  public boolean contradicts(StackDesign design) {
    double chosen = design.isFlat() ? asStored : corrected;
    double other = design.isFlat() ? corrected : asStored;
    return other > LEAST_COHERENCE && other > MUCH_BETTER * chosen;
  }
}
