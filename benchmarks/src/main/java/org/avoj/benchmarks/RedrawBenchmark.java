package org.avoj.benchmarks;

import com.google.gson.JsonObject;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.avoj.api.Catalog;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.batch.job.JobDocument;
import org.avoj.report.Json;
import org.avoj.report.plot.AwtCanvas;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.volume.MapPoint;
import org.avoj.survey.volume.VolumePlan;
import org.avoj.survey.volume.VolumeWriter;
import org.avoj.viewer.DisplaySelection;
import org.avoj.viewer.Opening;
import org.avoj.viewer.Scene;
import org.avoj.viewer.SceneMaker;
import org.avoj.viewer.SelectedOutput;
import org.avoj.viewer.Session;
import org.avoj.viewer.View;
import org.avoj.volumes.Volumes;
import org.avoj.volumes.file.FileSink;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** From a change of parameter to painted pixels, for a section of 1,000 × 1,500 samples. */
@SuppressWarnings("NullAway.Init") // JMH calls the set-up.
public class RedrawBenchmark extends PerSample {
  private static final Sampling SAMPLING = new Sampling(0, 4, 1500);
  private static final int TRACES = 1000;

  private final BufferedImage screen = new BufferedImage(1100, 800, BufferedImage.TYPE_INT_RGB);
  private final List<Path> files = new ArrayList<>();
  private Session session;
  private SceneMaker maker;
  private View view;
  private DisplaySelection subject;
  private double vpvs = 1.8;

  @Setup
  public void open() throws IOException {
    List<JsonObject> stacks = new ArrayList<>();
    for (int angle : new int[] {12, 24, 36}) {
      files.add(writeLine(angle));
      stacks.add(Json.object("angle", angle, "file", files.get(files.size() - 1)));
    }
    session =
        new Session(
            JobDocument.empty().set(JobKey.STACKS, stacks).set(JobKey.ATTRIBUTES, "lambda-ratio"),
            Catalog.load());
    maker = new SceneMaker(session);
    view = new Opening(session).view();
    subject = new Opening(session).subject();
  }

  @TearDown
  public void close() throws IOException {
    session.close();
    for (Path file : files) {
      Files.delete(file);
    }
  }

  @Benchmark
  @OperationsPerInvocation(1)
  @OutputTimeUnit(TimeUnit.MILLISECONDS)
  public BufferedImage redraw() {
    vpvs += 1e-4;
    SelectedOutput shown = subject.channel();
    Scene scene =
        maker.make(
            view,
            subject.with(
                new SelectedOutput(shown.attribute(), shown.settings().with("vpvs", vpvs))));
    Graphics2D graphics = screen.createGraphics();
    scene.inputPlot().draw(new AwtCanvas(graphics), 550, 800);
    graphics.translate(550, 0);
    scene.resultPlot().draw(new AwtCanvas(graphics), 550, 800);
    graphics.dispose();
    return screen;
  }

  private static Path writeLine(long seed) throws IOException {
    Path file = Files.createTempFile("avoj", ".sgy");
    VolumePlan plan = Volumes.planModel(SAMPLING, TRACES, 1);
    plan.create(file, List.of("Noise"));
    Random random = new Random(seed);
    float[] trace = new float[SAMPLING.count()];
    try (VolumeWriter block = plan.open(new FileSink(file), TRACES)) {
      for (int x = 0; x < TRACES; x++) {
        for (int i = 0; i < trace.length; i++) {
          trace[i] = (float) (0.04 * random.nextGaussian());
        }
        block.place(x, new Position(1, x + 1), new MapPoint(x, 0));
        block.putSamples(x, trace, 0);
      }
      block.write(0, TRACES);
    }
    return file;
  }
}
