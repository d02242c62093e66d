/** Forward modelling: what the stacks and the attributes would show of known rocks. */
@NullMarked
package org.avoj.batch.model;

import org.jspecify.annotations.NullMarked;
