/** What the commands compute. It knows no file, JSON or page. Not part of the supported API. */
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"})
module org.avoj.analysis {
  requires transitive org.avoj.survey;
  requires commons.math3;

  exports org.avoj.analysis.attribute;
  exports org.avoj.analysis.condition;
  exports org.avoj.analysis.earth;
  exports org.avoj.analysis.fill;
  exports org.avoj.analysis.fluid;
  exports org.avoj.analysis.gather;
  exports org.avoj.analysis.inspect;
  exports org.avoj.analysis.layer;
  exports org.avoj.analysis.map;
  exports org.avoj.analysis.model;
  exports org.avoj.analysis.recognition;
  exports org.avoj.analysis.review;
  exports org.avoj.analysis.track;
  exports org.avoj.analysis.trend;
  exports org.avoj.analysis.well;
}
