/** What the user asks for, from options or a JSON file. */
@NullMarked
package org.avoj.batch.job;

import org.jspecify.annotations.NullMarked;
