package org.avoj.formats.velocity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.avoj.api.BadInputException;
import org.avoj.formats.text.Table;
import org.avoj.formats.text.TextFile;
import org.avoj.physics.NmoEllipse;
import org.avoj.signal.gather.VelocityFunction;
import org.avoj.survey.velocity.LayerEdge;
import org.avoj.survey.velocity.VelocityKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VelocityTableTest {
  private static Table table(String text) {
    return VelocityTable.tabulate(new TextFile(Path.of("v.txt"), List.of(text.split("\\|"))));
  }

  private static double at800Ms(Table table, VelocityOptions options) {
    return new VelocityTable(table, options).field().function(0).velocity(800);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      value = {
        "cdp;time;vrms (m/sec)|1;400;5000|1;800;5800 ! 5800",
        "cdp;TWT (ms);RMS velocity (ft/s)|1;-400;3000|1;-800;4000 ! 1219.2",
        "cdp owt vrms|1 200 1800|1 400 2100|1 800 2500 ! 2100",
        "` # Times are one-way|cdp time vrms|1 200 1800|1 400 2100|1 800 2500` ! 2100",
        "cdp time owt vrms|1 400 200 1800|1 800 400 2100 ! 2100",
        "` # For one-way wave equation migration|cdp time vrms|1 400 1800|1 800 2100` ! 2100",
        "cdp;time;Velocity (average, m/s)|1;400;1000|1;800;2000 ! 2236.068",
        "` # These are Dix velocities|cdp top_time vel|1 0 1000|1 400 3000` ! 2236.068",
        "cdp top_time vint|1 0 1000|1 400 3000 ! 2236.068",
        "cdp depth_m vavg|1 200 1000|1 800 2000 ! 2236.068",
        "cdp time vint vrms|1 400 1000 1000|1 800 3000 2236 ! 2236",
        "` # Average velocities, made from stacking velocities|cdp time vel|1 400 1000|1 800 2000`"
            + " ! 2236.068",
        "` # RMS velocities converted to average velocities|cdp time vel|1 400 1000|1 800 2000` !"
            + " 2236.068",
        "* Velocity type: average|* Velocity unit: ft/s|HANDVEL 1|400 1000 800 2000 ! 681.5535",
        "Units m/s, water velocity 4900 ft/s|HANDVEL 1|400 5000 800 5800 0 0|END ! 5800",
        "In ft/s|SPNT 1|VELF          1       400 9000  80010000 120011000 ! 3048",
        "VELF 7 400 1800|VELF 7 800 2100 ! 2100",
        "V2LINE 01 1234567890       800      2100 ! 2100",
        "V2 ST8511-101 7 450100.5 6700000 800 2100 ! 2100",
        "Average velocities in depth, depth in m|HANDVEL 1|200 1000 800 2000 ! 2236.068",
        "sunmo vnmo=1500 ! 1500"
      })
  void whatIsStatedIsHonouredWithoutAWarning(String text, double velocity) {
    Table table = table(text);
    assertThat(at800Ms(table, VelocityOptions.DETECT)).isCloseTo(velocity, within(1e-3));
    assertThat(table.findings().warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        "cdp time velocity|1 800 2000 ! --velocity-kind",
        "cdp time vrms|1 800 5000 ! --velocity-unit",
        "cdp depth vrms|1 800 2000 ! --velocity-axis",
        "cdp z vrms|1 800 2000 ! --velocity-axis",
        "cdp time vint|1 400 2000|1 800 3000 ! --velocity-at",
        "HANDVEL 10 20|800 2000 ! --velocity-columns inline,crossline,time,velocity",
        "SPNT 7 450100 6700000 10 20|VELF 800 2000 ! --velocity-columns"
            + " cdp,x,y,inline,crossline,time,velocity"
      })
  void aGuessIsAWarningThatItsOptionSettles(String text, String option) {
    Table guessed = table(text);
    at800Ms(guessed, VelocityOptions.DETECT);
    assertThat(guessed.findings().warnings()).singleElement().asString().contains(option);

    Table settled = table(text);
    List<String> columns = Stream.of(option.split("[ ,]")).skip(1).toList();
    at800Ms(
        settled, new VelocityOptions(VelocityKind.INTERVAL, "m/s", "m", LayerEdge.BASE, columns));
    assertThat(settled.findings().warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cdp time vrms vfast vslow fast_azimuth|1 800 2500 2600 2400 30",
        "time vslow vfast azimuth|800 2400 2600 210",
        "cdp,TWT (s),Vfast (km/s),Vslow (km/s),Fast azimuth (deg)|1,0.8,2.6,2.4,-150",
        "cdp,time,vrms,vfast,vslow,azfast|1,400,2000,,,|1,800,2500,2600,2400,30"
      })
  void anEllipseIsReadByItsAxes(String text) {
    VelocityFunction function =
        new VelocityTable(table(text), VelocityOptions.DETECT).field().function(0);
    NmoEllipse ellipse = function.ellipticity(800).times(function.velocity(800));

    assertThat(new double[] {ellipse.velocity(30), ellipse.velocity(120), ellipse.fastAzimuth()})
        .containsExactly(new double[] {2600, 2400, 30}, within(1e-6));
  }

  @Test
  void velocitiesBySectorAreNotAveragedInSilence() {
    Table table = table("cdp time vrms azimuth|1 800 2600 30|1 800 2400 120");
    at800Ms(table, VelocityOptions.DETECT);

    assertThat(table.findings().warnings())
        .singleElement()
        .asString()
        .contains("azimuths are not used");
  }

  @Test
  void columnsMayBeNamedInAnyOrder() {
    VelocityOptions options =
        new VelocityOptions(null, null, null, null, List.of("cdp", "-", "vrms", "time"));
    assertThat(at800Ms(table("1 9 1800 400|1 9 2100 800"), options)).isCloseTo(2100, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        "cdp;time;vrms (knots)|1;800;2000 ! 'knots'",
        "Velocity type: residual|HANDVEL 1|800 2000 ! 'residual'",
        "cdp;time (m);vrms|1;800;2000 ! 'm'",
        "Velocity unit: mph|HANDVEL 1|800 2000 ! mph",
        "RMS velocities and interval velocities|HANDVEL 1|800 2000 ! --velocity-kind",
        "HANDVEL 1|400 1800 800 ! line 2: Times and velocities must come in pairs",
        "HANDVEL 1|400 1800|800 21OO ! line 3",
        "cdp=1,2|tnmo=0.8|vnmo=2000 ! 2 CDPs, 1 list of tnmo",
        "cdp time vrms vfast vslow|1 800 2500 2600 2400 ! needs all of vfast, vslow and"
            + " fast_azimuth",
        "cdp time vfast vslow azimuth|1 800 2400 2600 30 ! line 2: vfast 2400",
        "cdp time vrms vfast vslow azimuth|1 800 2800 2600 2400 30 ! any vrms between them",
        "cdp time vint vfast vslow azimuth|1 800 2500 2600 2400 30 ! need RMS velocities in time",
        "cdp;time;vfast;vslow;azimuth (rad)|1;800;2600;2400;1 ! 'rad'",
        "line cdp time vrms|A 1 800 2000|B 1 800 2200 ! several lines"
      })
  void whatIsUnknownOrBrokenIsRefusedByName(String text, String words) {
    assertThatThrownBy(() -> at800Ms(table(text), VelocityOptions.DETECT))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(words);
  }

  @Test
  void eachPickOfACardKnowsItsLine() {
    assertThat(table("HANDVEL 1|400 2000 800 2100|HANDVEL 2|400 2200").lines())
        .containsExactly(2, 2, 4);
    assertThat(table("cdp=1,2|tnmo=0.4,0.8|vnmo=2000,2100|tnmo=0.4|vnmo=2200").lines())
        .containsExactly(3, 3, 5);
  }

  @Test
  void aCardHasNoNulls() {
    assertThat(table("HANDVEL 1|400 2000|HANDVEL 99999|400 2200").columns().get(0).values())
        .containsExactly(1, 99999);
  }
}
