package org.avoj.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.util.List;
import org.avoj.survey.well.SyntheticWell;
import org.junit.jupiter.api.Test;

class WellTest extends InFolder {
  @Test
  void wellPrintsItsStudyAndWritesAPage() {
    List<Object> well =
        List.of("well", file("log.csv", new SyntheticWell().logAsCsv()), "--depths=1000-1299");
    assertThat(Avoj.run(well, "--verbose", "--out", out()).says("Vp is the curve VP").out())
        .contains("Best angle", "299 interfaces from 1000.0 to 1299.0 m");
    assertThat(Avoj.text(out().resolve("well.html"))).contains("Correlation against angle");

    JsonObject blocked = Avoj.run(well, "--block=10", "--json").json();
    assertThat(Avoj.number(blocked, "layers")).isEqualTo(30);
    assertThat(Avoj.number(blocked, "vpvs")).isCloseTo(2, within(0.05));
    Avoj.run(well, "--block=200").refuses("too few", "--block");
  }
}
