/** What users can say about a file whose headers are silent or wrong. */
@NullMarked
package org.avoj.volumes.option;

import org.jspecify.annotations.NullMarked;
