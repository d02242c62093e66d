package org.avoj.analysis.attribute;

import java.util.List;
import java.util.Map;
import org.avoj.analysis.condition.PreparedSurvey;
import org.avoj.api.AttributeReader;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.signal.Range;

/** Runs attributes on conditioned traces of a survey, into arrays of its own, on one thread. */
public final class Calculator {
  private final List<AttributeInstance> instances;
  private final SurveySource source;
  private final Sampling sampling;
  private final AttributeReader reader;
  private final int margin;
  private final float[][] results;

  /** Binds the attributes. */
  public Calculator(PreparedSurvey prepared, List<AttributeInstance> instances) {
    this.instances = instances;
    source = new SurveySource(prepared, Range.ALL);
    sampling = source.sampling();
    reader = AttributeReader.open(source);
    instances.forEach(instance -> reader.add(instance.attribute(), instance.settings()));
    margin = Math.min(reader.margin(), sampling.count());
    int outputs = instances.stream().mapToInt(instance -> instance.volumes().size()).sum();
    results = new float[outputs][sampling.count()];
  }

  /** A stretch of each output of each attribute. The arrays are reused by the next call. */
  public float[][] compute(Position position, float[][] traces, int from, int to) {
    source.hold(traces, sampling, 0, sampling.count());
    reader.read(position, from, to, results);
    return results;
  }

  /** Each output at one sample, of traces resampled so that it lies at a fractional index. */
  public float[][] computeAt(Position position, float[][] traces, int sample, double index) {
    source.hold(
        traces,
        new Sampling(sampling.at(index - sample), sampling.step(), sampling.count()),
        Math.max(0, sample - margin),
        Math.min(sampling.count(), sample + margin + 1));
    reader.read(position, sample, sample + 1, results);
    return results;
  }

  /** The most samples that any kernel reads around a stretch. */
  public int margin() {
    return margin;
  }

  /** What the kernel of one of the attributes has counted. */
  public Map<String, Long> counts(AttributeInstance instance) {
    return reader.counts(instances.indexOf(instance));
  }
}
