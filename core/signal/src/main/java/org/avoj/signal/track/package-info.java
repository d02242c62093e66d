/** Recognising one reflection from trace to trace. Times are in samples. */
@NullMarked
package org.avoj.signal.track;

import org.jspecify.annotations.NullMarked;
