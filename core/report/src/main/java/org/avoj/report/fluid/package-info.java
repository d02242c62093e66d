/** How fluid substitution, and what a survey would see of it, are presented. */
@NullMarked
package org.avoj.report.fluid;

import org.jspecify.annotations.NullMarked;
