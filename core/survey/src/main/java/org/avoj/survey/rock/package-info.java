/** Rocks that are given by their properties, and lie at no place. */
@NullMarked
package org.avoj.survey.rock;

import org.jspecify.annotations.NullMarked;
