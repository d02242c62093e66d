package org.avoj.opendtect;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.avoj.api.FluidModel;
import org.avoj.api.RockTrend;
import org.junit.jupiter.api.Test;

class LauncherTieJsonTest {
  private static final RockTrend BARE =
      RockTrend.of(List.of(new RockTrend.Knot(1000, 2900, 1400, 2.3, 0.04)));

  private static Optional<RockTrend> storedAndRead(RockTrend trend) {
    Path file = Path.of("tie.json");
    String text = LauncherTieJson.of(new Tie(file, List.of(), Optional.of(trend)));
    return LauncherTieJson.tie(file, JsonParser.parseString(text).getAsJsonObject()).trend();
  }

  @Test
  void aTrendKeepsItsAllowanceAndFluidsToTheLastBit() {
    RockTrend trend =
        BARE.withAllowance(new RockTrend.Allowance(Math.PI, 1 / 3.0, 0.07))
            .withFluids(
                new FluidModel(
                    List.of(-1 / 7.0, 0.02, -0.05),
                    12,
                    3,
                    Map.of(
                        FluidModel.BRINE,
                        new FluidModel.Response(0.01, -0.02, 0.03, 0.04, 1 / 9.0, 0.5),
                        "gas",
                        new FluidModel.Response(0.11, 0.12, 0.05, 0.06, -0.3, 0.9))));

    assertThat(storedAndRead(trend)).contains(trend);
  }

  @Test
  void aTrendWithoutThemGainsNone() {
    assertThat(storedAndRead(BARE)).contains(BARE);
  }
}
