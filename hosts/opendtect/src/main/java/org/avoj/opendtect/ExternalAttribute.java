package org.avoj.opendtect;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.ServiceConfigurationError;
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
  private static final int MAX_MESSAGES = 10;
  private static final int LOST_TOUCH = 1;
  private static final int BAD_INPUT = 2;

  private ExternalAttribute() {}

  /** Takes the words of an {@link Installation}, then OpendTect's own. */
  public static void main(String[] args) {
    List<String> words = List.of(args);
    PrintStream errors = System.err;
    // A stray print from an attribute would corrupt the replies, or get the description rejected.
    if (words.contains("-g")) {
      System.setErr(
          new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
    }
    System.setOut(System.err);
    int code = serve(words, System.in, new FileOutputStream(FileDescriptor.out), errors::println);
    if (code != 0) {
      System.exit(code);
    }
  }

  /** Answers OpendTect on these streams, closes the output, and returns the exit code. */
  static int serve(List<String> words, InputStream in, OutputStream out, Consumer<String> errors) {
    Consumer<String> log = briefLog(words.isEmpty() ? "" : words.get(0), errors);
    // OpendTect kills the program as soon as the output closes, so errors are logged before.
    try (out) {
      return answer(words, in, out, log);
    } catch (IOException notClosed) {
      return LOST_TOUCH;
    }
  }

  private static int answer(
      List<String> words, InputStream in, OutputStream out, Consumer<String> log) {
    int mode = Math.max(words.indexOf("-g"), words.indexOf("-c"));
    try {
      if (mode < 2) {
        throw new BadInputException(
            "This is for OpendTect to start, with -g or -c. Enter it there as the External File.");
      }
      Supplier<Installation> installed =
          () -> Installation.parse(words.subList(0, mode), Catalog.load());
      if (words.contains("-g")) {
        out.write(
            (new Form(installed.get()).describe() + "\n").getBytes(StandardCharsets.US_ASCII));
      } else {
        new Protocol(in, out, log)
            .hold(installed, new Entries(String.join(" ", words.subList(mode + 1, words.size()))));
      }
      return 0;
    } catch (IOException e) {
      log.accept("Lost touch with OpendTect: " + e.getMessage() + ".");
      return LOST_TOUCH;
    } catch (BadInputException e) {
      log.accept(String.valueOf(e.getMessage()));
      return BAD_INPUT;
    } catch (RuntimeException | LinkageError | ServiceConfigurationError e) {
      log.accept("The launcher failed: " + e + ". Run 'avoj opendtect install' again.");
      return BAD_INPUT;
    }
  }

  /** A fault recurs with every trace, so each is told once, in one line. */
  private static Consumer<String> briefLog(String attribute, Consumer<String> errors) {
    Set<String> logged = new HashSet<>();
    return message -> {
      if (logged.size() < MAX_MESSAGES && logged.add(message)) {
        errors.accept(
            "avoj " + attribute + ": " + message.replace("°", " deg").replaceAll("\\s+", " "));
      }
    };
  }
}
