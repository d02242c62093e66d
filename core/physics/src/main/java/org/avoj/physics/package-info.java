/**
 * Rocks, reflection coefficients, moveout and anisotropy as pure functions.
 *
 * <p>Angles are P-wave incidence angles in degrees. Layer 1 is above and layer 2 below. An
 * impedance increase downward gives a positive PP coefficient; PS coefficients have the sign of Aki
 * and Richards. Coefficients depend only on ratios, so any consistent units serve. In space, x is
 * grid north, y east and z down, and azimuths are degrees clockwise from grid north.
 */
@NullMarked
package org.avoj.physics;

import org.jspecify.annotations.NullMarked;
