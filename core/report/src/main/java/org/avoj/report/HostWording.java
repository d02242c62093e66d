package org.avoj.report;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.setting.Message;

/**
 * Rewords messages for a host that has fields and boxes. Messages are written once, for the command
 * line; the host says what it has in place of each option.
 */
public final class HostWording {
  /** That of a host with no controls of its own. */
  public static final HostWording NONE = new HostWording(List.of());

  private static final String END = "(?![\\w-])";
  private static final String VERB = "(?:\\b([Gg]ive|[Aa]dd|[Rr]un with|[Tt]ake) )?";
  private static final Pattern OPTION = Pattern.compile("(?<![\\w-])--[a-z][a-z-]*");

  /** An option, what the host calls it, and how the host says to use it. */
  private record Control(String option, String name, String use) {
    String reword(String text) {
      return Pattern.compile(VERB + "(?<![\\w-])" + Pattern.quote(option) + END)
          .matcher(text)
          .replaceAll(found -> Matcher.quoteReplacement(inPlaceOf(found)));
    }

    private String inPlaceOf(MatchResult found) {
      if (found.group(1) == null) {
        return name;
      }
      return Character.isUpperCase(found.group(1).charAt(0))
          ? Character.toUpperCase(use.charAt(0)) + use.substring(1)
          : use;
    }
  }

  private final List<Control> controls;

  private HostWording(List<Control> controls) {
    this.controls = controls;
  }

  /**
   * With a control more. Give an option with its value, as in "--scale rms", before the bare one.
   *
   * @param name as in "'Align'"
   * @param use what replaces "give" and the option, as in "tick 'Align'"
   */
  public HostWording with(String option, String name, String use) {
    return new HostWording(
        Stream.concat(controls.stream(), Stream.of(new Control(option, name, use))).toList());
  }

  /** A message in the host's words. Options that the host lacks stay as they are. */
  public String of(String message) {
    String text = message;
    for (Control control : controls) {
      text = control.reword(text);
    }
    return text;
  }

  /** The same for someone who is not at a terminal, and must be told where those options are. */
  public String awayFromTerminal(String message) {
    String text = of(message);
    List<String> lacked =
        OPTION.matcher(text).results().map(MatchResult::group).distinct().toList();
    return lacked.isEmpty()
        ? text
        : text + " (On avoj's command line: " + String.join(", ", lacked) + ".)";
  }

  /** A finding in the host's words. */
  public Finding of(Finding finding) {
    return finding
        .stating(Message.of(of(finding.statement().toString())))
        .advising(of(finding.remedy().toString()));
  }
}
