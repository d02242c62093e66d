package org.avoj.survey.velocity;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.physics.Moveout;
import org.avoj.signal.gather.ConvertedRays;
import org.avoj.signal.gather.Interpolation;
import org.avoj.signal.gather.Pick;
import org.avoj.signal.gather.Raypaths;
import org.avoj.signal.gather.VelocityFunction;
import org.avoj.signal.gather.VelocityProfile;
import org.avoj.survey.field.Profile;
import org.avoj.survey.gather.Gathers;
import org.avoj.survey.volume.Numbering;
import org.jspecify.annotations.Nullable;

/**
 * Velocity functions at some places of a survey, and their interpolation between. It may be shared
 * between threads.
 */
public final class VelocityField implements AutoCloseable {
  private final Numbering numbering;
  private final List<Position> places;
  private final IntFunction<VelocityFunction> functions;
  private final Runnable onClose;
  private final boolean elliptical;
  private final Interpolation interpolation;

  /** Present if the waves are converted. */
  private final Optional<Profile> vpvs;

  /**
   * A field whose functions are fetched when needed, by the index of their place. They hold no
   * ellipse.
   */
  public VelocityField(
      Numbering numbering,
      List<Position> places,
      IntFunction<VelocityFunction> functions,
      Runnable onClose) {
    this(numbering, places, functions, onClose, false, Optional.empty());
  }

  private VelocityField(
      Numbering numbering,
      List<Position> places,
      IntFunction<VelocityFunction> functions,
      Runnable onClose,
      boolean elliptical,
      Optional<Profile> vpvs) {
    this.vpvs = vpvs;
    this.elliptical = elliptical;
    this.numbering = numbering;
    this.places = places;
    this.functions = functions;
    this.onClose = onClose;
    interpolation = new Interpolation(places);
  }

  /** The field through the picks at some places. */
  public static VelocityField of(Numbering numbering, Map<Position, List<Pick>> picks) {
    List<Position> places = picks.keySet().stream().sorted(Interpolation.ORDER).toList();
    List<VelocityFunction> functions =
        places.stream().map(picks::get).map(VelocityFunction::of).toList();
    return new VelocityField(
        numbering,
        places,
        functions::get,
        () -> {},
        functions.stream().anyMatch(VelocityFunction::isElliptical),
        Optional.empty());
  }

  /** This field in another numbering, without the functions whose CDP has no position. */
  VelocityField moved(Numbering to, Map<Integer, Position> byCdp) {
    TreeMap<Position, Integer> moved = new TreeMap<>(Interpolation.ORDER);
    for (int k = 0; k < places.size(); k++) {
      Position position = byCdp.get(places.get(k).crossline());
      if (position != null) {
        moved.put(position, k);
      }
    }
    List<Integer> sources = List.copyOf(moved.values());
    return new VelocityField(
        to, List.copyOf(moved.keySet()), k -> function(sources.get(k)), onClose, elliptical, vpvs);
  }

  /** These PP velocities for converted waves, with the interval Vp/Vs by PP time. */
  public VelocityField converted(Profile ratio) {
    return new VelocityField(numbering, places, functions, onClose, elliptical, Optional.of(ratio));
  }

  /** What the places are: lines, or CDP numbers. */
  public Numbering numbering() {
    return numbering;
  }

  /** Where the functions lie, sorted by inline, then crossline. */
  public List<Position> places() {
    return places;
  }

  public VelocityFunction function(int place) {
    return functions.apply(place);
  }

  /** Whether the velocity varies with azimuth anywhere. */
  public boolean isElliptical() {
    return elliptical;
  }

  /** Where a gather lies in this field's numbering. */
  public Position placeOf(Gathers.Reader gather) {
    return numbering.is3d() ? gather.position() : new Position(1, gather.cdp());
  }

  /** The PP velocities, on an axis of PP time. */
  public Profiles<VelocityProfile> newProfiles(Sampling axis) {
    return new Profiles<>(mixture -> new VelocityProfile(axis, mixture));
  }

  /** The rays of the field's waves, on the axis of their gathers. */
  public Profiles<? extends Raypaths> newRaypaths(Sampling axis, Moveout law) {
    if (vpvs.isEmpty()) {
      return newProfiles(axis);
    }
    return new Profiles<>(
        mixture -> new ConvertedRays(axis, mixture, vpvs.get()::at, law != Moveout.HYPERBOLA));
  }

  @Override
  public void close() {
    onClose.run();
  }

  /**
   * Interpolates at gather after gather, and only when the weights change. It serves one thread.
   */
  public final class Profiles<T extends Raypaths> {
    private final Function<Map<VelocityFunction, Double>, T> ofMixture;
    private Map<Integer, Double> weights = Map.of();
    private @Nullable T profile;

    private Profiles(Function<Map<VelocityFunction, Double>, T> ofMixture) {
      this.ofMixture = ofMixture;
    }

    /** The velocities at a gather. */
    public T at(Gathers.Reader gather) {
      Map<Integer, Double> wanted = interpolation.weights(placeOf(gather));
      if (profile == null || !wanted.equals(weights)) {
        Map<VelocityFunction, Double> mixture = new LinkedHashMap<>();
        wanted.forEach((place, weight) -> mixture.put(function(place), weight));
        profile = ofMixture.apply(mixture);
        weights = wanted;
      }
      return profile;
    }
  }
}
