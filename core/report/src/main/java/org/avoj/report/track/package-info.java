/** What tracking found, in words. */
@NullMarked
package org.avoj.report.track;

import org.jspecify.annotations.NullMarked;
