package org.avoj.survey.well;

import java.util.Optional;

/** Where a well meets a named surface. */
public record Top(String name, Depth depth, Optional<WellName> well) {}
