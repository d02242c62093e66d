/** A modelled gas field whose answers are known. */
@NullMarked
package org.avoj.batch.demo;

import org.jspecify.annotations.NullMarked;
