/** Quantities of the rock that vary with place and time. */
@NullMarked
package org.avoj.survey.field;

import org.jspecify.annotations.NullMarked;
