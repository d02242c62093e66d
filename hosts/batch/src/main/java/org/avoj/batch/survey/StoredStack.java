package org.avoj.batch.survey;

import org.avoj.api.AngleStack;
import org.avoj.formats.segy.SeismicFile;

/** Where one stack's traces are: a file of its own, or one angle of a file of gathers. */
public record StoredStack(AngleStack stack, SeismicFile file, TraceIndex index) {}
