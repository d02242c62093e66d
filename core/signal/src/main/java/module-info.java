/** Signal processing: arrays in, records out. Not part of the supported API. */
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"})
module org.avoj.signal {
  requires transitive org.avoj.api;
  requires transitive org.avoj.physics;
  requires commons.math3;
  requires edu.mines.jtk;
  requires org.locationtech.jts;

  exports org.avoj.signal;
  exports org.avoj.signal.tie;
  exports org.avoj.signal.track;
  exports org.avoj.signal.gather;
}
