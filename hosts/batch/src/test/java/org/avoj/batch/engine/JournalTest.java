package org.avoj.batch.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.avoj.batch.InJobFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class JournalTest extends InJobFolder {
  private static Tally counting(long count) {
    Tally tally = new Tally();
    tally.add("odd", count);
    return tally;
  }

  private OutputFolder open() {
    return OutputFolder.open(out(), List.of("a", "b"), List.of(), true, newListener());
  }

  /** Half of the draft "a" is done. */
  private OutputFolder halfDone() {
    OutputFolder output = open();
    output.write("a", "half");
    output.startJournal(List.of("a"), Map.of(), 10);
    output.journal().orElseThrow().completed().record(new Span(0, 5), counting(2));
    return output;
  }

  @Test
  void spansJoinInAnyOrderAndRepeatsCountOnce() {
    CompletedRanges completed = new CompletedRanges(new Span(0, 10));
    List.of(new Span(6, 8), new Span(2, 4), new Span(4, 6), new Span(2, 4))
        .forEach(span -> completed.record(span, counting(1)));
    assertThat(completed.remaining()).containsExactly(new Span(0, 2), new Span(8, 10));
    assertThat(completed.balance().tally().get("odd")).isEqualTo(3);
    assertThatThrownBy(() -> completed.record(new Span(7, 9), counting(1)))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  @Timeout(60)
  void progressIsSavedUnaskedSoThatAKillKeepsIt() throws Exception {
    Drafts drafts = new Drafts(folder.toString());
    Files.writeString(drafts.of("a"), "some");
    Checkpoint.reserveRoom(drafts);
    Journal journal = new Journal(drafts, Map.of(), 10);
    journal.start(List.of("a"), Duration.ofMillis(1), () -> true);
    journal.completed().record(new Span(4, 6), counting(7));
    while (journal.saved().isEmpty()) {
      Thread.sleep(1);
    }
    CompletedRanges heir = new Journal(drafts, Checkpoint.lastOf(drafts).orElseThrow()).completed();
    journal.end();
    assertThat(heir.remaining()).containsExactly(new Span(0, 4), new Span(6, 10));
    assertThat(heir.balance().tally().get("odd")).isEqualTo(7);
  }

  @Test
  void draftsThatCannotBeFlushedAreNeitherKeptNorPublished() {
    try (OutputFolder output = halfDone()) {
      // An interrupt makes the flush fail, as a bad disk would.
      Thread.currentThread().interrupt();
      output.journal().orElseThrow().save();
      assertThat(Thread.interrupted()).isTrue();
      assertThatThrownBy(output::commit).isInstanceOf(UncheckedIOException.class);
    }
    assertThat(out()).isEmptyDirectory();
  }

  @Test
  void aFailedCommitCanBeResumedOutOfReachOfTheOldRun() {
    Drafts old;
    try (OutputFolder output = halfDone()) {
      old = output.drafts();
      output.write("b", "text");
      Publication.Renamer busy =
          (from, to) -> {
            throw new IOException("busy");
          };
      assertThatThrownBy(() -> output.commit(busy)).hasMessageContaining("Cannot replace");
    }
    assertThat(told()).contains("--resume");
    try (OutputFolder output = open()) {
      output.resume(output.stoppedRuns().get(0));
      assertThatThrownBy(() -> old.open("a")).isInstanceOf(UncheckedIOException.class);
      output.write("b", "text");
      output.commit();
    }
    assertThat(out().resolve("a")).hasContent("half");
    assertThat(out().resolve("b")).hasContent("text");
  }

  @Test
  void onlyWorkThatWillEndWithinOneMorePauseHasItsSavePutOff() {
    assertThat(Journal.isLastStretch(0, 80, 100)).isTrue();
    assertThat(Journal.isLastStretch(0, 40, 100)).isFalse();
    assertThat(Journal.isLastStretch(75, 80, 100)).isFalse();
    assertThat(Journal.isLastStretch(100, 100, 100)).isFalse();
  }
}
