package org.avoj.report.run;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.avoj.analysis.attribute.AttributeInstance;
import org.avoj.analysis.map.HorizonMap;
import org.avoj.api.Position;
import org.avoj.api.internal.Decimals;
import org.avoj.survey.volume.MapPoint;

/** A table for each output along a horizon, with a line for each pick. */
public record MapTables(HorizonMap map, UndefinedValue placeholder) {
  private static final int PICKS_PER_WRITE = 4096;

  // Room that nearly always suffices.
  private static final int PLACE_CHARACTERS = 64;
  private static final int VALUE_CHARACTERS = 16;

  /** The table of one output. */
  public String fileName(AttributeInstance.Volume volume) {
    return volume.stem() + "." + label(map) + ".txt";
  }

  /** A horizon in the names of files. Whatever it is called, it cannot lead out of the folder. */
  public static String label(HorizonMap map) {
    return map.surface()
        .name()
        .replaceAll("[^\\p{L}\\p{N}_]+", "-")
        .replaceFirst("(?<=^.{60}).*", "");
  }

  /** Hands over the tables in pieces, each with the name of the file to append it to. */
  public void write(BiConsumer<String, CharSequence> append) {
    List<AttributeInstance.Volume> volumes = map.calculation().volumes();
    for (AttributeInstance.Volume volume : volumes) {
      append.accept(
          fileName(volume),
          "# Inline Crossline X Y Z "
              + volume.instance().descriptor().id()
              + "."
              + volume.output().name()
              + MapWording.heading(map, volume)
              + "\n");
    }
    for (int first = 0; first < map.size(); first += PICKS_PER_WRITE) {
      // Each place is looked up and formatted once, for all outputs.
      String[] places = new String[Math.min(PICKS_PER_WRITE, map.size() - first)];
      for (int k = 0; k < places.length; k++) {
        places[k] = place(first + k);
      }
      for (AttributeInstance.Volume volume : volumes) {
        append.accept(fileName(volume), lines(volume, first, places));
      }
    }
  }

  /**
   * Hands over, in pieces, a table that tells which values of an output rest on stand-in stacks.
   * The table's lines match those of the output's own table, one for one.
   */
  public void writeStandIns(AttributeInstance.Volume volume, Consumer<CharSequence> append) {
    append.accept("# Inline Crossline X Y Z stand-in # 1 where other stacks stand in, or else 0\n");
    float[] values = map.values(volume);
    IntPredicate marked = map.onStandIns(volume);
    for (int first = 0; first < map.size(); first += PICKS_PER_WRITE) {
      append.accept(
          IntStream.range(first, Math.min(map.size(), first + PICKS_PER_WRITE))
              .filter(pick -> isListed(values[pick]))
              .mapToObj(pick -> place(pick) + (marked.test(pick) ? "1\n" : "0\n"))
              .collect(Collectors.joining()));
    }
  }

  private boolean isListed(float value) {
    return Float.isFinite(value) || placeholder.isChosen();
  }

  private CharSequence lines(AttributeInstance.Volume volume, int firstPick, String[] places) {
    float[] values = map.values(volume);
    float undefined = placeholder.in(volume);
    StringBuilder text = new StringBuilder(places.length * (places[0].length() + VALUE_CHARACTERS));
    for (int k = 0; k < places.length; k++) {
      appendLine(text, places[k], values[firstPick + k], undefined);
    }
    return text;
  }

  private void appendLine(StringBuilder text, String place, float value, float undefined) {
    if (isListed(value)) {
      Decimals.appendFloat(text.append(place), Float.isFinite(value) ? value : undefined)
          .append('\n');
    }
  }

  private String place(int pick) {
    Position at = map.position(pick);
    MapPoint point = map.coordinates(pick).orElse(new MapPoint(0, 0));
    float snapped = map.times()[pick];
    float time = Float.isNaN(snapped) ? (float) map.surface().at(at) : snapped;
    StringBuilder place = new StringBuilder(PLACE_CHARACTERS);
    place.append(at.inline()).append(' ').append(at.crossline()).append(' ');
    Decimals.appendPlain(place, point.x()).append(' ');
    Decimals.appendPlain(place, point.y()).append(' ');
    return Decimals.appendFloat(place, time).append(' ').toString();
  }
}
