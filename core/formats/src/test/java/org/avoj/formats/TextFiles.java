package org.avoj.formats;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.avoj.formats.text.Table;
import org.junit.jupiter.api.io.TempDir;

/** A test of a reader of text, with a folder for its files. */
public abstract class TextFiles {
  @TempDir protected Path folder;

  protected Path file(String name, String text) {
    return file(name, text, StandardCharsets.UTF_8);
  }

  protected Path file(String name, String text, Charset charset) {
    try {
      return Files.writeString(folder.resolve(name), text, charset);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  protected Table table(String text) {
    return Table.read(file("table.txt", text));
  }
}
