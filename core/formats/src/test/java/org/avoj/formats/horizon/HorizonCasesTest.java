package org.avoj.formats.horizon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.avoj.api.internal.Words.format;
import static org.avoj.survey.Refusals.assertRefused;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.formats.TextFiles;
import org.avoj.survey.horizon.Picks;
import org.avoj.survey.horizon.ZMeaning;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.volume.MapPoint;
import org.avoj.survey.volume.MemoryVolume;
import org.avoj.survey.volume.Numbering;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Exports of one plane, and the ways in which they can be misread. */
class HorizonCasesTest extends TextFiles {
  private static final Position FIRST = new Position(101, 201);

  private final MemoryVolume stack = Placed.volume(FIRST, 6, 8);
  private final MemoryVolume line =
      Placed.volume(new Position(1, 201), 1, 8).numbered(Numbering.BY_CDP);

  private static Path sample(String name) throws URISyntaxException {
    return Path.of(HorizonCasesTest.class.getResource("/cases/horizons/" + name).toURI());
  }

  private static double plane(Position at) {
    return 1100 + 4 * (at.inline() - 101) + 8 * (at.crossline() - 201);
  }

  private static double onLine(Position at) {
    return 1100 + 8 * (at.crossline() - 201);
  }

  private static HorizonOptions unit(Unit unit) {
    return new HorizonOptions(Optional.of(unit), Optional.empty(), List.of(), Optional.empty());
  }

  private Path edited(String name, String from, String to) throws Exception {
    String text = Files.readString(sample(name));
    assertThat(text).contains(from);
    return file(name, text.replace(from, to.replace("\\n", "\n")));
  }

  /** The plane as X, Y and Z, at some spacing in metres, plus a function of X. */
  private static String points(double spacing, double offset, DoubleUnaryOperator extra) {
    StringBuilder text = new StringBuilder();
    for (double x = offset; x <= 175; x += spacing) {
      for (double y = offset; y <= 125; y += spacing) {
        text.append(
            format(
                "%s %s %s%n",
                450_000 + x, 6_700_000 + y, 1100 + 0.32 * x + 0.16 * y + extra.applyAsDouble(x)));
      }
    }
    return text.toString();
  }

  @ParameterizedTest
  @CsvSource({
    "grid-zmap.dat,48",
    "grid-irap.txt,48",
    "grid-cps3.txt,48",
    "grid.gxf,48",
    "points-petrel.txt,48",
    "earthvision-whole-z.txt,48",
    "charisma.txt,48",
    "ok-horizon.xyz,48",
    "horizon-twt.txt,48",
    "null-9999900.xyz,47",
    "seconds-with-a-null.csv,47"
  })
  void eachExportGivesThePlaneUnderItsFilesName(String name, int picks) throws Exception {
    Placed placed = Placed.of(sample(name), stack).follows(picks, HorizonCasesTest::plane);
    placed.isQuiet();
    assertThat(name).startsWith(placed.surface().name() + ".");
  }

