/** Attributes along horizons. */
@NullMarked
package org.avoj.analysis.map;

import org.jspecify.annotations.NullMarked;
