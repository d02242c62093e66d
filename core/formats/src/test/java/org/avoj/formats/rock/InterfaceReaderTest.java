package org.avoj.formats.rock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.nio.file.Path;
import java.util.List;
import org.avoj.api.BadInputException;
import org.avoj.formats.text.Table;
import org.avoj.formats.text.TextFile;
import org.avoj.physics.Reflector;
import org.avoj.physics.Rock;
import org.avoj.survey.rock.InterfaceTable;
import org.junit.jupiter.api.Test;

class InterfaceReaderTest {
  private static final Rock GAS = new Rock(3.04, 1.74, 2.05);
  private static final Rock BRINE = new Rock(3.28, 1.68, 2.19);
  private static final Rock SHALE = new Rock(3.27, 1.65, 2.2);

  private static InterfaceTable read(String... lines) {
    return InterfaceReader.read(Table.of(new TextFile(Path.of("rocks.csv"), List.of(lines))));
  }

  @Test
  void aRockSetGivesFourInterfaces() {
    InterfaceTable table =
        read(
            "gas_vp,gas_vs,gas_rho,brine_vp,brine_vs,brine_rho,shale_vp,shale_vs,shale_rho",
            "3.04,1.74,2.05,3.28,1.68,2.19,3.27,1.65,2.2");
    assertThat(table.byName())
        .containsExactly(
            entry("1 shale/gas", new Reflector(SHALE, GAS)),
            entry("1 gas/brine", new Reflector(GAS, BRINE)),
            entry("1 brine/shale", new Reflector(BRINE, SHALE)),
            entry("1 shale/brine", new Reflector(SHALE, BRINE)));
  }

  @Test
  void singleInterfacesHaveNamedOrNumberedRocks() {
    for (String header :
        List.of(
            "upper_vp,upper_vs,upper_rho,lower_vp,lower_vs,lower_rho",
            "vp1,vs1,rho1,vp2,vs2,rho2")) {
      InterfaceTable table = read(header, "3.27,1.65,2.2,3.04,1.74,2.05");
      assertThat(table.byName()).containsExactly(entry("1", new Reflector(SHALE, GAS)));
      assertThat(table.hasRockSets()).isFalse();
    }
  }

  @Test
  void aMissingColumnIsNamed() {
    assertThatThrownBy(() -> read("vp1,vs1,rho1,vp2,vs2", "3.27,1.65,2.2,3.04,1.74"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("no column lower_rho");
  }

  @Test
  void anImpossibleRockIsRefusedWithItsRow() {
    assertThatThrownBy(
            () ->
                read(
                    "vp1,vs1,rho1,vp2,vs2,rho2",
                    "3.2,1.6,2.2,3.1,1.7,2.1",
                    "1.6,3.2,2.2,3.1,1.7,2.1"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("row 2: the upper rock has Vp 1.6, Vs 3.2");
  }

  @Test
  void namesMayHoldBlanksBetweenTabs() {
    InterfaceTable table =
        read(
            "name\tupper_vp\tupper_vs\tupper_rho\tlower_vp\tlower_vs\tlower_rho",
            "Sand 1\t3.27\t1.65\t2.2\t3.04\t1.74\t2.05",
            "Sand 2\t3.04\t1.74\t2.05\t3.28\t1.68\t2.19");
    assertThat(table.byName().values())
        .containsExactly(new Reflector(SHALE, GAS), new Reflector(GAS, BRINE));
  }

  @Test
  void statedUnitsAreHonoured() {
    assertThat(
            read(
                    "vp1 (km/s),vs1 (m/s),rho1 (kg/m3),vp2_m_s,vs2_km_s,rho2",
                    "3,1500,2000,2500,1.25,2.5")
                .byName()
                .values())
        .containsExactly(new Reflector(new Rock(3000, 1500, 2), new Rock(2500, 1250, 2.5)));
  }
}
