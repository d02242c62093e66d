package org.avoj.formats.well;

import org.avoj.survey.unit.Unit;
import org.avoj.survey.well.DepthKind;
import org.avoj.survey.well.TimeKind;
import org.jspecify.annotations.Nullable;

/**
 * What the user says of a time-depth table. Each part overrides the file, and may be left out.
 *
 * @param shift two-way ms to add, to bring the times to the stacks' datum
 */
public record CheckshotChoices(
    @Nullable DepthKind depthKind,
    @Nullable Unit depthUnit,
    @Nullable TimeKind timeKind,
    @Nullable Double shift) {
  public static final CheckshotChoices DETECT = new CheckshotChoices(null, null, null, null);
}
