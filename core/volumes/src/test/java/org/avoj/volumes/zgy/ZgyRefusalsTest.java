package org.avoj.volumes.zgy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.avoj.api.BadInputException;
import org.avoj.survey.volume.VolumeFile;
import org.avoj.volumes.Volumes;
import org.avoj.volumes.option.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ZgyRefusalsTest extends InZgyFolder {
  private static final long COMPRESSED = 0xC0L << 56 | 4000;

  static Stream<Arguments> unreadable() {
    return Stream.of(
        Arguments.of("old compressed format (VCS)", cube().edit(file -> file.put(1, (byte) 'C'))),
        Arguments.of("ZGY version 1", cube().edit(file -> file.putInt(4, 1))),
        Arguments.of("ZGY version 5", cube().edit(file -> file.putInt(4, 5))),
        Arguments.of("compressed with ZFP", cube().entry(-1, COMPRESSED)),
        Arguments.of("unknown type 4", cube().edit(file -> file.put(21, (byte) 4))),
        Arguments.of("corrupt header", cube().edit(file -> file.putInt(9, 0))),
        Arguments.of("corrupt header", cube().edit(file -> file.putInt(107, -6))),
        Arguments.of("corrupt header", cube().edit(file -> file.putInt(342, -1))),
        Arguments.of("corrupt brick table", cube().entry(-1, 0x90L << 56)),
        Arguments.of("overlaps the header", cube().entry(-1, 64)),
        Arguments.of("overlaps another", cube().entry(-1, 4000)),
        Arguments.of("corrupt brick table", cube().entry(-1, Long.MAX_VALUE)),
        Arguments.of("cut short", cube().entry(0, cube().bytes().length)),
        Arguments.of("inlines from 10 in steps of 0.5", cube().lines(10, 0.5f, 20, 1)),
        Arguments.of("crosslines from 20 in steps of 0", cube().lines(10, 1, 20, 0)));
  }

  @ParameterizedTest
  @MethodSource("unreadable")
  void eachFaultIsNamed(String words, TestZgy cube) {
    assertThatThrownBy(() -> open(cube))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("0.sgy", words);
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 100, 2000, 2500, 3000, -1})
  void aFileCutAnywhereIsRefused(int length) throws IOException {
    byte[] whole = cube().bytes();
    Path cut =
        Files.write(
            folder.resolve("cut.zgy"), Arrays.copyOf(whole, Math.floorMod(length, whole.length)));
    assertThatThrownBy(() -> open(cut, ReadOptions.DETECT)).hasMessageContaining("cut short");
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4})
  void coarseLevelsMayBeAbsentOrCompressed(int version) {
    TestZgy cube = cube().edit(file -> file.putInt(4, version)).entry(0, 0).entry(1, COMPRESSED);
    assertThat(trace(open(cube), 29)).endsWith(4520);
  }

  @Test
  void aCubeIsNoGathers() {
    Path path = cube().write(folder.resolve("stack.zgy"));
    assertThatThrownBy(() -> Volumes.openGathers(path, ReadOptions.DETECT))
        .hasMessageContainingAll("ZGY", "no gathers");
  }

  @Test
  void aDamagedHeaderIsReadOrRefusedButNeverACrash() throws IOException {
    Random random = new Random(1);
    for (int attempt = 0; attempt < 300; attempt++) {
      byte[] bytes = cube().bytes();
      for (int hit = 0; hit < 3; hit++) {
        int at = random.nextInt(5) == 0 ? random.nextInt(2415, 2600) : random.nextInt(4, 346);
        bytes[at] = (byte) random.nextInt();
      }
      Path path = Files.write(folder.resolve("damaged.zgy"), bytes);
      try (VolumeFile file = Volumes.open(path, ReadOptions.DETECT)) {
        assertThat(trace(file, file.traces() - 1)).hasSize(file.sampling().count());
      } catch (BadInputException refusal) {
        assertThat(refusal).hasMessageContaining("damaged.zgy");
      }
    }
  }
}
