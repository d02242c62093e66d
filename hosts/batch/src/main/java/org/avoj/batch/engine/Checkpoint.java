package org.avoj.batch.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;

/**
 * What a run had on the disk at one time. Checkpoints overwrite two files in turn, whose room is
 * taken beforehand: a full disk can thus hold another, and a torn one leaves the one before.
 *
 * @param serial counts a run's checkpoints
 * @param fingerprint all that the drafts depend on, by names that a user would know
 * @param lengths of the drafts, in bytes, by the names of their results
 * @param units how many the whole work has
 */
public record Checkpoint(
    int serial,
    Map<String, String> fingerprint,
    Map<String, Long> lengths,
    int units,
    CompletedRanges.Balance balance) {
  private static final int FILES = 2;
  private static final int RESERVED_BYTES = 1 << 15;

  /** How much of the work is done, from 0 to 1. */
  public double share() {
    return (double) balance.units() / units;
  }

  static void reserveRoom(Drafts drafts) throws IOException {
    for (int serial = 0; serial < FILES; serial++) {
      Files.writeString(file(drafts, serial), " ".repeat(RESERVED_BYTES));
    }
  }

  /** The last checkpoint that is whole, provided that its drafts are still there. */
  static Optional<Checkpoint> lastOf(Drafts drafts) throws IOException {
    List<Checkpoint> whole = new ArrayList<>();
    for (Path file : files(drafts)) {
      if (Files.exists(file)) {
        List<String> lines = new String(Files.readAllBytes(file), UTF_8).lines().toList();
        if (lines.size() > 1 && lines.get(0).equals(seal(lines.get(1)))) {
          whole.add(new Gson().fromJson(lines.get(1), Checkpoint.class));
        }
      }
    }
    return whole.stream()
        .max(Comparator.comparingInt(Checkpoint::serial))
        .filter(last -> last.isBackedBy(drafts));
  }

  static List<Path> files(Drafts drafts) {
    return List.of(file(drafts, 0), file(drafts, 1));
  }

  void write(Drafts drafts) throws IOException {
    String json = new Gson().toJson(this);
    ByteBuffer bytes = UTF_8.encode(seal(json) + "\n" + json + "\n");
    try (FileChannel channel = FileChannel.open(file(drafts, serial), StandardOpenOption.WRITE)) {
      while (bytes.hasRemaining()) {
        channel.write(bytes);
      }
      channel.force(true);
    }
  }

  private boolean isBackedBy(Drafts drafts) {
    return lengths.entrySet().stream()
        .allMatch(draft -> drafts.of(draft.getKey()).toFile().length() >= draft.getValue());
  }

  private static Path file(Drafts drafts, int serial) {
    return drafts.path().resolve("journal-" + serial % FILES);
  }

  /** The first line, with the version of this layout and a checksum. */
  private static String seal(String json) {
    CRC32 checksum = new CRC32();
    checksum.update(json.getBytes(UTF_8));
    return "avoj journal 1 " + Long.toHexString(checksum.getValue());
  }
}
