/** Predicting the Vs and density that logs lack. */
@NullMarked
package org.avoj.analysis.fill;

import org.jspecify.annotations.NullMarked;
