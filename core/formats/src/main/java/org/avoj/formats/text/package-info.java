/** Text files as people save them. */
@NullMarked
package org.avoj.formats.text;

import org.jspecify.annotations.NullMarked;
