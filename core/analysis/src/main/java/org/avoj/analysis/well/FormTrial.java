package org.avoj.analysis.well;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.avoj.analysis.model.TrueRatio;
import org.avoj.api.AngleStack;
import org.avoj.api.Attribute;
import org.avoj.api.AttributeReader;
import org.avoj.api.Availability;
import org.avoj.api.Catalog;
import org.avoj.api.Descriptor;
import org.avoj.api.Kernels;
import org.avoj.api.Position;
import org.avoj.api.Quantity;
import org.avoj.api.RockTrend;
import org.avoj.api.Sampling;
import org.avoj.api.Settings;
import org.avoj.api.StackSource;
import org.avoj.api.Variation;
import org.avoj.survey.well.WellControl;
import org.avoj.survey.well.WellInTime;

/** Computes the ratios in one form along a well, as a run would, and holds them against its log. */
final class FormTrial implements StackSource {
  private static final List<TrueRatio> RATIOS =
      List.of(TrueRatio.LAMBDA, TrueRatio.IMPEDANCE, TrueRatio.POISSON, TrueRatio.DENSITY);

  private final WellInTime well;
  private final Optional<RockTrend> trend;
  private final AttributeCheck.Seismic seismic;
  private final RatioForm form;
  private final boolean followsVpvs;

  FormTrial(TieCheck.Trial trial, RatioForm form, boolean followsVpvs) {
    well = trial.well();
    trend = trial.trend();
    seismic = form == RatioForm.DECONVOLVED ? trial.seismic().deconvolved() : trial.seismic();
    this.form = form;
    this.followsVpvs = followsVpvs;
  }

  /** An attribute that is being read, and by how many ms it comes after the rocks. */
  private record Reading(TrueRatio ratio, Descriptor attribute, double lag) {}

  /** One for each attribute that the stacks can give, and that meets enough measured log. */
  List<Accuracy.Score> scores(Catalog catalog) {
    AttributeReader reader = AttributeReader.open(this);
    List<Reading> readings = new ArrayList<>();
    for (TrueRatio ratio : RATIOS) {
      Attribute attribute = ratio.attributeIn(catalog);
      Settings settings = settings(ratio, attribute);
      Availability use = Kernels.availability(attribute, stacks(), settings);
      if (use.isAvailable()) {
        reader.add(attribute, settings);
        double lag = form == RatioForm.BEDS ? 0 : AttributeCheck.bandOf(use, stacks()).lag();
        readings.add(new Reading(ratio, attribute.descriptor(), lag));
      }
    }
    Iterator<float[]> outputs = List.of(reader.read(AttributeCheck.ALONG_WELL)).iterator();
    List<Accuracy.Score> scores = new ArrayList<>();
    for (Reading reading : readings) {
      score(reading, outputs.next(), outputs.next(), outputs.next()).ifPresent(scores::add);
    }
    return scores;
  }

  private Settings settings(TrueRatio ratio, Attribute attribute) {
    Descriptor descriptor = attribute.descriptor();
    Settings settings =
        descriptor
            .defaults()
            .with(Quantity.VPVS, seismic.vpvs())
            .withOutputs(
                List.of(
                    ratio.outputOf(attribute).name(),
                    descriptor.outputFor(Quantity.LOWER_BOUND).orElseThrow().name(),
                    descriptor.outputFor(Quantity.UPPER_BOUND).orElseThrow().name()));
    Optional<Double> vpvsSigma =
        new WellControl(Optional.of(seismic.vpvs()), trend, List.of()).vpvsSigma();
    if (vpvsSigma.isPresent()) {
      settings = settings.with(Quantity.VPVS_SIGMA, Math.min(1, vpvsSigma.get()));
    }
    if (form == RatioForm.BEDS) {
      settings = settings.with(Quantity.BED_THICKNESS, RatioForm.THICKNESS);
    }
    return AttributeReader.following(this, settings, Set.of());
  }

  private Optional<Accuracy.Score> score(
      Reading reading, float[] values, float[] lows, float[] highs) {
    double[] truth = TrueContrasts.betweenBeds(reading.ratio(), well, RatioForm.THICKNESS);
    double[] value = alongLog(values, reading);
    double[] low = alongLog(lows, reading);
    double[] high = alongLog(highs, reading);
    List<Misfit> misfits =
        IntStream.range(0, truth.length)
            .filter(i -> Double.isFinite(truth[i] + value[i]))
            .mapToObj(i -> Misfit.of(truth[i], value[i], low[i], high[i]))
            .toList();
    return Optional.of(misfits.stream().reduce(Misfit.NONE, Misfit::plus))
        .filter(
            sum ->
                sum.truth() > 0
                    && (double) misfits.size() * well.sampling().step()
                        >= AttributeCheck.LEAST_DURATION)
        .map(sum -> new Accuracy.Score(well.name(), reading.attribute(), form, sum));
  }

  private double[] alongLog(float[] ratios, Reading reading) {
    return AttributeCheck.resampled(
        AttributeCheck.logarithms(ratios), sampling(), well.sampling(), reading.lag());
  }

  @Override
  public List<AngleStack> stacks() {
    return seismic.stacks();
  }

  @Override
  public Sampling sampling() {
    return seismic.sampling();
  }

  @Override
  public boolean read(int stack, Position position, float[] samples) {
    return seismic.read(stack, position, samples);
  }

  @Override
  public Optional<RockTrend> trend() {
    return trend;
  }

  @Override
  public boolean supplies(Quantity quantity) {
    return followsVpvs
        && trend.isPresent()
        && (quantity.equals(Quantity.VPVS) || quantity.equals(Quantity.VPVS_SIGMA));
  }

  @Override
  public Optional<Variation> variation(Quantity quantity) {
    if (!(quantity.equals(Quantity.VPVS) && supplies(quantity))) {
      return Optional.empty();
    }
    DoubleSummaryStatistics vpvs =
        trend.orElseThrow().knots().stream().mapToDouble(RockTrend.Knot::vpvs).summaryStatistics();
    return Optional.of(new Variation(quantity, vpvs.getMin(), vpvs.getMax()));
  }

  @Override
  public boolean readAuxiliary(Quantity quantity, Position position, float[] samples) {
    for (int i = 0; i < samples.length; i++) {
      RockTrend.Knot rock = trend.orElseThrow().at(sampling().at(i));
      samples[i] = (float) (quantity.equals(Quantity.VPVS) ? rock.vpvs() : rock.vpvsSigma());
    }
    return true;
  }
}
