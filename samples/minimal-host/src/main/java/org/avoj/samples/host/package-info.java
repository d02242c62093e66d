/** The least that a host needs. */
@NullMarked
package org.avoj.samples.host;

import org.jspecify.annotations.NullMarked;
