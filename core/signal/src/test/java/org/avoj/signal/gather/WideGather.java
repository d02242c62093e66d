package org.avoj.signal.gather;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.avoj.physics.Ricker;

/** A gather with one reflection at 800 ms, recorded in several azimuths. */
record WideGather(List<Station> stations, List<float[]> traces) implements OffsetTraces {
  record Station(double offset, double azimuth) {
    /** Of a straight ray to 1000 m. */
    double sin2() {
      return offset * offset / (offset * offset + 4e6);
    }

    /** The time in ms under an ellipse, by its polar equation. */
    double time(double fast, double slow, double fastAzimuth) {
      double turn = Math.toRadians(azimuth - fastAzimuth);
      return Math.hypot(
          800, 1000 * offset * Math.hypot(Math.cos(turn) / fast, Math.sin(turn) / slow));
    }
  }

  /** Offsets from 50 to 2400 m along each azimuth. */
  static List<Station> star(double... azimuths) {
    return DoubleStream.of(azimuths)
        .boxed()
        .flatMap(
            azimuth -> IntStream.rangeClosed(1, 48).mapToObj(k -> new Station(50 * k, azimuth)))
        .toList();
  }

  static WideGather of(
      List<Station> stations,
      ToDoubleFunction<Station> time,
      ToDoubleFunction<Station> amplitude,
      double noise,
      long seed) {
    Ricker wavelet = new Ricker(25);
    Random random = new Random(seed);
    List<float[]> traces = new ArrayList<>();
    for (Station station : stations) {
      double arrival = time.applyAsDouble(station);
      double peak = amplitude.applyAsDouble(station);
      float[] trace = new float[OneEvent.AXIS.count()];
      for (int i = 0; i < trace.length; i++) {
        trace[i] =
            (float)
                (peak * wavelet.at(OneEvent.AXIS.at(i) - arrival) + noise * random.nextGaussian());
      }
      traces.add(trace);
    }
    return new WideGather(stations, traces);
  }

  @Override
  public int fold() {
    return traces.size();
  }

  @Override
  public double offset(int trace) {
    return stations.get(trace).offset();
  }

  @Override
  public double azimuth(int trace) {
    return stations.get(trace).azimuth();
  }

  @Override
  public double start(int trace) {
    return 0;
  }

  @Override
  public float[] trace(int trace) {
    return traces.get(trace);
  }
}
