package org.avoj.viewer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.avoj.api.internal.Words.rounded;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.formdev.flatlaf.FlatLightLaf;
import java.awt.Component;
import java.awt.Container;
import java.awt.GraphicsEnvironment;
import java.awt.event.ActionEvent;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import org.avoj.api.Catalog;
import org.avoj.batch.Jobs;
import org.avoj.batch.demo.Demo;
import org.avoj.batch.engine.Listener;
import org.avoj.batch.job.JobDocument;
import org.avoj.batch.job.MapFormat;
import org.avoj.report.Json;
import org.avoj.report.plot.Frame;
import org.avoj.survey.setting.JobKey;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Drives the real window. It is skipped without a display. */
@Timeout(120)
class ViewerWindowTest {
  @TempDir Path folder;
  private JFrame frame;

  @BeforeEach
  void needsADisplay() {
    assumeFalse(GraphicsEnvironment.isHeadless(), "no display");
  }

  @AfterEach
  void close() throws Exception {
    if (frame != null) {
      act(frame::dispose);
    }
  }

  private void open(UnaryOperator<JobDocument> change) throws Exception {
    Session session =
        new Session(
            change.apply(
                JobDocument.read(Demo.write(folder, Catalog.load(), false, Listener.SILENT))),
            Catalog.load());
    act(
        () -> {
          FlatLightLaf.setup();
          ViewerWindow window = new ViewerWindow(Catalog.load(), JobDocument::empty, () -> {});
          window.start(session);
          frame = window.frame();
        });
    await(() -> plot("result").isPresent());
  }

  @Test
  void theReadoutFollowsAParameterAndTheSavedJobReproducesIt() throws Exception {
    open(job -> job.set(JobKey.INLINES, "110-112"));
    act(() -> find("attributes", JList.class).setSelectedIndex(2));
    await(() -> readoutAtCrest().matches("inline 130, crossline 240, 1000 ms.*λ-ratio 1\\.[56].*"));
    type("vpvs", "1.7");
    await(() -> readoutAtCrest().matches(".*λ-ratio 2\\..*"));
    Workspace workspace = (Workspace) frame.getContentPane();
    act(() -> workspace.saveJob(folder.resolve("saved.json")));
    act(() -> workspace.savePicture(folder.resolve("picture.png")));
    assertThat(ImageIO.read(folder.resolve("picture.png").toFile()).getWidth()).isGreaterThan(1000);

    Jobs.run(folder.resolve("saved.json"));
    String crest =
        Files.readAllLines(folder.resolve("saved-results/lambda-ratio.demo-top-reservoir.txt"))
            .stream()
            .filter(line -> line.startsWith("130 240 "))
            .findFirst()
            .orElseThrow();
    await(
        () -> readoutAtCrest().endsWith(" " + rounded(Double.parseDouble(crest.split(" ")[5]), 4)));
  }

  @Test
  void keysStepThroughLinesAndZoomIsShared() throws Exception {
    open(job -> job);
    act(
        () ->
            ((JComponent) frame.getContentPane())
                .getActionForKeyStroke(KeyStroke.getKeyStroke("RIGHT"))
                .actionPerformed(new ActionEvent(frame, 0, "")));
    await(() -> readoutAtCrest().startsWith("inline 131,"));
    act(
        () ->
            panel("input")
                .dispatchEvent(
                    new MouseWheelEvent(
                        panel("input"),
                        MouseEvent.MOUSE_WHEEL,
                        0,
                        0,
                        200,
                        200,
                        0,
                        false,
                        0,
                        3,
                        -3)));
    await(() -> plot("result").orElseThrow().x().to() < 270);
    assertThat(plot("input").orElseThrow().y()).isEqualTo(plot("result").orElseThrow().y());
  }

  @Test
  void aMapShowsTheGasAndAClickShowsTheAngles() throws Exception {
    open(job -> job);
    await(
        () ->
            readoutAtMapCentre(MouseEvent.MOUSE_MOVED)
                .matches("inline 130, crossline 240.*Impedance J 1\\.(1[89]|2).*"));
    await(
        () ->
            !readoutAtMapCentre(MouseEvent.MOUSE_CLICKED).isEmpty() && plot("angles").isPresent());
    assertThat(plot("angles").orElseThrow().y().from()).isLessThan(-0.1);
  }

  @Test
  void picksThatFindNothingToSnapToAreSaid() {
    JobDocument job =
        JobDocument.read(Demo.write(folder, Catalog.load(), false, Listener.SILENT))
            .set(JobKey.SNAP, "peak")
            .set(JobKey.SNAP_WINDOW, 2);
    try (Session session = new Session(job, Catalog.load())) {
      assertThat(session.review(List.of(), session.job().mapping().snap()).warnings())
          .anyMatch(text -> text.contains("nothing to snap to"));
    }
  }

