package org.avoj.volumes.segy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.FloatRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.avoj.api.BadInputException;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.survey.volume.MapPoint;
import org.avoj.survey.volume.TraceBlock;
import org.avoj.survey.volume.Volume;
import org.avoj.survey.volume.VolumePlan;
import org.avoj.survey.volume.VolumeWriter;
import org.avoj.volumes.Volumes;
import org.avoj.volumes.file.FileSink;
import org.avoj.volumes.option.ReadOptions;

class SegyPropertiesTest {
  private Path path;

  @BeforeProperty
  void createFile() throws IOException {
    path = Files.createTempFile("avoj", ".sgy");
  }

  @AfterProperty
  void deleteFile() throws IOException {
    Files.delete(path);
  }

  @Property(tries = 100, seed = "1")
  void writeThenReadIsTheIdentity(
      @ForAll @Size(min = 1, max = 300) List<@FloatRange(min = -1e29f, max = 1e29f) Float> values,
      @ForAll @IntRange(min = -30_000, max = 30_000) int tenths,
      @ForAll @IntRange(min = 1, max = 32_767) int microseconds,
      @ForAll int inline,
      @ForAll int crossline) {
    Sampling sampling = new Sampling(tenths / 10.0, microseconds / 1000.0, values.size());
    float[] samples = new float[values.size()];
    IntStream.range(0, samples.length).forEach(i -> samples[i] = values.get(i));
    VolumePlan plan = Volumes.planModel(sampling, 1, 1);
    plan.create(path, List.of("a property"));
    try (VolumeWriter block = plan.open(new FileSink(path), 1)) {
      block.place(0, new Position(inline, crossline), new MapPoint(1, 2));
      block.putSamples(0, samples, 0);
      block.write(0, 1);
    }
    try (Volume file = Volumes.open(path, new ReadOptions(189, 193, null, null, null))) {
      TraceBlock block = file.newBlock(1);
      float[] read = new float[samples.length];
      block.load(0);
      block.decode(0, 0, read.length, read);
      assertThat(file.sampling()).isEqualTo(sampling);
      assertThat(block.position(0)).isEqualTo(new Position(inline, crossline));
      assertThat(read).isEqualTo(samples);
    }
  }

  @Property(tries = 400, seed = "3")
  void aDamagedFileIsReadWithinItsSizeOrRefusedByName(@ForAll long seed, @ForAll boolean truncated)
      throws IOException {
    Files.write(path, TestSegy.damaged(seed, truncated));
    try {
      Contents contents = Contents.of(path);
      assertThat(contents.traces().length * (240L + contents.sampling().count()))
          .isBetween(241L, Files.size(path));
    } catch (BadInputException refusal) {
      assertThat(refusal).hasMessageContaining(path.toString());
    }
  }
}
