/** The findings and the page of a velocity scan and of stacking. */
@NullMarked
package org.avoj.report.gather;

import org.jspecify.annotations.NullMarked;
