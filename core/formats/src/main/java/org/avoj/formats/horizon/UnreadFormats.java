package org.avoj.formats.horizon;

import static org.avoj.api.internal.Words.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.avoj.api.BadInputException;
import org.avoj.formats.text.TextFile;
import org.avoj.volumes.file.InputFiles;

/** Formats of surfaces that are known by their signatures, so as to be refused by name. */
final class UnreadFormats {
  private record Signature(String name, String regex) {}

  private static final List<Signature> TEXT =
      List.of(
          new Signature("GOCAD", "^GOCAD\\s+(TSurf|VSet|PLine|GSurf)"),
          new Signature("ZMAP+ points or lines", "^@[^,]*,\\s*(POINT|CNTR|FALT|VERT|DATA)\\b"),
          new Signature("CPS-3 points or lines", "^FFASCI\\s"),
          new Signature("Charisma fault sticks", "^INLINE-\\s+\\d+\\s+\\d+\\s"),
          new Signature("IESX fault sticks", "^PROFILE\\s.*\\bflt\\w*\\.ifdf"),
          new Signature("OpendTect's own storage", "^dTect V\\d"));

  /** Each matches the first bytes, in hexadecimal. */
  private static final List<Signature> BINARY =
      List.of(
          new Signature("binary Irap", "00000020fffffc1c"),
          new Signature("binary Surfer", "4453(42|52)42"),
          new Signature("GeoTIFF", "49492[ab]00|4d4d002[ab]"),
          new Signature("NetCDF or HDF5", "4344460[125]|89484446"),
          new Signature("OpendTect's own storage", "645465637420"));

  private UnreadFormats() {}

  static Optional<String> of(TextFile file) {
    return TEXT.stream()
        .filter(format -> file.headHas(format.regex()))
        .map(Signature::name)
        .findFirst();
  }

  static void refuse(TextFile file) {
    Optional<String> name = of(file);
    if (name.isPresent()) {
      throw refusal(file.path(), name.get());
    }
  }

  static BadInputException refusal(Path path, String name) {
    return new BadInputException(
        format(
            "%s is in the format %s, which avoj does not read. Export the horizon as X, Y and Z, or"
                + " as a ZMAP+ or Irap classic ASCII grid.",
            path, name));
  }

  static void refuseBinary(Path path) {
    try (InputStream in = Channels.newInputStream(InputFiles.open(path))) {
      String start = HexFormat.of().formatHex(in.readNBytes(8));
      for (Signature format : BINARY) {
        if (start.matches("(" + format.regex() + ").*")) {
          throw refusal(path, format.name());
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read " + path, e);
    }
  }
}
