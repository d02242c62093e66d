package org.avoj.volumes.segy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.avoj.survey.Refusals.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.avoj.survey.PublicData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real surveys and other programs' test files. */
class PublicSegyTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "small.sgy",
        "small-lsb.sgy",
        "small.su",
        "small-lsb.su",
        "rotated-small-rev2.sgy",
        "text-embed-null.sgy",
        "acute-small.sgy"
      })
  void theSmallCubesHoldTheirKnownValues(String name) {
    // A sample is its inline + crossline / 100 + index / 100,000.
    Contents cube = Contents.of(PublicData.file("data/segy/" + name), Contents.interval(4));
    assertThat(cube.traces()[13][30]).isCloseTo(3.2303f, within(1e-5f));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 5, 6, 7, 9})
  void f3IsTheSameInEachSignedFormat(int format) {
    Contents original = Contents.of(PublicData.file("data/segy/f3.sgy"));
    for (String order : List.of("lsb", "msb")) {
      Contents twin =
          Contents.of(PublicData.file("data/segy/formats/Format" + format + order + ".sgy"));
      assertThat(twin.traces()).isEqualTo(original.traces());
      assertThat(twin.positions()).isEqualTo(original.positions());
    }
  }

  @Test
  void everyFileIsReadOrRefusedForItsCause() throws IOException {
    Map<String, String> refusals =
        Map.of(
            "broken.sgy", "cut short", "text.sgy", "no traces", "shot-gather.sgy", "--inline-byte");
    try (Stream<Path> files = Files.walk(PublicData.file("data"))) {
      for (Path file : files.filter(f -> f.toString().matches(".*\\.(sgy|su)")).toList()) {
        String cause = refusals.get(file.getFileName().toString());
        if (cause == null) {
          assertThat(Contents.of(file, Contents.interval(4)).traces()).as("%s", file).isNotEmpty();
        } else {
          assertRefused(() -> Contents.of(file), cause);
        }
      }
    }
  }
}
