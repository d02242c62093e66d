package org.avoj.volumes.file;

import static org.avoj.api.internal.Words.format;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.avoj.api.BadInputException;

/** Opens the user's files, for reading only, with errors that say what is wrong. */
public final class InputFiles {
  private static final Charset WINDOWS_LATIN = Charset.forName("windows-1252");

  private InputFiles() {}

  /** Opens a regular file. A pipe or device could block for ever, so it is refused. */
  public static FileChannel open(Path path) {
    if (!Files.isRegularFile(path)) {
      throw new BadInputException(
          path
              + (Files.exists(path)
                  ? " is a folder or a device. Name a file."
                  : " does not exist. Check the path."));
    }
    try {
      return FileChannel.open(path);
    } catch (IOException e) {
      throw new BadInputException(
          path + " cannot be opened for reading. Check its permissions.", e);
    }
  }

  /** Reads text in UTF-8, UTF-16 or Latin-1, with or without a byte-order mark. */
  public static String text(Path path, int maxMegabytes) {
    try (FileChannel channel = open(path)) {
      if (channel.size() > (long) maxMegabytes << 20) {
        throw new BadInputException(
            format(
                "%s has %,d bytes, and the limit for such a file is %d MB. Is it the right file?",
                path, channel.size(), maxMegabytes));
      }
      String text = decode(Channels.newInputStream(channel).readAllBytes());
      if (text.indexOf('\0') >= 0) {
        throw new BadInputException(
            path + " holds binary data where text was expected. Is it the right file?");
      }
      return text.startsWith("\uFEFF") ? text.substring(1) : text;
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read " + path, e);
    }
  }

  /** Whether a file begins like text. */
  public static boolean isText(Path path) {
    try (FileChannel channel = open(path)) {
      // Past the text header of a SEG-Y file.
      return decode(Channels.newInputStream(channel).readNBytes(4096)).indexOf('\0') < 0;
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read " + path, e);
    }
  }

  private static String decode(byte[] bytes) {
    if (bytes.length >= 4) {
      if ((bytes[0] == -1 && bytes[1] == -2)
          || (bytes[0] != 0 && bytes[1] == 0 && bytes[2] != 0 && bytes[3] == 0)) {
        return new String(bytes, StandardCharsets.UTF_16LE);
      }
      if ((bytes[0] == -2 && bytes[1] == -1)
          || (bytes[0] == 0 && bytes[1] != 0 && bytes[2] == 0 && bytes[3] != 0)) {
        return new String(bytes, StandardCharsets.UTF_16BE);
      }
    }
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      return new String(bytes, WINDOWS_LATIN);
    }
  }
}
