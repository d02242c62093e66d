/** The formats of wells, horizons, velocities and tables. Not part of the supported API. */
@SuppressWarnings("requires-automatic")
module org.avoj.formats {
  requires transitive org.avoj.volumes;
  requires commons.math3;

  exports org.avoj.formats.rock;
  exports org.avoj.formats.text;
  exports org.avoj.formats.velocity;
  exports org.avoj.formats.well;
  exports org.avoj.formats.horizon;
}
