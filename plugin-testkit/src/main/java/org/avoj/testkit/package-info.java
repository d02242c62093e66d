/** An in-memory host, and the contract tests that every attribute provider should extend. */
@NullMarked
package org.avoj.testkit;

import org.jspecify.annotations.NullMarked;
