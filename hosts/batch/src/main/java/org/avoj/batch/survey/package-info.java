/** Stacks in files, matched by position and put on one vertical axis. */
@NullMarked
package org.avoj.batch.survey;

import org.jspecify.annotations.NullMarked;
