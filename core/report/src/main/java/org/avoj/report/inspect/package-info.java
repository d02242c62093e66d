/** What a file holds, as text and as JSON. */
@NullMarked
package org.avoj.report.inspect;

import org.jspecify.annotations.NullMarked;
