package org.avoj.viewer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Component;
import java.awt.Container;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JTextField;
import org.avoj.api.BadInputException;
import org.avoj.batch.job.Job;
import org.avoj.batch.job.JobDocument;
import org.avoj.batch.job.Scaling;
import org.avoj.batch.well.DeviationFile;
import org.avoj.batch.well.TimeDepthFile;
import org.avoj.batch.well.WellFiles;
import org.avoj.formats.well.CheckshotChoices;
import org.avoj.report.Json;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.Message;
import org.avoj.survey.setting.WellSetting;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.well.WellName;
import org.avoj.survey.well.Wellhead;
import org.junit.jupiter.api.Test;

class TieSummaryTest {
  @Test
  void theStacksAreTiedAsTheyAreAlignedAndWithoutWhatAnEarlierTieGave() {
    JobDocument open =
        JobDocument.empty()
            .set(
                JobKey.STACKS,
                List.of(Json.object("file", "near.sgy", "mode", "PP", "angle", "12")))
            .set(JobKey.CALIBRATION, "gone.json")
            .set(JobKey.DECONVOLVE, true)
            .set(JobKey.VPVS, "well")
            .set(JobKey.ALIGN, true);
    Job.Input input = TieSummary.stacksOf(open).input();
    assertThat(input.scaling()).isEqualTo(new Scaling.None());
    assertThat(input.conditioning().align()).isTrue();
    assertThat(input.conditioning().deconvolve()).isFalse();
    assertThat(input.vpvs()).isEmpty();
  }

  @Test
  void aWellWithoutALogIsRefused() {
    assertThatThrownBy(new TieWellForm()::input)
        .isInstanceOf(BadInputException.class)
        .hasMessage("Choose a log for each well.");
  }

  @Test
  void theFormHasWhatMessagesAboutNamesAndUnitsAskFor() {
    TieWellForm form = new TieWellForm();
    fill(
        form.panel(),
        Map.of(
            "Log", "a.las",
            "Time-depth", "shots.txt",
            "Deviation", "a.dev",
            "Well name", "A-1",
            "KB", "25",
            "Table's unit", "ft",
            "Deviation unit", "m"));
    WellFiles files = form.input().files();
    assertThat(files.given())
        .isEqualTo(Wellhead.UNKNOWN.named(new WellName("A-1")).withRigFloor(25));
    assertThat(files.timeDepth())
        .isEqualTo(
            new TimeDepthFile(
                Path.of("shots.txt"), new CheckshotChoices(null, Unit.FEET, null, null)));
    assertThat(files.deviation()).contains(new DeviationFile(Path.of("a.dev"), Unit.METRES));
    assertThat(ViewerWording.text(Message.of("Say which to take with %s.", WellSetting.WELL_NAME)))
        .isEqualTo("Say which to take with 'Well name'.");
  }

  private static void fill(Component part, Map<String, String> entries) {
    String entry = entries.get(String.valueOf(part.getName()));
    if (part instanceof JTextField field && entry != null) {
      field.setText(entry);
    } else if (part instanceof JComboBox<?> choice && entry != null) {
      choice.setSelectedItem(entry);
    } else if (part instanceof Container parent) {
      Stream.of(parent.getComponents()).forEach(child -> fill(child, entries));
    }
  }
}
