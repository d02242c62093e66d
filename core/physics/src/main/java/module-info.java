/** Rocks, reflection coefficients, moveout and anisotropy as pure functions. */
@SuppressWarnings("requires-automatic")
module org.avoj.physics {
  requires static transitive org.jspecify;
  requires commons.math3;

  exports org.avoj.physics;
}
