/** Tables and cubes of stacking velocities. */
@NullMarked
package org.avoj.formats.velocity;

import org.jspecify.annotations.NullMarked;
