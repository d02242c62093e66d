/** The one place that chooses a format for a volume. */
@NullMarked
package org.avoj.volumes;

import org.jspecify.annotations.NullMarked;
