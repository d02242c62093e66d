/** Spreads blocks of work over threads, and publishes results only when they are whole. */
@NullMarked
package org.avoj.batch.engine;

import org.jspecify.annotations.NullMarked;
