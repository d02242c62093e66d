package org.avoj.report.run;

import static org.avoj.api.internal.Words.counted;
import static org.avoj.api.internal.Words.format;
import static org.avoj.api.internal.Words.rounded;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.avoj.analysis.attribute.Calculation;
import org.avoj.analysis.condition.Conditioning;
import org.avoj.analysis.condition.ConditioningCode;
import org.avoj.analysis.review.QcCode;
import org.avoj.analysis.review.Review;
import org.avoj.analysis.review.StackComparison;
import org.avoj.report.Json;
import org.avoj.report.plot.Axis;
import org.avoj.report.plot.Canvas;
import org.avoj.report.plot.Page;
import org.avoj.report.plot.Plot;
import org.avoj.signal.Spectrum;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.setting.Command;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.Message;
import org.avoj.survey.stack.Survey;

/** How well the nearest and the farthest stack match: as warnings, as JSON and as figures. */
final class ComparisonView {
  private static final int WIDTH = 375;
  private static final int HEIGHT = 380;

  /** In cycles: 30° of phase, which is about the error of a tie's own phase. */
  private static final double SMALL_SHIFT = 1.0 / 12;

  private final Calculation calculation;
  private final StackComparison comparison;
  private final boolean seemSwapped;
  private final Survey survey;
  private final String near;
  private final String far;
  private final double nearCentroid;
  private final double farCentroid;

  ComparisonView(Review review) {
    calculation = review.calculation();
    comparison = review.comparison();
    seemSwapped = review.qc().seemSwapped();
    survey = calculation.survey();
    near = Captions.modeAndAngle(comparison.near().stack());
    far = Captions.modeAndAngle(comparison.far().stack());
    nearCentroid = comparison.near().spectrum().centroid();
    farCentroid = comparison.far().spectrum().centroid();
  }

  List<Finding> findings() {
    Conditioning conditioning = calculation.prepared().conditioning();
    List<Finding> warnings = new ArrayList<>();
    if (comparison.isMisaligned() && (conditioning.deconvolve() || !calculation.showsWavelets())) {
      warnings.add(shiftBesideTheTie(conditioning));
    } else if (comparison.isMisaligned()) {
      warnings.add(
          mismatch(
              QcCode.QC_MISALIGNED,
              format(
                  "are %smisaligned by %s %s RMS",
                  conditioning.align() ? "still " : "",
                  rounded(comparison.rmsShift(), 2),
                  survey.unit()),
              conditioning.align()
                  ? Message.of("Try a larger %s.", JobKey.MAX_SHIFT)
                  : Message.of("%s.", JobKey.ALIGN.use())));
    }
    if (calculation.showsWavelets() && comparison.hasUnequalSpectra(conditioning)) {
      warnings.add(
          mismatch(
              QcCode.QC_UNEQUAL_SPECTRA,
              format(
                  "have unequal spectra, with centroids of %.0f and %.0f %s",
                  farCentroid, nearCentroid, frequencyUnit()),
              spectralRemedy(conditioning)));
    }
    if (!comparison.isOfOneStack()) {
      warnings.addAll(stepsWithoutEvidence(conditioning));
    }
    return warnings;
  }

  /** The tie's wavelets hold each stack's delay, and only a new tie can take an alignment in. */
  private Finding shiftBesideTheTie(Conditioning conditioning) {
    String shift = rounded(comparison.rmsShift(), 2) + " " + survey.unit();
    if (comparison.rmsShift() * nearCentroid / 1000 < SMALL_SHIFT) {
      return QcCode.QC_MISALIGNED.note(
          "%s and %s are misaligned by %s RMS. The delays that the tie found are allowed for, but"
              + " not their change with time or place.",
          far, near, shift);
    }
    return mismatch(
        QcCode.QC_MISALIGNED,
        format("are misaligned by %s RMS", shift),
        Message.of(
            "Only the delays at the wells are allowed for. If they change elsewhere, %s again with"
                + " %s.",
            Command.CALIBRATE.use(),
            conditioning.beforeDeconvolution().orElse(conditioning).align()
                ? Message.of("a larger %s", JobKey.MAX_SHIFT)
                : JobKey.ALIGN));
  }

  private List<Finding> stepsWithoutEvidence(Conditioning conditioning) {
    List<Finding> notes = new ArrayList<>();
    if (conditioning.align() && !comparison.hasShiftEvidence()) {
      notes.add(
          ConditioningCode.CONDITIONING_NOT_ALIGNED.note(
              "Too few events agree on a shift between %s and %s in the traces that were checked,"
                  + " and one alone may be a tuned bed. Where that is so, %s leaves the stacks as"
                  + " they are.",
              far, near, JobKey.ALIGN));
    }
    if (conditioning.balance() && !comparison.hasSpectralEvidence()) {
      notes.add(
          ConditioningCode.CONDITIONING_NOT_BALANCED.note(
              "Too few events agree on how the spectra of %s and %s differ, and one alone may be a"
                  + " tuned bed. Without more, %s leaves the stacks as they are.",
              far, near, JobKey.BALANCE));
    }
    return notes;
  }

