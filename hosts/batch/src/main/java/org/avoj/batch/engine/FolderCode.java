package org.avoj.batch.engine;

import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Finding.Kind;

/** What may be found about the folder that results go to. */
public enum FolderCode implements Code {
  FOLDER_NOT_LOCKED,
  FOLDER_ROLLED_BACK,
  FOLDER_DRAFTS_NOT_REMOVED,
  FOLDER_STALE_RESULTS,
  FOLDER_RESUMABLE,
  FOLDER_INTERRUPTED;

  @Override
  public Kind kind() {
    return Kind.RESULT;
  }
}
