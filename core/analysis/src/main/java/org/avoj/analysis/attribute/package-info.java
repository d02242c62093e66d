/** Computes attributes on a prepared survey. */
@NullMarked
package org.avoj.analysis.attribute;

import org.jspecify.annotations.NullMarked;
