package org.avoj.opendtect;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;

/** Computes one trace of each attribute, so that Java can archive the classes that this loads. */
final class ClassArchive {
  private static final String NEXT_LAUNCHER = ExternalAttribute.class.getName();
  private static final int WANTED_SAMPLES = 50;
  private static final int PATIENCE_SECONDS = 60;

  private ClassArchive() {}

  /**
   * Writes the archive whole or not at all, since a partial one could crash Java.
   *
   * @param java the start of a launcher's command, given its option for the archive
   */
  static void record(
      Function<String, List<String>> java, List<Installation> installations, Path archive) {
    Path draft = Path.of(archive + ".partial");
    List<String> command = new ArrayList<>(java.apply("-XX:ArchiveClassesAtExit=" + draft));
    command.add(ClassArchive.class.getName());
    installations.forEach(installation -> command.addAll(installation.arguments()));
    try {
      if (succeeds(command)) {
        Files.move(draft, archive, StandardCopyOption.ATOMIC_MOVE);
      }
      Files.deleteIfExists(draft);
    } catch (IOException noArchive) {
      // Not every Java can write one, and launchers do without.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static boolean succeeds(List<String> command) throws IOException, InterruptedException {
    Process child =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(Redirect.DISCARD)
            .start();
    try {
      return child.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS) && child.exitValue() == 0;
    } finally {
      child.destroyForcibly();
    }
  }

  /** Takes the arguments of each installation, one after another. */
  public static void main(String[] args) {
    List<String> words = List.of(args);
    while (!words.isEmpty()) {
      int last = words.lastIndexOf(NEXT_LAUNCHER);
      play(words.subList(last + 1, words.size()));
      words = words.subList(0, last);
    }
  }

  private static void play(List<String> launcher) {
    ByteArrayOutputStream answer = new ByteArrayOutputStream();
    serve(launcher, InputStream.nullInputStream(), answer, "-g");
    JsonObject form =
        JsonParser.parseString(answer.toString(StandardCharsets.US_ASCII)).getAsJsonObject();
    form.add("InputNames", form.get("Inputs"));
    serve(
        launcher,
        oneRequest(form),
        OutputStream.nullOutputStream(),
        "-c",
        AttributeSet.percentEncoded(form));
  }

  private static void serve(
      List<String> launcher, InputStream in, OutputStream out, String... mode) {
    ExternalAttribute.serve(
        Stream.concat(launcher.stream(), Stream.of(mode)).toList(), in, out, System.err::println);
  }

  /** The header of a survey at 4 ms, as from WMPlugins 7.0.9, and a weak sine on each input. */
  private static InputStream oneRequest(JsonObject form) {
    int inputs = form.getAsJsonArray("Inputs").size();
    int outputs = form.getAsJsonArray("Output").size();
    int margin = form.getAsJsonObject("ZSampMargin").getAsJsonArray("Value").get(1).getAsInt();
    int samples = WANTED_SAMPLES + 2 * margin;
    ByteBuffer sent =
        ByteBuffer.allocate(60 + Float.BYTES * inputs * samples).order(ByteOrder.nativeOrder());
    sent.putInt(1).putInt(inputs).putInt(outputs).putInt(1).putInt(1);
    sent.putFloat(0.004f).putFloat(25).putFloat(25).putFloat(1000).putFloat(1e6f).putInt(samples);
    sent.putInt(samples).putInt(margin).putInt(1).putInt(1);
    for (int i = 1; sent.hasRemaining(); i++) {
      sent.putFloat((float) (1e-3 * Math.sin(i)));
    }
    return new ByteArrayInputStream(sent.array());
  }
}
