/** Angle stacks matched trace by trace, on one axis. */
@NullMarked
package org.avoj.survey.stack;

import org.jspecify.annotations.NullMarked;
