package org.avoj.survey.well;

/** A depth in a well. Only a {@link Borehole} turns one kind into another. */
public record Depth(double metres, DepthKind kind) {}
