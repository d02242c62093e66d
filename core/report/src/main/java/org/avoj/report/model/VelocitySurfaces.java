package org.avoj.report.model;

import static org.avoj.api.internal.Words.format;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.avoj.analysis.model.AnisotropicRock;
import org.avoj.physics.BodyWave;
import org.avoj.physics.Medium;
import org.avoj.physics.PlaneWave;
import org.avoj.physics.Vector3;
import org.avoj.report.plot.Axis;
import org.avoj.report.plot.Canvas;
import org.avoj.report.plot.Page;
import org.avoj.report.plot.Plot;

/** Sections through the phase and group velocity surfaces of a rock. */
final class VelocitySurfaces {
  private static final List<Sheet> SHEETS =
      List.of(
          new Sheet("P", BodyWave.P),
          new Sheet("Fast S", BodyWave.FAST_S),
          new Sheet("Slow S", BodyWave.SLOW_S));

  /** In a vertical plane of symmetry the shear sheets may cross, and keep their motion. */
  private static final List<Sheet> VTI_SHEETS =
      List.of(
          new Sheet("P", BodyWave.P), new Sheet("SV", BodyWave.SV), new Sheet("SH", BodyWave.SH));

  private static final int WIDTH = 380;
  private static final int HEIGHT = 390;

  private record Sheet(String name, BodyWave wave) {}

  /**
   * A plane through the origin.
   *
   * @param azimuth the azimuth of a vertical plane; none for the horizontal one
   */
  private record Section(String title, OptionalDouble azimuth) {
    static Section vertical(double azimuth) {
      return new Section(format("Vertical plane at %.0f°", azimuth), OptionalDouble.of(azimuth));
    }

    /** Every two degrees round the plane. */
    List<PlaneWave> waves(Medium medium, BodyWave wave) {
      return IntStream.rangeClosed(0, 180)
          .mapToObj(
              k -> medium.planeWave(wave, azimuth.isPresent() ? 2 * k : 90, azimuth.orElse(2 * k)))
          .toList();
    }

    Plot plot(double reach) {
      return new Plot(
              title,
              new Axis(
                  azimuth.isPresent() ? "Horizontal velocity" : "Velocity east", -reach, reach),
              new Axis(azimuth.isPresent() ? "Vertical velocity" : "Velocity north", -reach, reach))
          .equallyScaled();
    }

    double[] xs(List<Vector3> vectors) {
      return vectors.stream().mapToDouble(Vector3.direction(90, azimuth.orElse(90))::dot).toArray();
    }

    double[] ys(List<Vector3> vectors) {
      return vectors.stream().mapToDouble(azimuth.isPresent() ? Vector3::z : Vector3::x).toArray();
    }
  }

  private VelocitySurfaces() {}

  static void addTo(Page page, AnisotropicRock rock) {
    page.paragraph(
        "Lines are phase velocities. Dots are group velocities, projected on the plane: the"
            + " wavefront after a unit of time.");
    Medium medium = rock.medium();
    List<Sheet> sheets = rock.isFractured() ? SHEETS : VTI_SHEETS;
    for (Section section : sections(rock)) {
      page.figure(plot(medium, section, sheets), "", WIDTH, HEIGHT);
    }
  }

  private static List<Section> sections(AnisotropicRock rock) {
    if (!rock.isFractured()) {
      return List.of(new Section("Any vertical plane", OptionalDouble.of(0)));
    }
    double fast = rock.fastAzimuth();
    return List.of(
        Section.vertical(fast),
        Section.vertical((fast + 90) % 180),
        new Section("Horizontal plane", OptionalDouble.empty()));
  }

  private static Plot plot(Medium medium, Section section, List<Sheet> sheets) {
    double reach =
        1.1
            * section.waves(medium, BodyWave.P).stream()
                .mapToDouble(PlaneWave::phaseVelocity)
                .max()
                .orElseThrow();
    Plot plot = section.plot(reach);
    for (Sheet sheet : sheets) {
      List<PlaneWave> waves = section.waves(medium, sheet.wave);
      List<Vector3> phase =
          waves.stream()
              .map(wave -> wave.slowness().times(Math.pow(wave.phaseVelocity(), 2)))
              .toList();
      List<Vector3> group =
          IntStream.range(0, waves.size() / 2)
              .mapToObj(k -> waves.get(2 * k).groupVelocity())
              .toList();
      int colour = Plot.series(sheets.indexOf(sheet));
      plot.curve(sheet.name, section.xs(phase), section.ys(phase), Canvas.Pen.thin(colour));
      plot.dots("", section.xs(group), section.ys(group), colour, 1.6);
    }
    return plot;
  }
}
