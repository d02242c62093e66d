/** Well ties and studies of a log, as findings, text, JSON and pages. */
@NullMarked
package org.avoj.report.well;

import org.jspecify.annotations.NullMarked;
