package org.avoj.formats.text;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.avoj.api.internal.Words.format;
import static org.avoj.survey.Refusals.assertRefused;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.formats.TextFiles;
import org.avoj.survey.PublicData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LasReaderTest extends TextFiles {
  private static final String HEADER =
      """
      ~Version
      VERS. 2.0 :
      WRAP. %s :
      ~Well
      STRT.FT 100 :
      NULL. -1 :
      ~Curve
      DEPT. : depth
      DT.US/F : sonic
      SP.MV : potential
      ~A
      """;

  @ParameterizedTest
  @CsvSource({
    "NO,100 80.5 -20.5|101 -1 3",
    "NO,100 80.5-20.5|101 -1 3",
    "YES,100|80.5 -20.5|101|-1|3"
  })
  void rowsAreReadWrappedOrRunTogether(String wrap, String data) {
    Table table = table(format(HEADER, wrap) + data.replace('|', '\n'));
    assertThat(table.columns()).map(Column::unit).containsExactly("FT", "US/F", "MV");
    assertThat(table.columns())
        .map(Column::values)
        .containsExactly(
            new double[] {100, 101}, new double[] {80.5, Double.NaN}, new double[] {-20.5, 3});
  }

  @Test
  void dataThatDoNotMatchTheCurvesAreRefused() {
    assertRefused(() -> table(format(HEADER, "NO") + "100 80\n"), "3 curves", "WRAP");
  }

  @Test
  void everyPublicTextFileIsReadOrRefusedForItsCause() throws IOException {
    Map<String, String> refusals =
        Map.of("header_only.las", "no data", "not_a_las_file.las", "not LAS");
    try (Stream<Path> files = Files.walk(PublicData.file("data"))) {
      for (Path file :
          files
              .filter(
                  f -> f.toString().matches("(?!.*IESX).*(\\.(las|csv|dat)|(shots|heimdal)\\.txt)"))
              .toList()) {
        String cause = refusals.get(file.getFileName().toString());
        if (cause == null) {
          assertThat(Table.read(file).rows()).as("%s", file).isPositive();
        } else {
          assertRefused(() -> Table.read(file), cause);
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"las3-core.las", "las3-two-runs.las", "las3-tab.las"})
  void everyLogSectionOfVersion3IsRead(String name) throws URISyntaxException {
    Table table =
        Table.read(Path.of(requireNonNull(getClass().getResource("/cases/logs/" + name)).toURI()));
    assertThat(table.find("DEPT").orElseThrow().values())
        .containsExactly(IntStream.range(1000, 1012).asDoubleStream().toArray());
    assertThat(table.find("DTS").orElseThrow().values()).startsWith(200, 209).endsWith(218, 227);
    assertThat(table.findings().warnings()).isEmpty();
  }

  @Test
  void runsAreSplicedByCurveInOneUnit() {
    Table table =
        table(
            """
            ~Version
            VERS. 3.0 :
            ~Log_Definition[1]
            DEPT.M : {F}
            VP.M/S : {F} | Run[1]
            ~Log_Definition[2]
            DEPTH.CM :
            NMR[1].ms : {AF;0ms}
            VP.KM/S :
            ~Log_Data[1]
            1 2000
            2 2100
            ~Log_Data[2] | Log_Definition[2]
            200 7 9
            300 8 2.5
            """);
    assertThat(table.columns())
        .map(Column::values)
        .containsExactly(
            new double[] {1, 2, 3},
            new double[] {2000, 2100, 2500},
            new double[] {Double.NaN, 7, 8});
  }

  @ParameterizedTest
  @CsvSource({"2.0,WELL. 15/9-19 A : WELL", "1.2,WELL. WELL : 15/9-19 A", "2.0,WELL.15/9-19 A :"})
  void theHeaderHoldsTheWellAndItsParameters(String version, String well) {
    Header header =
        table(
                "~V\nVERS. "
                    + version
                    + " :\n~W\n"
                    + well
                    + "\n"
                    + "NULL -1.5 :\n"
                    + "~P\n"
                    + "EKB.FT 98.4 : rig\n"
                    + "EDF.M -1.5 :\n"
                    + "TIME. 12:30 : stop\n"
                    + "~C\n"
                    + "DEPT.M :\n"
                    + "~A\n"
                    + "1\n")
            .header();
    assertThat(header.find("well").orElseThrow().value()).isEqualTo("15/9-19 A");
    assertThat(header.find("EKB")).contains(new Header.Item("EKB", "98.4", "FT"));
    assertThat(header.find("EDF")).isEmpty();
    assertThat(header.find("TIME").orElseThrow().value()).isEqualTo("12:30");
  }
}
