/** The smooth trend of the rocks in some wells, and their scatter about it. */
@NullMarked
package org.avoj.analysis.trend;

import org.jspecify.annotations.NullMarked;
