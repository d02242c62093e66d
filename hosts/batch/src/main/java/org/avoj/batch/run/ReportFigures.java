package org.avoj.batch.run;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import org.avoj.analysis.map.HorizonMap;
import org.avoj.batch.job.Job;
import org.avoj.report.run.Figures;

/**
 * Draws the figures of a run's report while the run goes on: the sections at once, and the maps
 * when they are filled.
 */
final class ReportFigures implements AutoCloseable {
  private final Job job;
  private final List<HorizonMap> maps;
  private final Deque<BackgroundTask<Figures>> pages = new ArrayDeque<>();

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
    return pages.stream().map(BackgroundTask::get).toList();
  }

  @Override
  public void close() {
    pages.forEach(BackgroundTask::close);
  }

  private void begin(Supplier<Figures> drawing) {
    if (job.report()) {
      pages.push(BackgroundTask.begin("avoj-report", job.threads(), drawing));
    }
  }
}