  @Test
  void whatCannotRunSaysWhy() throws Exception {
    open(
        job ->
            job.set(
                JobKey.STACKS,
                List.of(Json.object("angle", 30, "file", folder.resolve("demo-pp-30.sgy")))));
    type("angle", "95");
    assertThat(find("explanation", JTextArea.class).getText())
        .contains("'angle' must be", "0 to 89");
    act(() -> find("attributes", JList.class).setSelectedIndex(3));
    assertThat(find("explanation", JTextArea.class).getText()).contains("needs a PS stack");
    await(() -> readoutAtCrest().endsWith("ρ-ratio undefined"));
  }

  @Test
  void otherConditioningKeepsTheAttributeAndTheStackAndIsNamedOnTheMap() throws Exception {
    open(job -> job);
    act(() -> find("attributes", JList.class).setSelectedIndex(2));
    act(() -> find("stack", JComboBox.class).setSelectedIndex(1));
    type("vpvs", "1.7");
    Workspace earlier = (Workspace) frame.getContentPane();
    Session aligned =
        new Session(
            earlier.session().document().set(JobKey.ALIGN, true), earlier.session().catalog());
    Workspace[] next = new Workspace[1];
    act(
        () -> {
          next[0] = new Workspace(aligned);
          next[0].succeed(earlier, false);
          frame.setContentPane(next[0]);
        });
    assertThat(find("attributes", JList.class).getSelectedIndex()).isEqualTo(2);
    assertThat(find("stack", JComboBox.class).getSelectedIndex()).isEqualTo(1);
    assertThat(find("vpvs", JTextField.class).getText()).isEqualTo("1.7");
    Path map = folder.resolve("map.svg");
    act(() -> next[0].saveMap(map, MapFormat.SVG));
    await(() -> Files.exists(map));
    assertThat(map).content(UTF_8).contains("Stacks aligned");
    act(() -> next[0].close(() -> {}));
  }

  @Test
  void rareParametersAreFoldedUntilAskedFor() throws Exception {
    open(job -> job);
    act(() -> find("attributes", JList.class).setSelectedIndex(2));
    assertThat(find("vpvs", JTextField.class).isShowing()).isTrue();
    assertThat(find("noise-window", JTextField.class).isShowing()).isFalse();
    act(() -> find("More parameters", JCheckBox.class).doClick());
    assertThat(find("noise-window", JTextField.class).isShowing()).isTrue();
  }

  private void type(String field, String text) throws Exception {
    act(
        () -> {
          find(field, JTextField.class).setText(text);
          find(field, JTextField.class).postActionEvent();
        });
  }

  private String readoutAtCrest() {
    return readoutAt("result", MouseEvent.MOUSE_MOVED, 240, 1000);
  }

  private String readoutAtMapCentre(int event) {
    return plot("map")
        .map(map -> readoutAt("map", event, map.x().value(0.5), map.y().value(0.5)))
        .orElse("");
  }

  private String readoutAt(String name, int event, double x, double y) {
    Frame plot = plot(name).orElseThrow();
    panel(name)
        .dispatchEvent(
            new MouseEvent(
                panel(name),
                event,
                0,
                0,
                (int) Math.round(plot.pixelX(x)),
                (int) Math.round(plot.pixelY(y)),
                1,
                false));
    return find("readout", JLabel.class).getText();
  }

  private Optional<Frame> plot(String name) {
    return panel(name).frame();
  }

  private PlotPanel panel(String name) {
    return find(name, PlotPanel.class);
  }

  private <T> T find(String name, Class<T> type) {
    return type.cast(
        descendants(frame).filter(c -> name.equals(c.getName())).findFirst().orElseThrow());
  }

  private static Stream<Component> descendants(Component component) {
    return Stream.concat(
        Stream.of(component),
        component instanceof Container container
            ? Stream.of(container.getComponents()).flatMap(ViewerWindowTest::descendants)
            : Stream.empty());
  }

  private static void act(Runnable action) throws Exception {
    SwingUtilities.invokeAndWait(action);
  }

  /** Fails by the class's timeout if the condition never holds. */
  private static void await(BooleanSupplier condition) throws Exception {
    for (AtomicBoolean holds = new AtomicBoolean(); !holds.get(); Thread.sleep(20)) {
      act(() -> holds.set(condition.getAsBoolean()));
    }
  }
}
