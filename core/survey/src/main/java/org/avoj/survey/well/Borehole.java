package org.avoj.survey.well;

import java.util.OptionalDouble;
import org.avoj.api.BadInputException;

/** A well's head and path, which together relate the kinds of depth. */
public record Borehole(Wellhead head, WellPath path) {
  /** Whether enough is known to turn depths of a kind into measured ones. */
  public boolean relates(DepthKind kind) {
    return !kind.isFromSeaLevel() || head.rigFloor().isPresent();
  }

  /** The measured depth at which the hole first reaches a depth, if it does. */
  public OptionalDouble measured(Depth depth) {
    double belowRigFloor = depth.metres() + zeroOf(depth.kind());
    return depth.kind().isVertical()
        ? path.measuredDepthAt(belowRigFloor)
        : OptionalDouble.of(belowRigFloor);
  }

  /** A measured depth as another kind. */
  public Depth depthAt(double md, DepthKind kind) {
    return new Depth((kind.isVertical() ? path.at(md).tvd() : md) - zeroOf(kind), kind);
  }

  /** How far below the rig floor a kind of depth has its zero. */
  private double zeroOf(DepthKind kind) {
    if (!kind.isFromSeaLevel()) {
      return 0;
    }
    return head.rigFloor()
        .orElseThrow(
            () ->
                new BadInputException(
                    "A "
                        + kind.description()
                        + " cannot be placed in the well without the height of KB."));
  }
}
