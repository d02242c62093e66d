/** An attribute from a third party. With its jar on the class path, every host offers it. */
@NullMarked
package org.avoj.samples.attribute;

import org.jspecify.annotations.NullMarked;
