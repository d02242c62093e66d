/** The desktop host. Not part of the supported API. */
@SuppressWarnings("module") // The friend is built later.
module org.avoj.viewer {
  requires transitive org.avoj.batch;
  requires com.formdev.flatlaf;

  exports org.avoj.viewer to
      org.avoj.cli;
}
