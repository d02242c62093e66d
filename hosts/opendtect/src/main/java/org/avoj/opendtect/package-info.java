/** Serves attributes to the ExternalAttrib plugin of OpendTect, over standard input and output. */
@NullMarked
package org.avoj.opendtect;

import org.jspecify.annotations.NullMarked;
