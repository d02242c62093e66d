package org.avoj.physics;

/**
 * One event on a trace.
 *
 * @param time from the source to the receiver
 * @param amplitude for waves that go as exp(−iωt)
 */
public record Arrival(double time, Coefficient amplitude) {}
