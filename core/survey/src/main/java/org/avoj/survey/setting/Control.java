package org.avoj.survey.setting;

/** A setting or a command. A message names it, and each host has its own words for it. */
public interface Control {
  /** What stands for it on the command line, whose words serve where a host has none. */
  String onCommandLine();

  /** The control with a value, as in "check --scale rms". */
  default Mention is(Object value) {
    return new Mention(this, value.toString(), false);
  }

  /** An instruction to use the control: "give --align", or in a window "tick 'Align'". */
  default Mention use() {
    return new Mention(this, "", true);
  }

  /** An instruction to set the control to a value, or to one of several: "time or depth". */
  default Mention use(Object value) {
    return new Mention(this, value.toString(), true);
  }
}
