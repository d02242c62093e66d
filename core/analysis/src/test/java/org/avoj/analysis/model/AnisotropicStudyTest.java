package org.avoj.analysis.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.avoj.api.Catalog;
import org.avoj.physics.Cracks;
import org.avoj.physics.Fractures;
import org.avoj.physics.Reflector;
import org.avoj.physics.Rock;
import org.avoj.physics.Thomsen;
import org.junit.jupiter.api.Test;

class AnisotropicStudyTest {
  private static final Rock SAND = new Rock(3.04, 1.74, 2.05);
  private static final AnisotropicRock SHALE =
      AnisotropicRock.layered(new Rock(3.27, 1.65, 2.2), Thomsen.ISOTROPIC);

  @Test
  void isotropicRocksReadTheSameAlongAnyAzimuth() {
    Catalog catalog = Catalog.load();
    List<RatioEstimate> estimates =
        AnisotropicStudy.of(
                SHALE, AnisotropicRock.layered(SAND, Thomsen.ISOTROPIC), List.of(77.0), catalog)
            .readings()
            .get(0)
            .estimates();
    for (TrueRatio ratio : TrueRatio.values()) {
      assertThat(estimates.get(ratio.ordinal()).estimate())
          .isCloseTo(
              RatioEstimate.ideal(ratio, new Reflector(SHALE.intact(), SAND), catalog).estimate(),
              within(1e-5));
    }
  }

  @Test
  void liquidFracturesAreMostPositiveAlongTheirNormalAndOpenOnesAlongTheirStrike() {
    AnisotropicStudy wet =
        AnisotropicStudy.of(SHALE, sand(new Fractures(-20, 0, 0.1)), List.of(), Catalog.load());
    assertThat(wet.azimuths()).containsExactly(160.0, 25.0, 70.0);
    assertThat(wet.media().swing(30).azimuthOfMost()).isEqualTo(70);
    assertThat(
            new MediaInterface(SHALE.medium(), sand(new Fractures(-20, 0.4, 0.05)).medium())
                .swing(30)
                .azimuthOfMost())
        .isEqualTo(160);
  }

  @Test
  void twoEqualSetsAreFastAlongTheirBisector() {
    assertThat(sand(new Fractures(170, 0.1, 0.1), new Fractures(40, 0.1, 0.1)).fastAzimuth())
        .isEqualTo(15);
    assertThat(sand(new Fractures(30, 0.3, 0.19)).splitting()).isCloseTo(0.1, within(1e-12));
  }

  private static AnisotropicRock sand(Fractures... sets) {
    return new AnisotropicRock(
        SAND, Thomsen.ISOTROPIC, List.of(sets), List.of(), Cracks.Theory.LIU);
  }
}
