/** What is known of a well. */
@NullMarked
package org.avoj.survey.well;

import org.jspecify.annotations.NullMarked;
