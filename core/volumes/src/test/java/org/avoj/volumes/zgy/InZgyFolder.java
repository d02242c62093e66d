package org.avoj.volumes.zgy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.avoj.survey.volume.TraceBlock;
import org.avoj.survey.volume.Volume;
import org.avoj.survey.volume.VolumeFile;
import org.avoj.volumes.Volumes;
import org.avoj.volumes.option.ReadOptions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** A test that opens cubes, which are closed after it. */
abstract class InZgyFolder {
  private final List<Volume> opened = new ArrayList<>();

  @TempDir Path folder;

  @AfterEach
  void close() {
    opened.forEach(Volume::close);
  }

  /** 2 x 2 x 3 bricks, with a value that tells each sample's place. */
  static TestZgy cube() {
    return new TestZgy(5, 6, 20, (i, j, k) -> 1 + 1000 * i + 100 * j + k);
  }

  VolumeFile open(TestZgy cube) {
    return open(cube, ReadOptions.DETECT);
  }

  /** Under a misleading name, since only the signature counts. */
  VolumeFile open(TestZgy cube, ReadOptions options) {
    return open(cube.write(folder.resolve(opened.size() + ".sgy")), options);
  }

  VolumeFile open(Path path, ReadOptions options) {
    VolumeFile file = Volumes.open(path, options);
    opened.add(file);
    return file;
  }

  static float[] trace(VolumeFile file, int number) {
    TraceBlock block = file.newBlock(1);
    float[] samples = new float[file.storage().samples()];
    block.load(number);
    block.decode(0, 0, samples.length, samples);
    return samples;
  }
}
