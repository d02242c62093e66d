/** Plans a job, computes its volumes, and records and reports it. */
@NullMarked
package org.avoj.batch.run;

import org.jspecify.annotations.NullMarked;
