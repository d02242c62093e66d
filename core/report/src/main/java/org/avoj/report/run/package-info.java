/** The findings, record and page of a run. */
@NullMarked
package org.avoj.report.run;

import org.jspecify.annotations.NullMarked;
