/** Fluid substitution in a well, and what a survey would see of it. */
@NullMarked
package org.avoj.analysis.fluid;

import org.jspecify.annotations.NullMarked;
