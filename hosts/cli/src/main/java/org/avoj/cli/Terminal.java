package org.avoj.cli;

import static java.util.stream.Collectors.joining;
import static org.avoj.api.internal.Words.format;

import com.google.gson.JsonElement;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.avoj.api.Catalog;
import org.avoj.batch.engine.Listener;
import org.avoj.report.Json;
import org.avoj.survey.finding.Finding;

/** Results go to standard output; progress, warnings and errors to standard error. */
record Terminal(PrintWriter out, PrintWriter err, Consumer<Finding> findings) {
  private static final int BAR_WIDTH = 78;
  private static final Duration LONG_TASK = Duration.ofSeconds(10);

  Terminal(PrintWriter out, PrintWriter err) {
    this(
        out,
        err,
        finding ->
            err.println(
                (finding.isWarning() ? "warning: " : "note: ") + printable(finding.text())));
  }

  void print(String line) {
    out.println(printable(line));
  }

  void print(JsonElement json) {
    out.print(Json.text(json));
  }

  /** Prints rows in aligned columns. */
  void table(List<List<String>> rows) {
    int[] widths =
        IntStream.range(0, rows.isEmpty() ? 0 : rows.get(0).size())
            .map(c -> rows.stream().mapToInt(row -> row.get(c).length()).max().orElse(0))
            .toArray();
    rows.forEach(
        row ->
            print(
                IntStream.range(0, widths.length)
                    .mapToObj(c -> format("%-" + (widths[c] + 2) + "s", row.get(c)))
                    .collect(joining())
                    .stripTrailing()));
  }

  void error(String message) {
    err.println("error: " + printable(message));
  }

  /** The attributes on the class path. Those that failed to load get a warning. */
  Catalog catalog() {
    Catalog catalog = Catalog.load();
    catalog
        .problems()
        .forEach(
            problem -> findings.accept(CommandCode.COMMAND_PLUGIN_BROKEN.warning("%s", problem)));
    return catalog;
  }

  /** Says nothing twice, as when a command starts again on an irregular grid. */
  Listener listener(Verbosity verbosity) {
    Set<Finding> said = ConcurrentHashMap.newKeySet();
    return new Listener() {
      @Override
      public void tell(Finding finding) {
        if (verbosity.shows(finding) && said.add(finding)) {
          findings.accept(finding);
        }
      }

      @Override
      public boolean wantsEveryFinding() {
        return verbosity == Verbosity.VERBOSE;
      }

      @Override
      public Progress progress(String task, long total) {
        return verbosity == Verbosity.QUIET ? units -> {} : bar(task, total);
      }
    };
  }

  /** On a terminal the bar redraws in place. In a log, a long task adds a line now and then. */
  @SuppressWarnings("SystemConsoleNull") // On newer runtimes a log merely gets more updates.
  private Listener.Progress bar(String task, long total) {
    boolean interactive = System.console() != null;
    long start = System.nanoTime();
    AtomicReference<String> shown = new AtomicReference<>("");
    Consumer<String> show =
        text -> {
          boolean isDue = interactive || System.nanoTime() - start > LONG_TASK.toNanos();
          if (isDue && !text.equals(shown.getAndSet(text))) {
            err.append(interactive ? "\r" + text : text + System.lineSeparator()).flush();
          }
        };
    ProgressBar bar =
        new ProgressBarBuilder()
            .setTaskName(task)
            .setInitialMax(total)
            .setStyle(ProgressBarStyle.ASCII)
            .setUpdateIntervalMillis(interactive ? 200 : 30_000)
            .setConsumer(new DelegatingProgressBarConsumer(show, BAR_WIDTH))
            .build();
    return new Listener.Progress() {
      @Override
      public void advance(long units) {
        bar.stepBy(units);
      }

      @Override
      public void close() {
        bar.close();
        if (interactive) {
          err.println();
        }
      }
    };
  }

  /** Text from a file must not be able to steer the terminal. */
  private static String printable(String text) {
    return text.replaceAll("[\\p{Cc}&&[^\\n\\t]]", "?");
  }
}
