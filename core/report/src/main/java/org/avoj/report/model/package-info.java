/** Modelled interfaces as tables, JSON and pages. */
@NullMarked
package org.avoj.report.model;

import org.jspecify.annotations.NullMarked;
