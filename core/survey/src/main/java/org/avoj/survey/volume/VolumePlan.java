package org.avoj.survey.volume;

import java.nio.file.Path;
import java.util.List;
import org.avoj.survey.finding.Finding;

/**
 * How volumes of one shape will be stored in one format. Each trace has a numbered place with fixed
 * bytes, so any number of threads or processes may write blocks of places, in any order, and
 * writing a block twice does no harm.
 */
public interface VolumePlan {
  /** The size of a whole volume. */
  long bytes();

  /** What the user should know of such volumes before they are written. */
  List<Finding> caveats();

  /** The number of places. A format that holds only whole grids has more places than traces. */
  int places();

  /**
   * The number that the {@link OutputGeometry} gives the trace at a place, or {@link
   * TraceBlock#MISSING}.
   */
  int traceAt(int place);

  /**
   * How many places to write at a time. Unless that is always as preferred, a block must begin at a
   * multiple of it.
   */
  int blockSize(int preferred);

  /**
   * Creates a volume with no traces yet.
   *
   * @param description paragraphs that say how the volume was made
   */
  void create(Path path, List<String> description);

  /** Writes blocks of up to so many places to what {@link #create} made, and closes the sink. */
  VolumeWriter open(ByteSink file, int slots);

  /** How many steps it takes to {@link #finish} a volume; 0 if there is no need. */
  default int finishingSteps() {
    return 0;
  }

  /**
   * Completes a volume whose places are all written. The outcome depends only on the file, and
   * finishing again, even after a kill, does no harm. It never changes the file's length.
   *
   * @param stepDone called from any thread
   */
  default void finish(Path path, int threads, Runnable stepDone) {}
}
