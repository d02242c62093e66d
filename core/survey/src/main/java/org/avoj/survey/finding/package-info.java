/** What avoj decided on its own, and what may make a result wrong, as data. */
@NullMarked
package org.avoj.survey.finding;

import org.jspecify.annotations.NullMarked;
