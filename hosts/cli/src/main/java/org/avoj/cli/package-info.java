/** The commands. Each turns options into a call on a host, and prints the outcome. */
@NullMarked
package org.avoj.cli;

import org.jspecify.annotations.NullMarked;
