/** What all views of results share. */
@NullMarked
package org.avoj.report;

import org.jspecify.annotations.NullMarked;
