/** A made-up earth, and what a survey and a well would record of it. */
@NullMarked
package org.avoj.analysis.earth;

import org.jspecify.annotations.NullMarked;
