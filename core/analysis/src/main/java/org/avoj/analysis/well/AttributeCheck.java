package org.avoj.analysis.well;

import static org.avoj.api.internal.Words.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.analysis.model.TrueRatio;
import org.avoj.api.AngleStack;
import org.avoj.api.Attribute;
import org.avoj.api.AttributeReader;
import org.avoj.api.Availability;
import org.avoj.api.BadInputException;
import org.avoj.api.Catalog;
import org.avoj.api.Deconvolution;
import org.avoj.api.Kernels;
import org.avoj.api.Position;
import org.avoj.api.Quantity;
import org.avoj.api.Sampling;
import org.avoj.api.Settings;
import org.avoj.api.StackSource;
import org.avoj.api.Wavelet;
import org.avoj.api.internal.FiniteFilter;
import org.avoj.signal.Resampler;
import org.avoj.signal.tie.Band;
import org.avoj.survey.well.WellInTime;

/**
 * How well the attributes, as a run would compute them along a well, match the log's true ratios.
 */
public record AttributeCheck(List<Comparison> comparisons, List<LeftOut> leftOut) {
  private static final List<TrueRatio> RATIOS =
      List.of(TrueRatio.LAMBDA, TrueRatio.IMPEDANCE, TrueRatio.POISSON);

  /** Under about two periods, in ms, a correlation says nothing. */
  static final double LEAST_DURATION = 50;

  /** Stands for the path of a well, which may cross many traces. */
  static final Position ALONG_WELL = new Position(0, 0);

  /**
   * What a run would be given along a well's path.
   *
   * @param traces one for each stack, unscaled
   * @param stacks with their scales, and the wavelets that those traces hold
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Seismic(float[][] traces, Sampling sampling, List<AngleStack> stacks, double vpvs)
      implements StackSource {
    @Override
    public boolean read(int stack, Position position, float[] samples) {
      System.arraycopy(traces[stack], 0, samples, 0, samples.length);
      return true;
    }

    /** As a run that deconvolves with these wavelets would see it. */
    Seismic deconvolved() {
      Deconvolution deconvolution = Deconvolution.of(stacks, sampling);
      Deconvolution.Filter filter = deconvolution.newFilter();
      float[][] filtered = Stream.of(traces).map(float[]::clone).toArray(float[][]::new);
      for (int s = 0; s < filtered.length; s++) {
        filter.apply(s, filtered[s], 0, filtered[s].length);
      }
      return new Seismic(filtered, sampling, deconvolution.stacks(), vpvs);
    }
  }

  /** An attribute that could not be compared, by its display name, and why. */
  public record LeftOut(String attribute, String reason) {}

  /** Compares λ-ratio, J and Poisson far/near, with their default parameters. */
  public static AttributeCheck of(Seismic seismic, WellInTime well, Catalog catalog) {
    return of(seismic, well, catalog, Optional.empty());
  }

  /**
   * With a {@code common} pulse, both the attribute and the log are filtered by it, and the
   * attribute is moved to the log. So the truth is the same for any version of the seismic.
   */
  static AttributeCheck of(
      Seismic seismic, WellInTime well, Catalog catalog, Optional<Wavelet> common) {
    List<Comparison> comparisons = new ArrayList<>();
    List<LeftOut> leftOut = new ArrayList<>();
    for (TrueRatio ratio : RATIOS) {
      Attribute attribute = ratio.attributeIn(catalog);
      try {
        comparisons.add(compare(ratio, attribute, seismic, well, common));
      } catch (BadInputException e) {
        leftOut.add(
            new LeftOut(attribute.descriptor().displayName(), String.valueOf(e.getMessage())));
      }
    }
    return new AttributeCheck(comparisons, leftOut);
  }

  private static Comparison compare(
      TrueRatio ratio,
      Attribute attribute,
      Seismic seismic,
      WellInTime well,
      Optional<Wavelet> common) {
    Settings settings =
        attribute
            .descriptor()
            .defaults()
            .with(Quantity.VPVS, seismic.vpvs())
            .withOutputs(List.of(ratio.outputOf(attribute).name()));
    Band band =
        bandOf(
            Kernels.availability(attribute, seismic.stacks(), settings).require(),
            seismic.stacks());
    AttributeReader reader = AttributeReader.open(attribute, settings, seismic);
    TrueContrasts truth = TrueContrasts.of(ratio, well);
    Sampling axis = well.sampling();
    float[] logarithms = logarithms(reader.read(ALONG_WELL)[0]);
    common.ifPresent(pulse -> filter(logarithms, pulse));
    Band shown = common.map(pulse -> new Band(pulse, 0)).orElse(band);
    Comparison comparison =
        new Comparison(
            attribute.descriptor(),
            axis,
            resampled(logarithms, seismic.sampling(), axis, band.lag() - shown.lag()),
            shown.filter(truth.logarithms(), axis),
            shown.lag(),
            truth.held());
    if (comparison.duration() < LEAST_DURATION || Double.isNaN(comparison.correlation())) {
      throw new BadInputException(
          format(
              "It is defined beside under %.0f ms of contrasts in measured Vp, Vs and density.",
              LEAST_DURATION));
    }
    return comparison;
  }

  /** Each stack counts as much as it does in the attribute, or all alike if that is not told. */
  static Band bandOf(Availability use, List<AngleStack> stacks) {
    double[] weights = new double[stacks.size()];
    for (int s : use.stacksRead()) {
      weights[s] =
          use.estimates().stream()
              .mapToDouble(estimate -> Math.abs(estimate.weights().get(s)))
              .average()
              .orElse(1);
    }
    return Band.of(stacks, weights);
  }

  static float[] logarithms(float[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] = values[i] > 0 ? (float) Math.log(values[i]) : Float.NaN;
    }
    return values;
  }

  /** The pulse has the interval of the trace. */
  private static void filter(float[] trace, Wavelet pulse) {
    double[] taps = pulse.samples();
    new FiniteFilter(trace.length, taps.length / 2).apply(taps, trace, 0, trace.length);
  }

  static double[] resampled(float[] values, Sampling own, Sampling axis, double advance) {
    Resampler between = new Resampler(values.length).load(values);
    return IntStream.range(0, axis.count())
        .mapToDouble(i -> between.at(own.indexOf(axis.at(i) + advance)))
        .toArray();
  }
}
