/** The JSON manifest of a plugin. Its format is supported; these classes are not. */
@NullMarked
package org.avoj.manifest;

import org.jspecify.annotations.NullMarked;
