package org.avoj.batch.engine;

import java.util.concurrent.atomic.AtomicLong;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.finding.Findings;

/** Hears how a long task is going. */
public interface Listener {
  /** Hears nothing. */
  Listener SILENT = new Listener() {};

  /** Counts finished work, from any thread. */
  interface Progress extends AutoCloseable {
    void advance(long units);

    @Override
    default void close() {}
  }

  default void tell(Finding finding) {}

  /** Whether to tell it also what is otherwise left to a page: lesser warnings, and asides. */
  default boolean wantsEveryFinding() {
    return false;
  }

  default Progress progress(String task, long total) {
    return units -> {};
  }

  /** Shows a total, for work that is counted in a number of other units. */
  default Progress progress(String task, long total, long units) {
    Progress shown = progress(task, total);
    AtomicLong done = new AtomicLong();
    return new Progress() {
      @Override
      public void advance(long more) {
        long after = done.addAndGet(more);
        shown.advance(after * total / units - (after - more) * total / units);
      }

      @Override
      public void close() {
        shown.close();
      }
    };
  }

  /** Whether a finding is a note, or an aside that it wants to hear. */
  default boolean wantsAsNote(Finding finding) {
    return wantsEveryFinding() ? !finding.isWarning() : finding.severity() == Finding.Severity.NOTE;
  }

  /** Passes on the notes, then the warnings by rank. */
  default void tell(Findings findings) {
    findings.all().stream().filter(this::wantsAsNote).forEach(this::tell);
    findings.ranked().forEach(this::tell);
  }
}
