package org.avoj.opendtect;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.avoj.api.BadInputException;
import org.avoj.api.Catalog;

/**
 * The program that a launcher starts: it describes one attribute ({@code -g}) or computes it
 * ({@code -c}).
 */
public final class ExternalAttribute {
  private ExternalAttribute() {}

  /** Takes the words of an {@link Installation}, then OpendTect's own. */
  public static void main(String[] args) {
    List<String> words = List.of(args);
    int mode = Math.max(words.indexOf("-g"), words.indexOf("-c"));
    boolean describing = words.contains("-g");
    PrintStream errors = System.err;
    Set<String> logged = new HashSet<>();
    Consumer<String> log =
        message -> {
          if (logged.size() < 10 && logged.add(message)) {
            errors.println(
                "avoj "
                    + (words.isEmpty() ? "" : words.get(0))
                    + ": "
                    + message.replace("°", " deg").replaceAll("\\s+", " "));
          }
        };
    // A stray print from an attribute would corrupt the replies, or get the description rejected.
    System.setErr(
        describing
            ? new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8)
            : errors);
    System.setOut(System.err);
    try (OutputStream out = new FileOutputStream(FileDescriptor.out)) {
      if (mode < 2) {
        throw new BadInputException(
            "This is for OpendTect to start, with -g or -c. Enter it there as the External File.");
      }
      Supplier<Installation> installed =
          () -> Installation.parse(words.subList(0, mode), Catalog.load());
      if (describing) {
        out.write(
            (new Form(installed.get()).describe() + "\n").getBytes(StandardCharsets.US_ASCII));
      } else {
        new Conversation(System.in, out, log)
            .hold(installed, new Entries(String.join(" ", words.subList(mode + 1, words.size()))));
      }
    } catch (IOException | BadInputException e) {
      log.accept(
          e instanceof IOException
              ? "Lost touch with OpendTect: " + e.getMessage() + "."
              : String.valueOf(e.getMessage()));
      System.exit(e instanceof IOException ? 1 : 2);
    }
  }
}
