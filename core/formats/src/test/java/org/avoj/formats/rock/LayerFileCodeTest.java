package org.avoj.formats.rock;

import static org.avoj.formats.CodeAssertions.assertRaised;

import org.avoj.formats.text.Table;
import org.avoj.formats.text.TextFile;
import org.avoj.physics.Cracks;
import org.avoj.survey.finding.Findings;
import org.junit.jupiter.api.Test;

/** Each code, with an input that raises it and a like one that does not. */
class LayerFileCodeTest {
  private static final String LAYERS = "thickness,vp,vs,rho|1000,3270,1650,2.2|0,3040,1740,2.05";

  private Findings read(TextFile file) {
    Table table = Table.of(file);
    LayerReader.read(table, Cracks.Theory.LIU);
    return table.findings();
  }

  @Test
  void whatIsNotUsed() {
    String headed = "thickness,vp,vs,rho,%s|1000,3270,1650,2.2,0.1|0,3040,1740,2.05,0";
    assertRaised(
        LayerFileCode.LAYER_FILE_COLUMNS_UNUSED,
        this::read,
        headed.formatted("epsylon"),
        headed.formatted("epsilon"));
    assertRaised(
        LayerFileCode.LAYER_FILE_LAST_THICKNESS_UNUSED,
        this::read,
        LAYERS.replace("|0,", "|50,"),
        LAYERS);
  }

  @Test
  void whatIsInDoubt() {
    assertRaised(
        LayerFileCode.LAYER_FILE_UNIT_GUESSED, this::read, LAYERS.replace("1000", "1.5"), LAYERS);
    String cracked =
        "thickness,vp,vs,rho,strike,crack_density|1000,3270,1650,2.2,30,%s|0,3040,1740,2.05,30,0.01";
    assertRaised(
        LayerFileCode.LAYER_FILE_CRACKS_TOO_DENSE,
        this::read,
        cracked.formatted("0.3"),
        cracked.formatted("0.05"));
  }
}
