package org.avoj.report.model;

import com.google.gson.JsonObject;
import java.util.List;

/** The outcome of some modelling, for the terminal, for scripts and as a page. */
public interface ModelReport {
  List<Listing> listings();

  JsonObject json();

  String html();
}
