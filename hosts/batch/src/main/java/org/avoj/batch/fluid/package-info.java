/** The workflow of {@code fluids}. */
@NullMarked
package org.avoj.batch.fluid;

import org.jspecify.annotations.NullMarked;
