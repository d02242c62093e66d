package org.avoj.batch.demo;

import static org.avoj.api.internal.Words.plain;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.analysis.model.RatioEstimate;
import org.avoj.analysis.model.TrueRatio;
import org.avoj.api.AngleStack;
import org.avoj.api.Catalog;
import org.avoj.api.Descriptor;
import org.avoj.api.Position;
import org.avoj.batch.engine.Listener;
import org.avoj.batch.engine.OutputFolder;
import org.avoj.batch.job.JobDocument;
import org.avoj.batch.job.StackFile;
import org.avoj.report.Json;
import org.avoj.signal.Range;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.volume.Outline;
import org.avoj.survey.volume.TraceBlock;
import org.avoj.survey.volume.Volume;
import org.avoj.volumes.Volumes;
import org.avoj.volumes.option.ReadOptions;

/** Writes the demo's stacks and job, and compares the results with the rocks that went in. */
public final class Demo {
  private static final String JOB = "demo-job.json";
  private static final String HORIZON = "demo-top-reservoir.txt";
  private static final List<AngleStack> STACKS =
      Stream.concat(
              DoubleStream.of(5, 18, 30, 45)
                  .mapToObj(angle -> AngleStack.pp(volumeName("demo-pp-" + plain(angle)), angle)),
              DoubleStream.of(56, 60, 64)
                  .mapToObj(angle -> AngleStack.ps(volumeName("demo-ps-" + plain(angle)), angle)))
          .toList();

  /**
   * One attribute at the top of the reservoir: at the crest, in gas, and on the flank, in brine.
   */
  public record Comparison(RatioEstimate gas, RatioEstimate brine) {}

  private Demo() {}

  /** Whether a folder holds an earlier demo, which may be replaced without asking. */
  public static boolean isIn(Path folder) {
    Path record = folder.resolve("run.json");
    return Files.exists(folder.resolve(JOB))
        && (!Files.exists(record)
            || JobDocument.read(record).parse().inputFiles().stream()
                .allMatch(file -> OutputFolder.nameOf(file).startsWith("demo-")));
  }

  /** Models the stacks into a folder, and returns the job file that runs the five attributes. */
  public static Path write(Path folder, Catalog catalog, boolean overwrite, Listener listener) {
    List<String> names =
        Stream.concat(STACKS.stream().map(AngleStack::name), Stream.of(HORIZON, JOB)).toList();
    try (OutputFolder output = OutputFolder.open(folder, names, List.of(), overwrite, listener)) {
      IntStream.range(0, STACKS.size())
          .parallel()
          .forEach(s -> GasDome.write(STACKS.get(s), output.draft(STACKS.get(s).name()), s));
      JobDocument job =
          JobDocument.empty()
              .set(
                  JobKey.STACKS,
                  STACKS.stream()
                      .map(s -> StackFile.json(s.mode(), Range.of(s), folder.resolve(s.name())))
                      .toList())
              .set(JobKey.SCALE, 1)
              .set(JobKey.HORIZON, folder.resolve(HORIZON))
              .set(
                  JobKey.ATTRIBUTES,
                  Stream.of(TrueRatio.values())
                      .map(ratio -> ratio.attributeIn(catalog).descriptor().id())
                      .toList())
              .set(JobKey.OUT, folder);
      output.write(HORIZON, GasDome.topAsText());
      output.write(JOB, Json.text(job.savedIn(folder)));
      output.commit();
    }
    return folder.resolve(JOB);
  }

  /** Reads the results back from their files. */
  public static List<Comparison> compare(Path folder, Catalog catalog) {
    return Stream.of(TrueRatio.values())
        .map(ratio -> compare(folder, ratio, ratio.attributeIn(catalog).descriptor()))
        .toList();
  }

  private static Comparison compare(Path folder, TrueRatio ratio, Descriptor attribute) {
    try (Volume result =
        Volumes.open(folder.resolve(volumeName(attribute.id())), ReadOptions.DETECT)) {
      Function<Position, RatioEstimate> at =
          position ->
              new RatioEstimate(
                  attribute, atTop(result, position), ratio.of(GasDome.topReflector(position)));
      return new Comparison(at.apply(GasDome.CREST), at.apply(GasDome.FLANK));
    }
  }

  private static String volumeName(String stem) {
    return stem + Volumes.MODEL_FORMAT.extension();
  }

  private static double atTop(Volume file, Position position) {
    Outline outline = GasDome.OUTLINE;
    TraceBlock block = file.newBlock(1);
    block.load(
        (int)
            (outline.inlines().indexOf(position.inline()) * outline.crosslines().count()
                + outline.crosslines().indexOf(position.crossline())));
    float[] trace = new float[GasDome.SAMPLING.count()];
    block.decode(0, 0, trace.length, trace);
    return trace[(int) Math.round(GasDome.SAMPLING.indexOf(GasDome.top(position)))];
  }
}
