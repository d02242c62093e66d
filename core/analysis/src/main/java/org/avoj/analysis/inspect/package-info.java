/** What a file holds, in summary. */
@NullMarked
package org.avoj.analysis.inspect;

import org.jspecify.annotations.NullMarked;
