package org.avoj.volumes.file;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class HeaderTextTest {
  @Test
  void unitsAndNamesStayReadable() {
    assertThat(HeaderText.ascii("µρ in m/s·g/cm³ at −5°, Snøhvit, Åsgard, 地"))
        .isEqualTo("murho in m/s*g/cm3 at -5 deg, Snohvit, Asgard, ?");
  }
}
