package org.avoj.survey.finding;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.avoj.api.AngleStack;
import org.avoj.signal.Range;
import org.avoj.survey.setting.Message;

/**
 * Something that the user should know of.
 *
 * @param statement what was found, in whole sentences
 * @param remedy what to do about it, or nothing
 */
public record Finding(
    Code code, Severity severity, Scope scope, Message statement, Message remedy) {
  /** How much a finding matters, from the least. */
  public enum Severity {
    /**
     * What does not touch the part that was asked for, or is said better elsewhere. Only pages and
     * records keep it.
     */
    ASIDE,
    /** A fact, or a decision that cannot spoil a result. */
    NOTE,
    /** Something that may make a result wrong. */
    WARNING
  }

  /** What a finding is about. */
  public enum Kind {
    /** What a file states, and avoj honours. */
    STATED,
    /** How a file was understood. */
    FORMAT,
    /** Something that a file leaves open, and avoj assumed. */
    GUESS,
    /** Input that was left out. */
    OMISSION,
    /** Where traces, picks or wells lie, or their vertical axis. */
    GEOMETRY,
    /** Where a stack has no data. */
    MUTE,
    /** Amplitudes that were cut off. */
    CLIPPING,
    /** What turns amplitudes into reflection coefficients. */
    SCALE,
    /** The sign of the amplitudes. */
    POLARITY,
    /** The angles of the stacks, and estimates beyond them. */
    ANGLE,
    /** Stacks that differ in time or in spectrum. */
    MISMATCH,
    /** Velocities and moveout. */
    VELOCITY,
    /** The rocks of a log or a model. */
    ROCK,
    /** How well a well matches the seismic. */
    TIE,
    /** A horizon's picks. */
    PICK,
    /** An attribute and its parameters. */
    ATTRIBUTE,
    /** The files that are written. */
    RESULT
  }

  /** A finding that holds everywhere, with no remedy. */
  public static Finding of(Code code, Severity severity, Message statement) {
    return new Finding(code, severity, Scope.EVERYWHERE, statement, Message.NONE);
  }

  /** What it can do to a result, if it is a warning. */
  public Impact impact() {
    return code.impact();
  }

  public Kind kind() {
    return code.kind();
  }

  /** This finding with a remedy, worded as by {@link Message#of}. */
  public Finding advising(String pattern, Object... arguments) {
    return advising(Message.of(pattern, arguments));
  }

  /** This finding with a remedy. */
  public Finding advising(Message advice) {
    return new Finding(code, severity, scope, statement, advice);
  }

  /** This finding in other words, such as with a name before them. */
  public Finding stating(Message words) {
    return new Finding(code, severity, scope, words, remedy);
  }

  /** This finding, said of a file. Its text then begins with the file's name. */
  public Finding in(Path file) {
    return within(
        new Scope(
            Optional.of(file),
            scope.stacks(),
            scope.stretches(),
            scope.inlines(),
            scope.crosslines()));
  }

  /** This finding, for only some stacks. */
  public Finding on(List<AngleStack> stacks) {
    return within(
        new Scope(scope.file(), stacks, scope.stretches(), scope.inlines(), scope.crosslines()));
  }

  /** This finding, for only one stack. */
  public Finding on(AngleStack stack) {
    return on(List.of(stack));
  }

  /** This finding, for only some times or depths. */
  public Finding during(Range times) {
    return during(List.of(times));
  }

  /** This finding, for only some stretches of time or depth. */
  public Finding during(List<Range> times) {
    return within(
        new Scope(scope.file(), scope.stacks(), times, scope.inlines(), scope.crosslines()));
  }

  /** This finding, for only some lines. */
  public Finding over(Range inlines, Range crosslines) {
    return within(new Scope(scope.file(), scope.stacks(), scope.stretches(), inlines, crosslines));
  }

  /** This finding, with a sentence more. */
  public Finding adding(String pattern, Object... arguments) {
    return stating(statement.then(Message.of(pattern, arguments)));
  }

  /** This finding as an aside, which needs no remedy. */
  public Finding aside() {
    return new Finding(code, Severity.ASIDE, scope, statement, Message.NONE);
  }

  public boolean isWarning() {
    return severity == Severity.WARNING;
  }

  /** All that there is to say, as one paragraph. */
  public Message message() {
    Message all = statement.then(remedy);
    return scope
        .file()
        .map(file -> Message.of("%s: %s", String.valueOf(file.getFileName()), all))
        .orElse(all);
  }

  /** The {@link #message()} for the command line. */
  public String text() {
    return message().toString();
  }

  private Finding within(Scope narrower) {
    return new Finding(code, severity, narrower, statement, remedy);
  }
}
