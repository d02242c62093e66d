/** Series of samples, and what is measured on them. Nothing here knows a survey or a file. */
@NullMarked
package org.avoj.signal;

import org.jspecify.annotations.NullMarked;
