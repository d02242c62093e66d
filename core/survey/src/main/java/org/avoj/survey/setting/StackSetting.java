package org.avoj.survey.setting;

/** The settings that each add a stack to a job. */
public enum StackSetting implements Setting {
  PP,
  PS
}
