/** OpendTect's external-attribute protocol. Not part of the supported API. */
@SuppressWarnings("module") // The friend is built later.
module org.avoj.opendtect {
  requires transitive org.avoj.api;
  requires com.google.gson;

  opens org.avoj.opendtect to
      com.google.gson;

  exports org.avoj.opendtect to
      org.avoj.cli;
}
