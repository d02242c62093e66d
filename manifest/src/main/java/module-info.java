/** The JSON manifest of a plugin, generated from its descriptors. */
@SuppressWarnings("module") // The friend is built later.
module org.avoj.manifest {
  requires transitive org.avoj.api;
  requires transitive com.google.gson;

  exports org.avoj.manifest to
      org.avoj.cli;
}
