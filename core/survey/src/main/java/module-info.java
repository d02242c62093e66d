/** What a survey is made of, in no file's terms. Not part of the supported API. */
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"})
module org.avoj.survey {
  requires transitive org.avoj.signal;
  requires commons.math3;
  requires org.locationtech.jts;

  exports org.avoj.survey.field;
  exports org.avoj.survey.finding;
  exports org.avoj.survey.gather;
  exports org.avoj.survey.rock;
  exports org.avoj.survey.setting;
  exports org.avoj.survey.horizon;
  exports org.avoj.survey.stack;
  exports org.avoj.survey.unit;
  exports org.avoj.survey.velocity;
  exports org.avoj.survey.volume;
  exports org.avoj.survey.well;
}
