/** Figures, drawn alike on a web page and on the screen. */
@NullMarked
package org.avoj.report.plot;

import org.jspecify.annotations.NullMarked;
