package org.avoj.survey.horizon;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.avoj.survey.unit.Unit;

/** What is known of a horizon's Z values. Each part may be unknown. */
public record ZMeaning(Optional<Domain> domain, Optional<Unit> unit, Optional<Positive> positive) {
  public static final ZMeaning UNSTATED =
      new ZMeaning(Optional.empty(), Optional.empty(), Optional.empty());

  /** The units that Z may have. */
  public static final List<Unit> UNITS =
      Stream.concat(Unit.TIMES.stream(), Unit.LENGTHS.stream()).toList();

  /** What Z measures. */
  public enum Domain {
    TWO_WAY_TIME("time"),
    ONE_WAY_TIME("one-way time"),
    DEPTH("depth");

    private final String words;

    Domain(String words) {
      this.words = words;
    }

    /** Whether it can be laid on an axis in some unit. */
    public boolean suits(Unit axis) {
      return (this == DEPTH) == Unit.LENGTHS.contains(axis);
    }

    @Override
    public String toString() {
      return words;
    }
  }

  /** The direction in which Z grows. */
  public enum Positive {
    DOWN,
    UP
  }

  public static ZMeaning of(Domain domain) {
    return new ZMeaning(Optional.of(domain), Optional.empty(), Optional.empty());
  }

  /** A unit implies its domain. */
  public static ZMeaning of(Unit unit) {
    Domain domain = Unit.LENGTHS.contains(unit) ? Domain.DEPTH : Domain.TWO_WAY_TIME;
    return new ZMeaning(Optional.of(domain), Optional.of(unit), Optional.empty());
  }

  public static ZMeaning of(Positive positive) {
    return new ZMeaning(Optional.empty(), Optional.empty(), Optional.of(positive));
  }

  /** This, with its gaps filled from a weaker statement, unless that speaks of the other domain. */
  public ZMeaning or(ZMeaning weaker) {
    if (domain.isPresent() && weaker.domain.isPresent() && isDepth() != weaker.isDepth()) {
      return this;
    }
    boolean oneWay = weaker.domain.equals(Optional.of(Domain.ONE_WAY_TIME));
    return new ZMeaning(
        oneWay ? weaker.domain : domain.or(weaker::domain),
        unit.or(weaker::unit),
        positive.or(weaker::positive));
  }

  private boolean isDepth() {
    return domain.equals(Optional.of(Domain.DEPTH));
  }

  /** The known parts, as in "depth, in ft, positive up". */
  @Override
  public String toString() {
    return Stream.of(
            domain.map(Domain::toString),
            unit.map(known -> "in " + known),
            positive.map(way -> way == Positive.UP ? "positive up" : "positive down"))
        .flatMap(Optional::stream)
        .collect(joining(", "));
  }
}
