/** Interpreted horizons. */
@NullMarked
package org.avoj.formats.horizon;

import org.jspecify.annotations.NullMarked;
