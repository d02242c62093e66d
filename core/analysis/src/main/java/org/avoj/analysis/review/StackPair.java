package org.avoj.analysis.review;

import java.util.List;
import org.avoj.analysis.condition.PreparedSurvey;
import org.avoj.api.AngleStack;
import org.avoj.signal.Spectrum;

/** Two stacks, compared where both are live on some probed traces. */
record StackPair(PreparedSurvey prepared, List<float[][]> gathers, int near, int far) {
  AngleStack nearStack() {
    return prepared.stacks().get(near);
  }

  AngleStack farStack() {
    return prepared.stacks().get(far);
  }

  /** The correlation of the scaled stacks. */
  double correlation() {
    Products sums = products();
    return sums.cross() / Math.sqrt(sums.near() * sums.far());
  }

  /** The RMS of the scaled far stack over that of the near. */
  double strengthRatio() {
    Products sums = products();
    return Math.sqrt(sums.far() / sums.near());
  }

  /** The spectral centroid of the far stack over that of the near. */
  double centroidRatio() {
    return centroid(far, near) / centroid(near, far);
  }

  /**
   * The frequency of what the stacks share, over that of the near one. Noise in the far stack does
   * not raise it.
   */
  double sharedFrequencyRatio() {
    Products sums = products();
    return Math.sqrt(
        slopeProduct(near, far) / sums.cross() * sums.near() / slopeProduct(near, near));
  }

  /** A copy of a trace, muted also where another is. */
  static float[] whereBothLive(float[] trace, float[] other) {
    float[] shared = new float[trace.length];
    for (int i = 0; i < shared.length; i++) {
      shared[i] = trace[i] + 0 * other[i];
    }
    return shared;
  }

  private double centroid(int stack, int partner) {
    Spectrum spectrum = new Spectrum(prepared.survey().sampling().step());
    for (float[][] gather : gathers) {
      spectrum.addStretch(whereBothLive(gather[stack], gather[partner]), 0, gather[stack].length);
    }
    return spectrum.centroid();
  }

  private double slopeProduct(int a, int b) {
    double sum = 0;
    for (float[][] gather : gathers) {
      for (int i = 1; i < gather[a].length; i++) {
        if (Float.isFinite(
            gather[near][i] + gather[near][i - 1] + gather[far][i] + gather[far][i - 1])) {
          sum += (double) (gather[a][i] - gather[a][i - 1]) * (gather[b][i] - gather[b][i - 1]);
        }
      }
    }
    return sum * prepared.stacks().get(a).scale() * prepared.stacks().get(b).scale();
  }

  /** The sums of each scaled stack's squares, and of the products of the two. */
  private record Products(double near, double far, double cross) {}

  private Products products() {
    double ofNear = 0;
    double ofFar = 0;
    double cross = 0;
    for (float[][] gather : gathers) {
      for (int i = 0; i < gather[near].length; i++) {
        double a = gather[near][i];
        double b = gather[far][i];
        if (Double.isFinite(a + b)) {
          ofNear += a * a;
          ofFar += b * b;
          cross += a * b;
        }
      }
    }
    double nearScale = nearStack().scale();
    double farScale = farStack().scale();
    return new Products(
        ofNear * nearScale * nearScale, ofFar * farScale * farScale, cross * nearScale * farScale);
  }
}
