/** The settings and commands that messages name, and how a host words them. */
@NullMarked
package org.avoj.survey.setting;

import org.jspecify.annotations.NullMarked;
