package org.avoj.report.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.image.BufferedImage;
import org.avoj.api.Output;
import org.avoj.api.Quantity;
import org.avoj.api.Sampling;
import org.avoj.signal.Range;
import org.junit.jupiter.api.Test;

class ColourScaleTest {
  @Test
  void aRatioThatIsNotPositiveLooksUndefinedAndNotLow() {
    float[] ratios = {Float.NaN, -4980, 0, 0.5f, 2};
    Raster values = new Raster(new Sampling(0, 1, 1), new Sampling(0, 1, ratios.length));
    System.arraycopy(ratios, 0, values.column(0), 0, ratios.length);
    BufferedImage image = ColourScale.of(Output.ratio("ratio", ""), values).paint(values, false);
    assertThat(image.getRGB(0, 0))
        .isEqualTo(image.getRGB(0, 1))
        .isEqualTo(image.getRGB(0, 2))
        .isNotEqualTo(image.getRGB(0, 3));
  }

  @Test
  void aLopsidedRangeKeepsWhiteForTheNeutralValueAlone() {
    Output ratio = Output.ratio("ratio", "");
    ColourScale lopsided = ColourScale.over(ratio, new Range(0.5, 8));
    assertThat(new Color(lopsided.colourOf(1)).getBlue()).isGreaterThan(240);
    assertThat(new Color(lopsided.colourOf(1)).getRed()).isGreaterThan(240);
    assertThat(lopsided.ticks(9)).containsKey("5").doesNotContainKey("0.2");
    assertThat(lopsided.ticks(9).get("1")).isCloseTo(0.25, within(1e-9));

    Color palest = new Color(ColourScale.over(ratio, new Range(3, 5)).colourOf(3));
    assertThat(palest.getRed() - palest.getBlue()).isGreaterThan(30);
  }

  @Test
  void theColoursOfAnOrientationGoRoundWhateverItsValues() {
    Raster values = new Raster(new Sampling(0, 1, 1), new Sampling(0, 1, 2));
    values.column(0)[0] = 20;
    values.column(0)[1] = 40;
    ColourScale scale = ColourScale.filledBy(Output.orientation("strike", ""), values);
    assertThat(scale.ticks(9)).containsOnlyKeys("0°", "45°", "90°", "135°", "180°");
    assertThat(new Color(scale.colourOf(179.5)).getRGBColorComponents(null))
        .containsExactly(new Color(scale.colourOf(0.5)).getRGBColorComponents(null), within(0.03f));
  }

  @Test
  void probabilitiesAreColouredFrom0To1WhateverTheirValues() {
    Raster faint = new Raster(new Sampling(0, 1, 1), new Sampling(0, 1, 2));
    faint.column(0)[0] = 0.1f;
    faint.column(0)[1] = 0.2f;
    Output output =
        Output.sequential("value", "").estimating(Quantity.FLUID_PROBABILITY).withoutNeutral();

    assertThat(ColourScale.of(output, faint).ticks(5))
        .containsEntry("0", 0.0)
        .containsEntry("1", 1.0);
    assertThat(ColourScale.filledBy(output, faint).ticks(5))
        .containsEntry("0", 0.0)
        .containsEntry("1", 1.0);
  }

  @Test
  void noisyHatchedCellsSetTheColoursOnlyIfTheyAreMostOfThePicture() {
    float[] gradients = {0.05f, 0.02f, 0.01f, 1.4f, Float.NaN};
    Raster values = new Raster(new Sampling(0, 1, 1), new Sampling(0, 1, gradients.length));
    System.arraycopy(gradients, 0, values.column(0), 0, gradients.length);
    assertThat(values.apartFrom((x, y) -> y >= 3).quantile(1, v -> v)).isEqualTo(0.05f);
    assertThat(values.apartFrom((x, y) -> y >= 1).quantile(1, v -> v)).isEqualTo(1.4f);
  }
}
