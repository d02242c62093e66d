/** Well logs and time-depth tables, in metres, m/s, g/cm³ and two-way milliseconds. */
@NullMarked
package org.avoj.formats.well;

import org.jspecify.annotations.NullMarked;
