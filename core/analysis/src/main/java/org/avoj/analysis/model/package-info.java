/** What known rocks reflect, and what the attributes read from that. */
@NullMarked
package org.avoj.analysis.model;

import org.jspecify.annotations.NullMarked;
