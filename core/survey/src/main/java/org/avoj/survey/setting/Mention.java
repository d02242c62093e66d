package org.avoj.survey.setting;

/**
 * A control as a message names it.
 *
 * @param value what it is set to, or nothing
 * @param isInstruction whether the mention includes a verb that tells the user to use the control
 */
public record Mention(Control control, String value, boolean isInstruction) {}
