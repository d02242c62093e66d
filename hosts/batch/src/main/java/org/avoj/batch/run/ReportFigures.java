package org.avoj.batch.run;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.avoj.analysis.map.HorizonMap;
import org.avoj.batch.job.Job;
import org.avoj.report.run.Figures;

/**
 * Draws the figures of a run's report while the run goes on: the sections at once, and the maps
 * when they are filled. A run that is held to one thread draws them on that.
 */
final class ReportFigures implements AutoCloseable {
  private final Job job;
  private final List<HorizonMap> maps;
  private final Deque<Supplier<Figures>> pages = new ArrayDeque<>();
  private final List<CompletableFuture<Figures>> begun = new ArrayList<>();

  /** Begins the sections, if a report is wanted. */
  ReportFigures(RunPlan plan, List<HorizonMap> maps) {
    job = plan.job();
    this.maps = maps;
    begin(() -> Figures.sections(plan.calculation(), maps));
  }

  void beginMaps() {
    begin(() -> Figures.maps(maps, job.colourRanges()));
  }

  /** Waits for the maps and the sections, in that order. A run without a report has none. */
  List<Figures> pages() {
    try {
      return pages.stream().map(Supplier::get).toList();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure ? failure : e;
    }
  }

  /** Waits, so that a run that fails leaves nothing reading its stacks. */
  @Override
  public void close() {
    begun.forEach(page -> page.handle((drawn, failure) -> drawn).join());
  }

  private void begin(Supplier<Figures> drawing) {
    if (!job.report()) {
      return;
    }
    if (job.threads() > 1) {
      CompletableFuture<Figures> page =
          CompletableFuture.supplyAsync(drawing, task -> new Thread(task, "avoj-report").start());
      begun.add(page);
      pages.push(page::join);
    } else {
      pages.push(drawing);
    }
  }
}
