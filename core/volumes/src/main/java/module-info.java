/** The formats of seismic volumes. Not part of the supported API. */
module org.avoj.volumes {
  requires transitive org.avoj.survey;

  exports org.avoj.volumes;
  exports org.avoj.volumes.file;
  exports org.avoj.volumes.option;
}
