package org.avoj.batch.engine;

import java.nio.file.Path;
import java.util.List;
import org.avoj.api.Sampling;
import org.avoj.formats.segy.SegyWriter;
import org.avoj.formats.segy.TraceBlock;

/** One worker's blocks of some unfinished volumes that share an axis. */
public final class VolumeDrafts implements AutoCloseable {
  private final List<SegyWriter> writers;
  private final List<SegyWriter.Block> blocks;

  /** Opens the drafts of some names in an output folder. */
  public VolumeDrafts(Path folder, List<String> names, Sampling sampling, int slots) {
    writers =
        names.stream()
            .map(name -> new SegyWriter(OutputFolder.draft(folder, name), sampling))
            .toList();
    blocks = writers.stream().map(writer -> writer.newBlock(slots)).toList();
  }

  /**
   * Fills a slot with an input's header and with samples from an index on, and returns its block.
   */
  public SegyWriter.Block put(
      int volume, int slot, TraceBlock headers, int headerSlot, float[] samples, int from) {
    SegyWriter.Block block = blocks.get(volume);
    block.copyHeader(slot, headers, headerSlot);
    block.putSamples(slot, samples, from);
    return block;
  }

  /** Writes the first slots of every volume as the traces from a number on. */
  public void write(int firstTrace, int count) {
    for (SegyWriter.Block block : blocks) {
      block.write(firstTrace, count);
    }
  }

  @Override
  public void close() {
    writers.forEach(SegyWriter::close);
  }
}
