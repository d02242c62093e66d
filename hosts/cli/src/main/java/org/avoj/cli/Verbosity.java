package org.avoj.cli;

import java.util.Set;
import org.avoj.analysis.review.ResultCode;
import org.avoj.analysis.well.WellCode;
import org.avoj.batch.run.RecordCode;
import org.avoj.formats.rock.LayerFileCode;
import org.avoj.formats.well.WellFileCode;
import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Finding;

/** How much a command says beside its result. Pages and JSON hold every finding regardless. */
enum Verbosity {
  /** Only warnings. */
  QUIET,
  /** Warnings, the notes that could change a result or say what to do next, and progress. */
  NORMAL,
  /** Every finding, and progress. */
  VERBOSE;

  /** Guesses that a tie checks, and omissions of what no result could have used. */
  private static final Set<Code> HARMLESS =
      Set.of(
          WellFileCode.CHECKSHOT_DEPTH_UNIT_UNSTATED,
          WellFileCode.CHECKSHOT_TIME_DATUM_UNSTATED,
          WellFileCode.WELL_FILE_COLUMNS_UNUSED,
          WellCode.WELL_TOPS_UNTIMED,
          LayerFileCode.LAYER_FILE_LAST_THICKNESS_UNUSED);

  /** Notes that say what a command did, or how to use what it wrote. */
  private static final Set<Code> PART_OF_THE_RESULT =
      Set.of(
          CommandCode.COMMAND_PAGE_WRITTEN,
          CommandCode.COMMAND_PLOTS_OFFERED,
          CommandCode.INSTALL_UNAVAILABLE,
          LauncherCode.LAUNCHER_STORED_STACKS,
          LauncherCode.LAUNCHER_CAN_DECONVOLVE,
          RecordCode.RESUME_CONTINUING,
          RecordCode.RESUME_NOTHING_SAVED,
          ResultCode.RESULT_ONLY_AT_TOP);

  boolean shows(Finding finding) {
    return switch (this) {
      case QUIET -> finding.isWarning();
      case NORMAL -> finding.isWarning() || matters(finding);
      case VERBOSE -> true;
    };
  }

  private static boolean matters(Finding note) {
    return (note.kind() == Finding.Kind.GUESS || note.kind() == Finding.Kind.OMISSION)
        ? !HARMLESS.contains(note.code())
        : PART_OF_THE_RESULT.contains(note.code());
  }
}