  @ParameterizedTest
  @ValueSource(strings = {"grid-zmap.dat", "grid-irap.txt", "grid-cps3.txt", "grid.gxf"})
  void aGridsValuesAreNeverTakenForLineNumbers(String name) throws Exception {
    Placed.of(sample(name), Placed.volume(new Position(1100, 1100), 6, 8))
        .follows(48, at -> 4.0 * at.inline() + 8.0 * at.crossline() - 12_100);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "iesx-2d.txt",
        "horizon-cdp.txt",
        "grid-irap.txt",
        "ok-horizon.xyz",
        "charisma.txt"
      })
  void aLineTakesItsOwnPicks(String name) throws Exception {
    Placed.of(sample(name), line).follows(8, HorizonCasesTest::onLine).isQuiet();
  }

  @Test
  void picksOfOtherLinesWithTheSameCdpsAreLeftOut() throws Exception {
    String own = Files.readString(sample("iesx-2d.txt"));
    String other = own.replace("6.70000000E+06", "6.70900000E+06").replace("  11", "  12");
    Placed.of(file("both.txt", other + own), line).follows(8, HorizonCasesTest::onLine).isQuiet();
    assertRefused(() -> Placed.of(file("other.txt", other), line), "No pick");
    Path cdps = sample("horizon-cdp.txt");
    assertRefused(() -> Placed.of(cdps, stack), "only CDP numbers");
  }

  @Test
  void coordinatesExposeSwappedLineNumbers() throws Exception {
    MemoryVolume swapped =
        Placed.volume(new Position(1, 1), 8, 6)
            .mapped(
                at ->
                    new MapPoint(449_975 + 25.0 * at.inline(), 6_699_975 + 25.0 * at.crossline()));
    Path file = sample("horizon-five-columns.txt");
    ToDoubleFunction<Position> z = at -> 1088 + 8 * at.inline() + 4 * at.crossline();
    Placed.of(file, swapped).follows(48, z).warns("swapped", "placed by X and Y", "--horizon-by");
    Placed.of(
            file,
            swapped,
            new HorizonOptions(
                Optional.empty(),
                Optional.empty(),
                List.of(),
                Optional.of(Picks.Address.COORDINATES)))
        .follows(48, z)
        .isQuiet();
  }

  @Test
  void twoHorizonsAreRefusedButADenseOrFaultedOneIsNot() throws Exception {
    Path coincident = sample("two-horizons.xyz");
    assertRefused(() -> Placed.of(coincident, stack), "two picks");
    assertRefused(
        () -> Placed.of(file("a.xyz", points(25, 0, x -> 0) + points(25, 5, x -> 60)), stack),
        "two picks");
    Placed.of(file("b.xyz", points(5, 0, x -> 0)), stack)
        .follows(48, HorizonCasesTest::plane)
        .isQuiet();
    Placed.of(file("c.xyz", points(5, 0, x -> x > 80 ? 60 : 0)), stack)
        .follows(48, at -> plane(at) + (at.crossline() > 204 ? 60 : 0))
        .warns("fault");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "earthvision-whole-z.txt|milliseconds|meters|is in depth, in m",
        "iesx-2d.txt|m  ms|m  ft|is in depth, in ft",
        "grid-zmap.dat|! grid|! Z units: feet|is in depth, in ft",
        "grid-zmap.dat|! grid|! Domain: TVDSS|is in depth",
        "grid-zmap.dat|! grid|! Z units: furlongs|furlongs",
        "grid-zmap.dat|! grid|! Rotation: 30|rotation",
        "grid-zmap.dat|GRID|POINT|ZMAP+ points",
        "grid-cps3.txt|FSATTR 0 0|! Depths in metres|is in depth, in m",
        "grid-cps3.txt|FSNROW 6 8|FSNROW 8 6|FSXINC",
        "grid-irap.txt|1176.0000|''|promises 8 by 6 values, and it has 47",
        "grid.gxf|#GRID|#GTYPE\\n3\\n#GRID|compressed GXF",
        "grid.gxf|#GRID|#TRANSFORM\\n1, 0, \"m\"\\n#GRID|is in depth, in m",
        "points-petrel.txt|TWT auto|Amplitude|is in depth, in m",
        "horizon-twt.txt|# Inline Crossline TWT|GOCAD TSurf 1|GOCAD"
      })
  void whatCannotBeUsedIsRefusedByName(String name, String from, String to, String cause)
      throws Exception {
    Path file = edited(name, from, to);
    assertRefused(() -> Placed.of(file, stack), cause);
  }

  @Test
  void binaryIrapIsRefusedByName() throws IOException {
    Path file =
        Files.write(
            folder.resolve("top.gri"), ByteBuffer.allocate(100).putInt(32).putInt(-996).array());
    assertRefused(() -> Placed.of(file, stack), "binary Irap");
  }

  @ParameterizedTest
  @ValueSource(strings = {"9999900.0", "-999.25", "0.0", "-9999"})
  void aNullBlanksItsFourCellsAndBleedsNowhere(String mark) throws Exception {
    MemoryVolume centres =
        Placed.volume(FIRST, 5, 7)
            .mapped(
                at ->
                    new MapPoint(
                        450_012.5 + 25 * (at.crossline() - 201),
                        6_700_012.5 + 25 * (at.inline() - 101)));
    Path file =
        edited(
            "grid-irap.txt",
            "1124.0000 1132.0000 1140.0000 1148.0000 1156.0000 1164.0000\n",
            "1124.0000 " + mark + " 1140.0000 1148.0000 1156.0000 1164.0000\n");
    Placed.of(file, centres).follows(31, at -> plane(at) + 6);
    Placed.of(file, stack).follows(47, HorizonCasesTest::plane);
  }

  @Test
  void stacksInDepthTakeDepthsInTheirOwnUnit() throws Exception {
    Placed.of(
            sample("points-petrel.txt"),
            Placed.volume(FIRST, 6, 8, new Sampling(0, 10, 500)).in(Unit.FEET))
        .follows(48, at -> (plane(at) + 100.5) / 0.3048)
        .isQuiet();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Inline,Crossline,OWT (ms)\\n101,201,550",
        "Line,Trace,Time\\n101,201,1100",
        "# Z in seconds, positive up\\n101 201 -1.1",
        "X,Y,Z,TWT_s\\n450000,6700000,1300,1.1",
        "# XY units: km\\nX Y Z\\n450 6700 1100",
        "Top A INLINE: 101 XLINE: 201 450000 6700000 -1100",
        "INLINE : 2147483647 XLINE : 2147483647 450000 6700000 1100",
        "PROFILE A TYPE 1  5  3d_ci7m.ifdf  m s\\n"
            + " 4.5E+05  6.7E+06  0 14     1.10    101.00    101.00  101-5.3E+03 X    201 S"
      })
  void whatIsStatedIsHonoured(String text) {
    Placed.of(
            file("a.txt", text.replace("\\n", "\n") + "\n"),
            Placed.volume(FIRST, 6, 8, new Sampling(-100, 4, 400)))
        .follows(1, HorizonCasesTest::plane)
        .isQuiet();
  }

  @Test
  void aGuessThatMattersIsAWarningUntilAnOptionSettlesIt() throws Exception {
    MemoryVolume fromAbove = Placed.volume(FIRST, 6, 8, new Sampling(-100, 4, 400));
    Path seconds = file("a.txt", "101 201 1.1\n101 202 1.108\n101 203 9999\n");
    Placed.of(seconds, fromAbove).follows(2, HorizonCasesTest::plane).warns("--horizon-unit");
    Placed.of(seconds, fromAbove, unit(Unit.SECONDS)).follows(2, HorizonCasesTest::plane).isQuiet();

    Path named = file("TopDepth.txt", "101 201 1100\n");
    Placed.of(named, stack).warns("speak of depth", "--horizon-unit ms");
    Placed.of(named, stack, unit(Unit.MILLISECONDS)).isQuiet();

    Path feet = edited("grid-zmap.dat", "! grid", "! Units: feet");
    Placed.of(feet, stack).warns("X and Y only", "--horizon-unit");
    Placed.of(feet, stack, unit(Unit.MILLISECONDS)).isQuiet();

    Path shallow = file("b.txt", "101 201 -60\n");
    Placed.of(shallow, fromAbove).follows(1, at -> -60).warns("--horizon-positive");
    Placed.of(
            shallow,
            fromAbove,
            new HorizonOptions(
                Optional.empty(), Optional.of(ZMeaning.Positive.UP), List.of(), Optional.empty()))
        .follows(1, at -> 60)
        .isQuiet();

    Path wide = file("c.txt", "101 201 1250.5 1100\n");
    Placed.of(wide, stack).warns("inline,crossline,z", "--horizon-columns");
    Placed.of(
            wide,
            stack,
            new HorizonOptions(
                Optional.empty(),
                Optional.empty(),
                HorizonOptions.Role.parse("inline,crossline,skip,z"),
                Optional.empty()))
        .follows(1, HorizonCasesTest::plane)
        .isQuiet();
  }

  @Test
  void picksMostlyOutsideAreSuspectUnlessTheySpanTheSurvey() throws Exception {
    Path file = sample("horizon-twt.txt");
    Placed.of(file, Placed.volume(FIRST, 2, 3)).follows(6, HorizonCasesTest::plane).isQuiet();
    Placed.of(file, Placed.volume(new Position(105, 207), 9, 9)).warns("44 of the 48", "misread");
    Placed.of(file, Placed.volume(FIRST, 6, 8, new Sampling(1000, 4, 27)))
        .warns("46 of the 48", "misread");
  }
}
