/** Tables of rocks. */
@NullMarked
package org.avoj.formats.rock;

import org.jspecify.annotations.NullMarked;
