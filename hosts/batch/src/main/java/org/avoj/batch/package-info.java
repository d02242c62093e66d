/** Runs avoj jobs from Java. */
@NullMarked
package org.avoj.batch;

import org.jspecify.annotations.NullMarked;
