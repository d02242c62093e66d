/** Runs avoj's commands with their blocks spread over a Spark cluster. */
@NullMarked
package org.avoj.spark;

import org.jspecify.annotations.NullMarked;
