package org.avoj.batch.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.avoj.batch.engine.FolderCode.FOLDER_DRAFTS_NOT_REMOVED;
import static org.avoj.batch.engine.FolderCode.FOLDER_INTERRUPTED;
import static org.avoj.batch.engine.FolderCode.FOLDER_NOT_LOCKED;
import static org.avoj.batch.engine.FolderCode.FOLDER_RESUMABLE;
import static org.avoj.batch.engine.FolderCode.FOLDER_ROLLED_BACK;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Finding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class FolderCodeTest {
  private final List<Code> codes = new ArrayList<>();
  private final Listener listener =
      new Listener() {
        @Override
        public void tell(Finding finding) {
          codes.add(finding.code());
        }
      };

  private OutputFolder drafted(Path folder) {
    OutputFolder output = OutputFolder.open(folder, List.of("a", "b"), List.of(), true, listener);
    output.write("a", "text");
    return output;
  }

  @Test
  void aFolderWithoutLocksIsSaid(@TempDir Path folder) throws IOException {
    FolderLock.Locker none =
        channel -> {
          throw new IOException("No locks available");
        };
    FolderLock.acquire(folder, none, listener).close();
    assertThat(codes).containsExactly(FOLDER_NOT_LOCKED);
  }

  @Test
  void onlyAnInterruptedRunSaysThatNothingChanged(@TempDir Path folder) {
    drafted(folder).close();
    assertThat(codes).isEmpty();
    try (OutputFolder output = drafted(folder)) {
      output.release(true);
    }
    assertThat(codes).containsExactly(FOLDER_INTERRUPTED);
  }

  @Test
  void aRunThatStopsHalfWayCanBeResumed(@TempDir Path folder) {
    try (OutputFolder output = drafted(folder)) {
      output.startJournal(List.of("a"), Map.of(), 10);
      output.journal().orElseThrow().completed().record(new Span(0, 5), new Tally());
    }
    assertThat(codes).containsExactly(FOLDER_RESUMABLE);
  }

  @Test
  void theRunAfterAKilledCommitSaysThatItWasUndone(@TempDir Path folder) {
    Publication.Renamer killed =
        (from, to) -> {
          throw new AssertionError("killed");
        };
    try (OutputFolder output = drafted(folder)) {
      output.write("b", "text");
      assertThatThrownBy(() -> output.commit(killed)).hasMessage("killed");
    }
    drafted(folder).close();
    assertThat(codes).containsExactly(FOLDER_ROLLED_BACK);
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "A path under a file merely does not exist.")
  void draftsThatCannotBeRemovedAreOnlyAWarning(@TempDir Path folder) throws IOException {
    new DraftStore(folder, listener)
        .remove(Files.createFile(folder.resolve("file")).resolve("run"));
    assertThat(codes).containsExactly(FOLDER_DRAFTS_NOT_REMOVED);
  }
}
