package org.avoj.survey.setting;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.avoj.api.internal.Words;

/**
 * Words for the user, kept apart from their figures and from the controls that they name, so that
 * each host can put those in its own terms.
 *
 * @param pattern a format string
 * @param arguments figures, {@link Control controls}, {@link Mention mentions} and other messages
 */
public record Message(String pattern, List<Object> arguments) {
  /** The message that says nothing. */
  public static final Message NONE = new Message("", List.of());

  /** Stands before an instruction until it is known whether that opens a sentence. */
  private static final char INSTRUCTION = '\uE000';

  /** Copies the list. */
  public Message {
    arguments = List.copyOf(arguments);
  }

  /** A format string and its arguments. Without arguments, the text is taken as it is. */
  public static Message of(String pattern, Object... arguments) {
    return new Message(pattern, List.of(arguments));
  }

  /** Some messages in a row, with a separator between them. Empty ones are left out. */
  public static Message join(String separator, List<Message> messages) {
    List<Object> said =
        messages.stream().filter(m -> !m.isEmpty()).map(Object.class::cast).toList();
    return new Message(String.join(separator, Collections.nCopies(said.size(), "%s")), said);
  }

  /** This message and another after it. */
  public Message then(Message next) {
    return join(" ", List.of(this, next));
  }

  public boolean isEmpty() {
    return pattern.isEmpty();
  }

  /** The controls that the message names, each once. */
  public List<Control> controls() {
    return arguments.stream().flatMap(Message::controlsIn).distinct().toList();
  }

  /** The text in a host's words. An instruction that opens a sentence gets a capital. */
  public String in(Wording wording) {
    StringBuilder text = new StringBuilder(marked(wording));
    String mark = String.valueOf(INSTRUCTION);
    for (int at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at)) {
      text.deleteCharAt(at);
      if (at < text.length() && opensSentence(text, at)) {
        text.setCharAt(at, Character.toUpperCase(text.charAt(at)));
      }
    }
    return text.toString();
  }

  /** The text for the command line. */
  @Override
  public String toString() {
    return in(Wording.COMMAND_LINE);
  }

  private String marked(Wording wording) {
    return arguments.isEmpty()
        ? pattern
        : Words.format(pattern, arguments.stream().map(a -> worded(a, wording)).toArray());
  }

  private static Object worded(Object argument, Wording wording) {
    if (argument instanceof Message message) {
      return message.marked(wording);
    }
    if (argument instanceof Mention mention) {
      return mention.isInstruction() ? INSTRUCTION + wording.of(mention) : wording.of(mention);
    }
    return argument instanceof Control control ? wording.of(control.is("")) : argument;
  }

  private static boolean opensSentence(CharSequence text, int at) {
    return at < 2 || text.charAt(at - 1) == '\n' || ".?".indexOf(text.charAt(at - 2)) >= 0;
  }

  private static Stream<Control> controlsIn(Object argument) {
    if (argument instanceof Message message) {
      return message.controls().stream();
    }
    if (argument instanceof Mention mention) {
      return Stream.of(mention.control());
    }
    return argument instanceof Control control ? Stream.of(control) : Stream.empty();
  }
}
