/** Small tools shared by avoj's own modules. Not part of the supported API. */
@NullMarked
package org.avoj.api.internal;

import org.jspecify.annotations.NullMarked;
