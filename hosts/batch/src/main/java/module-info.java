/** The headless host. Its supported surface is {@link org.avoj.batch.Jobs}. */
@SuppressWarnings({"module", "requires-automatic"}) // The friends are built later.
module org.avoj.batch {
  requires transitive org.avoj.api;
  requires transitive org.avoj.formats;
  requires transitive org.avoj.report;
  requires commons.math3;

  exports org.avoj.batch;
  exports org.avoj.batch.demo to
      org.avoj.cli,
      org.avoj.viewer;
  exports org.avoj.batch.engine to
      org.avoj.cli,
      org.avoj.viewer;
  exports org.avoj.batch.fluid to
      org.avoj.cli;
  exports org.avoj.batch.gather to
      org.avoj.cli;
  exports org.avoj.batch.inspect to
      org.avoj.cli,
      org.avoj.viewer;
  exports org.avoj.batch.job to
      org.avoj.cli,
      org.avoj.viewer;
  exports org.avoj.batch.run to
      org.avoj.cli,
      org.avoj.viewer;
  exports org.avoj.batch.track to
      org.avoj.cli;
  exports org.avoj.batch.well to
      org.avoj.cli,
      org.avoj.viewer;
  exports org.avoj.batch.model to
      org.avoj.cli,
      org.avoj.viewer;
}
