/** How results are presented. Not part of the supported API. */
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"})
module org.avoj.report {
  requires transitive org.avoj.analysis;
  requires transitive com.google.gson;
  requires transitive java.desktop;
  requires commons.math3;
  requires edu.mines.jtk;

  exports org.avoj.report;
  exports org.avoj.report.fluid;
  exports org.avoj.report.gather;
  exports org.avoj.report.inspect;
  exports org.avoj.report.model;
  exports org.avoj.report.plot;
  exports org.avoj.report.run;
  exports org.avoj.report.track;
  exports org.avoj.report.well;
}
