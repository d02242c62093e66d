package org.avoj.opendtect;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.avoj.api.AngleStack;
import org.avoj.api.FluidModel;
import org.avoj.api.NoiseSpectrum;
import org.avoj.api.RockTrend;
import org.avoj.api.WaveMode;
import org.avoj.api.Wavelet;
import org.jspecify.annotations.Nullable;

/** A {@link Tie} as JSON, to the last bit. Installed launchers outlive a release, so keys stay. */
@SuppressWarnings("ArrayRecordComponent") // These are only written and read.
record LauncherTieJson(List<Stack> stacks, @Nullable Trend trend) {
  record Series(double step, double[] values) {}

  record Stack(
      WaveMode mode,
      double[] angles,
      @Nullable Double azimuth,
      double scale,
      double @Nullable [] scaleError,
      @Nullable Series wavelet,
      @Nullable Series noise) {
    static Stack of(AngleStack stack) {
      return new Stack(
          stack.mode(),
          new double[] {stack.minAngle(), stack.maxAngle()},
          stack.azimuth().isPresent() ? stack.azimuth().getAsDouble() : null,
          stack.scale(),
          stack.scaleError().map(e -> new double[] {e.sigma(), e.correlation()}).orElse(null),
          stack.wavelet().map(w -> new Series(w.step(), w.samples())).orElse(null),
          stack.noise().map(n -> new Series(n.step(), n.power())).orElse(null));
    }

    AngleStack read() {
      AngleStack stack = AngleStack.of("input", mode, angles[0], angles[1]).withScale(scale);
      stack = azimuth == null ? stack : stack.withAzimuth(azimuth);
      stack = scaleError == null ? stack : stack.withScaleError(scaleError[0], scaleError[1]);
      stack = wavelet == null ? stack : stack.withWavelet(Wavelet.of(wavelet.step, wavelet.values));
      return noise == null ? stack : stack.withNoise(NoiseSpectrum.of(noise.step, noise.values));
    }
  }

  /**
   * Each knot is a time, Vp, Vs, density and the relative error of Vp/Vs. The allowance is a noise
   * factor, a noise correlation and a spread of ln Vp.
   */
  record Trend(
      List<double[]> knots,
      double @Nullable [][] covariance,
      @Nullable Double correlationTime,
      double @Nullable [] allowance,
      @Nullable Fluids fluids) {
    static Trend of(RockTrend trend) {
      return new Trend(
          trend.knots().stream()
              .map(k -> new double[] {k.time(), k.vp(), k.vs(), k.rho(), k.vpvsSigma()})
              .toList(),
          trend.scatter().map(RockTrend.Scatter::covariance).orElse(null),
          trend.scatter().map(RockTrend.Scatter::correlationTime).orElse(null),
          trend
              .allowance()
              .map(a -> new double[] {a.noiseFactor(), a.noiseCorrelation(), a.vpSpread()})
              .orElse(null),
          trend.fluids().map(Fluids::of).orElse(null));
    }

    RockTrend read() {
      RockTrend trend =
          RockTrend.of(
              knots.stream().map(k -> new RockTrend.Knot(k[0], k[1], k[2], k[3], k[4])).toList());
      if (allowance != null) {
        trend =
            trend.withAllowance(new RockTrend.Allowance(allowance[0], allowance[1], allowance[2]));
      }
      trend = fluids == null ? trend : trend.withFluids(fluids.read());
      return covariance == null || correlationTime == null
          ? trend
          : trend.withScatter(RockTrend.Scatter.of(covariance, correlationTime));
    }
  }

  /** Each response is two means, two standard deviations, a correlation and a separation. */
  record Fluids(List<Double> gasEffect, double beds, int angles, Map<String, double[]> responses) {
    static Fluids of(FluidModel model) {
      Map<String, double[]> responses = new TreeMap<>();
      model
          .responses()
          .forEach(
              (fluid, r) ->
                  responses.put(
                      fluid,
                      new double[] {
                        r.impedance(),
                        r.poisson(),
                        r.impedanceSigma(),
                        r.poissonSigma(),
                        r.correlation(),
                        r.separation()
                      }));
      return new Fluids(model.gasEffect(), model.beds(), model.angles(), responses);
    }

    FluidModel read() {
      Map<String, FluidModel.Response> read = new TreeMap<>();
      responses.forEach(
          (fluid, r) ->
              read.put(fluid, new FluidModel.Response(r[0], r[1], r[2], r[3], r[4], r[5])));
      return new FluidModel(gasEffect, beds, angles, read);
    }
  }

  static String of(Tie tie) {
    return new Gson()
        .toJson(
            new LauncherTieJson(
                tie.stacks().stream().map(Stack::of).toList(),
                tie.trend().map(Trend::of).orElse(null)));
  }

  static Tie tie(Path file, JsonObject json) {
    LauncherTieJson stored = new Gson().fromJson(json, LauncherTieJson.class);
    return new Tie(
        file,
        stored.stacks.stream().map(Stack::read).toList(),
        Optional.ofNullable(stored.trend).map(Trend::read));
  }
}
