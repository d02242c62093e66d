package org.avoj.samples.attribute;

import static org.assertj.core.api.Assertions.assertThat;

import org.avoj.api.AngleStack;
import org.avoj.api.Attribute;
import org.avoj.api.Sampling;
import org.avoj.testkit.AttributeContract;
import org.avoj.testkit.MemoryHost;
import org.junit.jupiter.api.Test;

class FarMinusNearTest extends AttributeContract {
  @Override
  protected Attribute attribute() {
    return new FarMinusNear();
  }

  @Test
  void subtractsTheNearestFromTheFarthest() {
    MemoryHost host =
        new MemoryHost(new Sampling(0, 4, 1))
            .add(AngleStack.pp("far", 35), 7)
            .add(AngleStack.pp("near", 10), 2)
            .add(AngleStack.pp("mid", 20), 100);
    assertThat(host.compute(attribute(), settings().with("weight", 2))[0]).containsExactly(3);
  }
}
