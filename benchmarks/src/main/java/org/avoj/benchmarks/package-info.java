/** JMH benchmarks. {@code benchmarks/run jmh} runs them. */
@NullMarked
package org.avoj.benchmarks;

import org.jspecify.annotations.NullMarked;
