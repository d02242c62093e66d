/** A volume of offset gathers. */
@NullMarked
package org.avoj.survey.gather;

import org.jspecify.annotations.NullMarked;
