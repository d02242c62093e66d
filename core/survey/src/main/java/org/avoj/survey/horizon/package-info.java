/** Picks of an event, and their places on a survey. */
@NullMarked
package org.avoj.survey.horizon;

import org.jspecify.annotations.NullMarked;
