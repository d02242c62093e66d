package org.avoj.batch.model;

import com.google.gson.JsonObject;
import java.util.List;

/** The outcome of some modelling, for the terminal, for scripts and as a page. */
public interface Study {
  /** A titled table, whose first row holds the headings. */
  record Listing(String title, List<List<String>> rows) {}

  List<Listing> listings();

  JsonObject json();

  String html();
}
