package org.avoj.survey.setting;

/** A host's words for the controls that messages name. */
@FunctionalInterface
public interface Wording {
  /** Options and commands, as they are typed. */
  Wording COMMAND_LINE =
      mention -> {
        String verb = mention.control() instanceof Command ? "run " : "give ";
        return (mention.isInstruction() ? verb : "")
            + mention.control().onCommandLine()
            + (mention.value().isEmpty() ? "" : " " + mention.value());
      };

  /** The words for a mention, as they stand in the middle of a sentence. */
  String of(Mention mention);
}
