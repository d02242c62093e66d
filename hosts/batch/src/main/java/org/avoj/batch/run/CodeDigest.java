package org.avoj.batch.run;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipFile;

/** Checksums of compiled code. A class is known by all of the jar or folder that it came from. */
final class CodeDigest {
  /** A process keeps the code that it loaded, so each place is read once. */
  private static final Map<Path, String> KNOWN = new ConcurrentHashMap<>();

  private CodeDigest() {}

  static String of(List<Class<?>> types) {
    return types.stream()
        .map(
            type ->
                origin(type)
                    .map(place -> KNOWN.computeIfAbsent(place, CodeDigest::of))
                    .orElseGet(() -> alone(type)))
        .distinct()
        .collect(Collectors.joining(" "));
  }

  /** The checksum of all that a jar holds, or of the classes in a folder, whatever their dates. */
  static String of(Path place) {
    CRC32 checksum = new CRC32();
    try {
      if (Files.isDirectory(place)) {
        try (Stream<Path> files = Files.walk(place)) {
          for (Path file :
              files.filter(path -> path.toString().endsWith(".class")).sorted().toList()) {
            checksum.update(Files.readAllBytes(file));
          }
        }
      } else {
        try (ZipFile jar = new ZipFile(place.toFile())) {
          jar.stream()
              .forEach(
                  entry ->
                      checksum.update(
                          ByteBuffer.allocate(Long.BYTES).putLong(entry.getCrc()).flip()));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read the code in " + place, e);
    }
    return Long.toHexString(checksum.getValue());
  }

  /** The checksum of a class that came from no file of its own, such as from a nested jar. */
  private static String alone(Class<?> type) {
    CRC32 checksum = new CRC32();
    try (InputStream bytes =
        type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
      if (bytes != null) {
        checksum.update(bytes.readAllBytes());
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read the code of " + type.getName(), e);
    }
    return Long.toHexString(checksum.getValue());
  }

  /** The jar or folder of a class, unless its loader took it from elsewhere. */
  private static Optional<Path> origin(Class<?> type) {
    return Optional.ofNullable(type.getProtectionDomain().getCodeSource())
        .map(CodeSource::getLocation)
        .filter(url -> url.getProtocol().equals("file"))
        .map(CodeDigest::path);
  }

  private static Path path(URL url) {
    try {
      return Path.of(url.toURI());
    } catch (URISyntaxException unescaped) {
      return new File(url.getPath()).toPath();
    }
  }
}
