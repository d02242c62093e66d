/** Shows a file as avoj reads it. */
@NullMarked
package org.avoj.batch.inspect;

import org.jspecify.annotations.NullMarked;
