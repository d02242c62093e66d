/** Units of measure. */
@NullMarked
package org.avoj.survey.unit;

import org.jspecify.annotations.NullMarked;
