package org.avoj.physics;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Media for tests, in km/s and g/cm³. */
final class Media {
  static final Rock SAND = new Rock(3.04, 1.74, 2.05);
  static final Medium SHALE = Medium.vti(new Rock(3.27, 1.65, 2.2), new Thomsen(0.2, 0.05, 0.1));
  static final Fractures SET = new Fractures(30, 0.3, 0.1);
  static final Medium ONE_SET = Medium.isotropic(SAND).fractured(List.of(SET));
  static final Medium TWO_SETS =
      Medium.vti(SAND, new Thomsen(0.1, 0.05, 0.1))
          .fractured(List.of(SET, new Fractures(100, 0.1, 0.05)));

  private Media() {}

  static Rock rock(Random random) {
    double vp = random.nextDouble(1.8, 6);
    return new Rock(vp, vp / random.nextDouble(1.6, 4), random.nextDouble(1.8, 2.9));
  }

  /** A VTI, orthorhombic or monoclinic medium. */
  static Medium any(Random random) {
    double epsilon = random.nextDouble(0, 0.3);
    Thomsen fabric =
        new Thomsen(
            epsilon, random.nextDouble(-0.1, epsilon + 0.02), random.nextDouble(0, epsilon + 0.01));
    return Medium.vti(rock(random), fabric)
        .fractured(
            Stream.generate(
                    () ->
                        new Fractures(
                            random.nextDouble(360), random.nextDouble(0.5), random.nextDouble(0.3)))
                .limit(random.nextInt(3))
                .toList());
  }
}
