package org.avoj.formats.rock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.avoj.api.BadInputException;
import org.avoj.formats.text.Table;
import org.avoj.physics.Cracks;
import org.avoj.physics.Fractures;
import org.avoj.physics.Layer;
import org.avoj.physics.Medium;
import org.avoj.physics.Rock;
import org.avoj.physics.Thomsen;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.rock.LayerModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LayerReaderTest {
  private static final Rock SAND = new Rock(3040, 1740, 2.05);
  private static final String ABOVE =
      "thickness,vp,vs,rho,%s\n1000,3270,1650,2.2,%s\n,3040,1740,2.05,%s\n";

  @TempDir Path folder;
  private Findings findings = new Findings();

  private LayerModel read(String text) throws IOException {
    Table table =
        Table.read(Files.writeString(folder.resolve("layers.csv"), text.replace('|', '\n')));
    findings = table.findings();
    return LayerReader.read(table, Cracks.Theory.LIU);
  }

  /** Shale over a sand that has some more columns. */
  private Medium sand(String headings, String cells) throws IOException {
    return read(ABOVE.formatted(headings, cells.replaceAll("[^,]", ""), cells)).below(0).medium();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "thickness vp vs rho|304.8 3048 1524 2.2|0 3500 1800 2.3",
        "Thickness_ft,Vp_ft_s,Vs_ft_s,Density|1000,10000,5000,2200|,11000,6000,2300",
        "Layer;h [km];Vp [km/s];Vs [km/s];ρ|1;0,3048;3,048;1,524;2,2|2;;3,5;1,8;2,3",
        "thickness,vp,vs,rho,epsilon,delta,gamma|304.8,3048,1524,2.2|0,3500,1800,2.3,0.1,0,0",
        "thickness vp vs rho|# 90 2000 900 2|304.8 3048 1524 2.2|0 3500 1800 2.3",
        "top_m,vp (us/ft),vs (us/ft),rhob|0,100,200,2.2|304.8,90,170,2.3",
        "name,thickness,vp,vs,rho|shale,304.8,3.048,1.524,2.2|sand,-,3.5,1.8,2.3"
      })
  void unitsAndHeadingsVary(String text) throws IOException {
    Layer layer = read(text).above(0).layers().get(0);
    assertThat(layer.thickness()).isCloseTo(304.8, within(1e-9));
    assertThat(layer.medium().c(3, 3)).isCloseTo(2.2 * 3048 * 3048, within(1e-3));
    assertThat(layer.medium().c(4, 4)).isCloseTo(2.2 * 1524 * 1524, within(1e-3));
    assertThat(findings.warnings()).isEmpty();
  }

  @Test
  void aDoubtfulUnitIsAWarning() throws IOException {
    assertThat(read("thickness vp vs rho|0.5 3 1.5 2.2|0 3.5 1.8 2.3").above(0).depth())
        .isEqualTo(500);
    assertThat(findings.warnings())
        .singleElement()
        .asString()
        .contains("read in km", "thickness (m)");
  }

  @Test
  void anisotropyMayBeInGreekOrInPercent() throws IOException {
    assertThat(
            sand("ε (%),δ,γ,strike (°),ΔN,ΔT,strike2,dn2,dt2", "20,0.05,0.1,30,0.3,0.1,100,0,0.05"))
        .isEqualTo(
            Medium.vti(SAND, new Thomsen(0.2, 0.05, 0.1))
                .fractured(List.of(new Fractures(30, 0.3, 0.1), new Fractures(100, 0, 0.05))));
    assertThat(findings.warnings()).isEmpty();
  }

  /** The same cracks in km/s, where moduli are in GPa. */
  @Test
  void theFluidInCracksIsInGigapascals() throws IOException {
    Fractures set =
        new Cracks(30, 0.2, 0.01, 2.25).in(new Rock(3.04, 1.74, 2.05), Cracks.Theory.LIU);
    assertThat(sand("strike,crack density,aspect ratio,fluid (GPa)", "30,0.2,0.01,2.25").c(1, 1))
        .isCloseTo(Medium.isotropic(SAND).fractured(List.of(set)).c(1, 1), within(1e-3));
    assertThat(findings.warnings()).singleElement().asString().contains("denser than 0.17");
  }

  @Test
  void aMisspeltHeadingIsNamed() throws IOException {
    sand("epsilom", "0.2");
    assertThat(findings.warnings()).singleElement().asString().contains("not used: epsilom");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "dn,dt; 0.3,0.1; need a strike",
        "strike; 30; neither weaknesses",
        "strike,dn; 30,0.3; both weaknesses, dn and dt",
        "strike,dn,dt; 30,30,10; from 0 to under 1",
        "strike,dn,dt; N30E,0.3,0.1; 'N30E'",
        "strike (rad),dn,dt; 0.5,0.3,0.1; 'rad'",
        "strike,dn,dt,crack_density; 30,0.3,0.1,0.05; Keep one",
        "strike,crack_density; 30,5; under 1",
        "strike,crack_density,fluid_gpa; 30,0.05,2.25; need an aspect_ratio",
        "strike,crack_density,aspect,fluid (MPa); 30,0.05,0.01,15; 'MPa'",
        "epsilon; 20; are fractions"
      })
  void impossibleAnisotropyIsRefused(String headings, String cells, String words) {
    assertThatThrownBy(() -> sand(headings, cells))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "thickness vp vs rho|100 3000 1500 2.2; has 1 row",
        "vp vs rho|3000 1500 2.2|3100 1600 2.2; no column thickness",
        "thickness vp vs rho|100 1500 0 1|0 3000 1500 2.2; sea bed",
        "thickness vp vs rho|100 3000 1500 2.2|0 3100 1500 2.2|0 3000 1500 2.2; layer 2: It needs a"
            + " thickness",
        "thickness vp vs rho|100 10000 5000 2.2|0 11000 6000 2.2; vp (ft/s)",
        "thickness vp vs rho|100 3000 1500 2.2|200 3100 16OO 2.2|0 3000 1500 2.2; Every cell"
            + " counts",
        "thickness vp vs rho delta|100 3000 1500 2.2 0.1|200 3100 1600 2.2 O.1|0 3000 1500 2.2 0;"
            + " Every cell counts",
        "name thickness vp vs rho|top shale 90 2000 900 2|sand 100 3000 1500 2.2|base 0 3100 1600"
            + " 2.2; did not fit",
        "thickness vp vs rho delta|90 2000 900 2|100 3000 1500 2.2 0|0 3100 1600 2.2 0; did not"
            + " fit",
        "depth vp vs rho|100 3000 1500 2.2|300 3100 1600 2.2; begin at the surface"
      })
  void impossibleLayersAreRefused(String text, String words) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(words);
  }
}
