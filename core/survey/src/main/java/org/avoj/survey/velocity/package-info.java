/** Stacking velocities over a survey. */
@NullMarked
package org.avoj.survey.velocity;

import org.jspecify.annotations.NullMarked;
