package org.avoj.formats.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeadingTest {
  @ParameterizedTest
  @CsvSource({
    "Depth_ft,Depth,ft",
    "TWT ms,TWT,ms",
    "vrms (m/sec),vrms,m/sec",
    "VP_m_s,VP,m/s",
    "vrms_ms,vrms,m/s",
    "Depth [m TVDSS],Depth TVDSS,m",
    "Time (TWT),Time TWT,''",
    "VEL_S,VEL_S,''",
    "RHOB_M,RHOB_M,''"
  })
  void aUnitIsFoundInAName(String text, String name, String unit) {
    Column column = Heading.of(text).over(new double[0], List.of());
    assertThat(column.isCalled(name)).isTrue();
    assertThat(column.unit()).isEqualTo(unit);
  }
}
