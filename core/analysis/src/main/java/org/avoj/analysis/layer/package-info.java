/** Sets properties of layers, as attributes estimate them, against the logs. */
@NullMarked
package org.avoj.analysis.layer;

import org.jspecify.annotations.NullMarked;
