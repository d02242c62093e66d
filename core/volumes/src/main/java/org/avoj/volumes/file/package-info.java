/** Opens the user's files, and tells text from seismic. */
@NullMarked
package org.avoj.volumes.file;

import org.jspecify.annotations.NullMarked;
