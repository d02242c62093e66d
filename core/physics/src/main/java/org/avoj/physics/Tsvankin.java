package org.avoj.physics;

/**
 * Tsvankin's parameters of an orthorhombic medium. Each index names the axis normal to a plane of
 * symmetry, in which the parameter acts as Thomsen's does: 1 is x, 2 is y and 3 is z.
 *
 * @param epsilon1 ε in the y–z plane
 * @param epsilon2 ε in the x–z plane; ε⁽ⱽ⁾ of an HTI medium whose axis is x
 * @param delta1 δ in the y–z plane
 * @param delta2 δ in the x–z plane; δ⁽ⱽ⁾ of that HTI medium
 * @param delta3 δ in the horizontal plane, from the x axis
 * @param gamma1 γ in the y–z plane
 * @param gamma2 γ in the x–z plane; γ⁽ⱽ⁾ of that HTI medium
 */
public record Tsvankin(
    double epsilon1,
    double epsilon2,
    double delta1,
    double delta2,
    double delta3,
    double gamma1,
    double gamma2) {}
