package org.avoj.batch.model;

import static org.avoj.analysis.model.InterfaceCode.INTERFACE_ANISOTROPY_WITH_FLUID;

import java.nio.file.Path;
import java.util.List;
import org.avoj.analysis.model.AnisotropicRock;
import org.avoj.analysis.model.AnisotropicStudy;
import org.avoj.analysis.model.Curves;
import org.avoj.analysis.model.InterfaceStudy;
import org.avoj.analysis.model.TableStudy;
import org.avoj.analysis.model.VtiInterface;
import org.avoj.api.BadInputException;
import org.avoj.api.Catalog;
import org.avoj.batch.engine.Listener;
import org.avoj.formats.rock.InterfaceReader;
import org.avoj.formats.text.Table;
import org.avoj.physics.Reflector;
import org.avoj.report.model.AnisotropicReport;
import org.avoj.report.model.InterfaceReport;
import org.avoj.report.model.ModelReport;
import org.avoj.report.model.RockFindings;
import org.avoj.report.model.TableReport;

/** Models one interface, or a table of them. */
public record Modelling(Catalog catalog, Listener listener) {
  /**
   * One interface, listed at some angles and azimuths in degrees. With no azimuths, anisotropic
   * rocks get some that suit them.
   *
   * @throws IllegalArgumentException if a rock cannot exist
   */
  public ModelReport ofInterface(
      AnisotropicRock upper, AnisotropicRock lower, List<Double> angles, List<Double> azimuths) {
    Reflector reflector = new Reflector(upper.intact(), lower.intact());
    RockFindings.units(reflector).ifPresent(listener::tell);
    InterfaceStudy isotropic =
        InterfaceStudy.of(
            new Curves(reflector, angles),
            VtiInterface.of(reflector, upper.thomsen(), lower.thomsen()),
            catalog);
    if (upper.isIsotropic() && lower.isIsotropic() && azimuths.isEmpty()) {
      return new InterfaceReport(isotropic);
    }
    if (upper.isFluid() || lower.isFluid()) {
      String limit = "Exact anisotropic coefficients need two solids, and one rock has a Vs of 0.";
      String remedy = "For a sea bed, give the water a Vs of a thousandth of its Vp.";
      if (upper.isFractured() || lower.isFractured() || !azimuths.isEmpty()) {
        throw new BadInputException(limit + " " + remedy);
      }
      listener.tell(
          INTERFACE_ANISOTROPY_WITH_FLUID
              .warning("%s Only the weak term is given.", limit)
              .advising(remedy));
      return new InterfaceReport(isotropic);
    }
    AnisotropicReport report =
        new AnisotropicReport(isotropic, AnisotropicStudy.of(upper, lower, azimuths, catalog));
    report.warnings().forEach(listener::tell);
    return report;
  }

  /** The interfaces in a file, listed at some angles in degrees. */
  public ModelReport ofTable(Path file, List<Double> angles) {
    Table table = Table.read(file);
    listener.tell(table.findings());
    return new TableReport(TableStudy.of(InterfaceReader.read(table), catalog), angles);
  }
}
