/** Figures, drawn alike on a web page and on the screen. */
@NullMarked
package org.avoj.batch.plot;

import org.jspecify.annotations.NullMarked;
