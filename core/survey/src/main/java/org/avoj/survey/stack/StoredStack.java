package org.avoj.survey.stack;

import org.avoj.api.AngleStack;
import org.avoj.survey.volume.TraceIndex;
import org.avoj.survey.volume.Volume;

/** Where one stack's traces are: a file of its own, or one angle of a file of gathers. */
public record StoredStack(AngleStack stack, Volume file, TraceIndex index) {}
