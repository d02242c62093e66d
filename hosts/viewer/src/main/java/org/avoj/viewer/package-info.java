/**
 * The desktop host. It knows no attribute: its list, forms and colours come from descriptors.
 *
 * <p>The window turns each gesture into an immutable {@code View}. A background thread turns the
 * latest view into a {@code Scene}, and only that thread touches files and kernels.
 */
@NullMarked
package org.avoj.viewer;

import org.jspecify.annotations.NullMarked;
