/** Seismic traces by position, however they are stored. */
@NullMarked
package org.avoj.survey.volume;

import org.jspecify.annotations.NullMarked;