  JsonObject json() {
    return Json.object(
        "rmsShift",
        comparison.rmsShift(),
        "nearCentroid",
        nearCentroid,
        "farCentroid",
        farCentroid);
  }

  void addTo(Page page) {
    page.heading("How well the stacks match")
        .paragraph(
            "From "
                + counted(comparison.traces(), "trace")
                + " spread over the survey, after any conditioning, where both stacks are live.");
    page.figure(
        spectra(),
        format("Centroids %.0f and %.0f %s.", nearCentroid, farCentroid, frequencyUnit()),
        WIDTH,
        HEIGHT);
    if (comparison.isOfOneStack()) {
      return;
    }
    page.figure(shifts(), shiftCaption(), WIDTH, HEIGHT);
    page.figure(
        crossplot(),
        "Scaled samples. A wide cloud means noise or mismatch; anomalies lie off the trend.",
        WIDTH,
        HEIGHT);
  }

  private String shiftCaption() {
    if (!comparison.hasShiftEvidence()) {
      return "Too few events agree on a shift, so none is measured.";
    }
    return format(
        "%s %s RMS, over time or from place to place. The curve pools all places.%s",
        rounded(comparison.rmsShift(), 2),
        survey.unit(),
        comparison.isNoise() ? " The stacks share no event here, so this is only noise." : "");
  }

  private Message spectralRemedy(Conditioning conditioning) {
    if (seemSwapped) {
      return Message.of("Settle their angles first: equal spectra would hide a swap.");
    }
    if (conditioning.balance()) {
      return Message.of(
          "After %s that comes from noise, or from a part that differs from the whole survey.",
          JobKey.BALANCE);
    }
    if (conditioning.deconvolve()) {
      return Message.of(
          "After %s that comes from noise, or from wavelets that change away from the wells. %s"
              + " follows a change with time.",
          JobKey.DECONVOLVE, JobKey.BALANCE);
    }
    return comparison.near().stack().wavelet().isPresent()
        ? Message.of("%s, or %s.", JobKey.DECONVOLVE.use(), JobKey.BALANCE)
        : Message.of("%s.", JobKey.BALANCE.use());
  }

  private Finding mismatch(QcCode code, String how, Message remedy) {
    return code.warning("%s and %s %s, which looks like a change with angle.", far, near, how)
        .advising(remedy)
        .on(List.of(comparison.near().stack(), comparison.far().stack()))
        .during(calculation.selection().window());
  }

  private Plot spectra() {
    double[] frequencies = comparison.near().spectrum().frequencies();
    return new Plot(
            "Spectra",
            new Axis(
                "Frequency (" + frequencyUnit() + ")",
                0,
                Math.min(StatUtils.max(frequencies), 3.5 * nearCentroid)),
            new Axis("Relative amplitude", 0, 1.05))
        .curve(
            near,
            frequencies,
            relative(comparison.near().spectrum()),
            Canvas.Pen.solid(Plot.series(0)))
        .curve(
            far,
            frequencies,
            relative(comparison.far().spectrum()),
            Canvas.Pen.solid(Plot.series(1)));
  }

  private Plot shifts() {
    double[] shifts = comparison.shifts();
    double[] times =
        IntStream.range(0, shifts.length).mapToDouble(comparison.knots()::at).toArray();
    return new Plot(
            "Residual shift",
            Axis.covering(
                "Far later than near (" + survey.unit() + ")", shifts, new double[] {-4, 4}),
            Axis.around(survey.verticalLabel(), calculation.selection().sampling()).reversed())
        .mark("", 0, Canvas.Pen.dashed(Plot.INK))
        .curve("", shifts, times, Canvas.Pen.solid(Plot.series(1)));
  }

  private Plot crossplot() {
    double[] x = comparison.near().samples();
    double[] y = comparison.far().samples();
    Axis both = Axis.covering("", x, y);
    double reach = Math.max(-both.from(), both.to());
    double[] diagonal = {-reach, reach};
    return new Plot("Far against near", new Axis(near, -reach, reach), new Axis(far, -reach, reach))
        .curve("", diagonal, diagonal, Canvas.Pen.dashed(Plot.INK))
        .dots("", x, y, Plot.series(0), 1.3);
  }

  private String frequencyUnit() {
    return survey.master().file().isDepth() ? "per 1000 " + survey.unit() : "Hz";
  }

  private static double[] relative(Spectrum spectrum) {
    double[] amplitudes = spectrum.amplitudes();
    return MathArrays.scale(1 / StatUtils.max(amplitudes), amplitudes);
  }
}
