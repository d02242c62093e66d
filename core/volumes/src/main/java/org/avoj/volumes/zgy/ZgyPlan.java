package org.avoj.volumes.zgy;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.avoj.api.Sampling;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.volume.ByteSink;
import org.avoj.survey.volume.OutputGeometry;
import org.avoj.survey.volume.TraceBlock;
import org.avoj.survey.volume.VolumePlan;
import org.avoj.survey.volume.VolumeWriter;
import org.avoj.volumes.file.FileSink;
import org.avoj.volumes.file.RawFile;

/**
 * ZGY version 3 in 32-bit floats. A block is one of the {@link Strips}, so no two blocks share a
 * page of the file.
 */
public final class ZgyPlan implements VolumePlan {
  private final ResultGrid grid;
  private final Sampling sampling;
  private final BrickPlaces places;
  private final Strips strips;

  /** Refuses traces that are no 3D grid. */
  public ZgyPlan(Sampling sampling, OutputGeometry traces) {
    this.sampling = sampling;
    grid = ResultGrid.of(traces);
    ZgyHeader header = ResultHeader.ofDraft(grid, sampling, List.of());
    places = new BrickPlaces(header.layout(), header.tableEnd(ResultHeader.MAX_BYTES));
    strips = places.strips(0);
  }

  @Override
  public long bytes() {
    return places.end();
  }

  @Override
  public List<Finding> caveats() {
    return grid.caveats();
  }

  @Override
  public int places() {
    return strips.count() * Strips.TRACES;
  }

  @Override
  public int traceAt(int place) {
    Strips.Start start = strips.start(place / Strips.TRACES);
    int i = place % Strips.TRACES / Strips.EDGE;
    int j = place % Strips.EDGE;
    return i < strips.inlines(start) && j < strips.crosslines(start)
        ? grid.traces().find(grid.outline().at(start.inline() + i, start.crossline() + j))
        : TraceBlock.MISSING;
  }

  @Override
  public int blockSize(int preferred) {
    return Strips.TRACES;
  }

  @Override
  public void create(Path path, List<String> description) {
    ZgyHeader header = ResultHeader.ofDraft(grid, sampling, description);
    try (DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(path)))) {
      out.write(HeaderBytes.encode(header).array());
      for (long entry = header.layout().alphaEntries(); entry > 0; entry--) {
        out.writeLong(0);
      }
      for (long offset : places.table()) {
        out.writeLong(Long.reverseBytes(offset));
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write " + path, e);
    }
    // What is never written, beyond the last inline, then reads as zeros.
    try (ByteSink file = new FileSink(path)) {
      file.write(places.end() - 1, ByteBuffer.allocate(1));
    }
  }

  @Override
  public VolumeWriter open(ByteSink file, int slots) {
    return new ZgyWriter(file, places);
  }

  @Override
  public int finishingSteps() {
    return PyramidBuilder.steps(places);
  }

  @Override
  public void finish(Path path, int threads, Runnable stepDone) {
    try (RawFile in = RawFile.open(path);
        ByteSink out = new FileSink(path)) {
      ZgyHeader draft =
          HeaderBytes.decode(in.read(0, ResultHeader.MAX_BYTES, ByteOrder.LITTLE_ENDIAN), path);
      SampleStatistics statistics = new PyramidBuilder(in, out, places, threads, stepDone).finish();
      out.write(0, HeaderBytes.encode(ResultHeader.finished(draft, statistics)));
    }
  }
}
