package org.avoj.viewer;

import java.awt.Dimension;
import java.awt.FlowLayout;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSpinner;
import javax.swing.JToggleButton;
import javax.swing.SpinnerNumberModel;
import org.avoj.analysis.track.Seed;
import org.avoj.analysis.track.Tracker;
import org.avoj.api.Position;

/** The controls of tracking. While its button is down, a click on a section adds a seed. */
@SuppressWarnings("serial") // Components are never serialised.
final class TrackBar extends JPanel {
  private final Session opened;
  private final WorkspaceListener workspace;
  private final IntSupplier shownStack;
  private final Consumer<Tracked> onTracked;
  private final BackgroundWorker background = new BackgroundWorker();
  private final JToggleButton seeding = new JToggleButton("Track a horizon");
  private final JButton undo = Controls.button("Undo seed", this::undo);
  private final JSpinner match =
      new JSpinner(new SpinnerNumberModel(Tracker.DEFAULT_MATCH, 0.5, 0.99, 0.05));

  /** The seeds asked for, which are those of {@link #tracked} once the work is done. */
  private List<Seed> seeds = List.of();

  private Tracked tracked;

  /** The stack of the first seed, so that looking at another stack does not move the horizon. */
  private int stack;

  TrackBar(
      Session opened,
      WorkspaceListener workspace,
      IntSupplier shownStack,
      Consumer<Tracked> onTracked) {
    super(new FlowLayout(FlowLayout.LEFT, 5, 3));
    this.opened = opened;
    this.workspace = workspace;
    this.shownStack = shownStack;
    this.onTracked = onTracked;
    tracked = Tracked.of(opened, 0, seeds, Tracker.DEFAULT_MATCH);
    seeding.setName("track");
    seeding.setFocusable(false);
    seeding.addActionListener(
        e ->
            workspace.say(
                seeding.isSelected()
                    ? "Show the stack where the event is clearest, and click the event. More clicks"
                        + " add seeds."
                    : ""));
    match.setToolTipText(
        "The least correlation between neighbouring traces. Lower it to track farther.");
    match.setPreferredSize(new Dimension(66, match.getPreferredSize().height));
    match.addChangeListener(e -> track(seeds));
    undo.setEnabled(false);
    Stream.of(seeding, undo, new JLabel("Match"), match).forEach(this::add);
  }

  Tracked tracked() {
    return tracked;
  }

  boolean isSeeding() {
    return seeding.isSelected();
  }

  void seed(Position position, double time) {
    if (seeds.isEmpty()) {
      stack = shownStack.getAsInt();
    }
    track(
        Stream.concat(
                seeds.stream(),
                Stream.of(new Seed(opened.describe(position, time), position, time)))
            .toList());
  }

  /** Tracks again from the seeds of an earlier session on the same stacks. */
  void resume(TrackBar earlier) {
    stack = earlier.stack;
    match.setValue(earlier.match.getValue());
    track(earlier.seeds);
  }

  CompletableFuture<?> close() {
    return background.close();
  }

  private void undo() {
    track(seeds.subList(0, seeds.size() - 1));
  }

  private void track(List<Seed> wanted) {
    if (wanted.isEmpty() && seeds.isEmpty()) {
      return;
    }
    int on = stack;
    double minMatch = ((Number) match.getValue()).doubleValue();
    hold(wanted);
    workspace.say("Tracking...");
    background.latest(
        new Object(),
        () -> Tracked.of(opened, on, wanted, minMatch),
        result -> {
          tracked = result;
          workspace.say(result.summary());
          onTracked.accept(result);
        },
        e -> {
          hold(tracked.seeds());
          workspace.say(tracked.summary());
          Dialogs.fail(this, "Tracking", e);
        });
  }

  private void hold(List<Seed> wanted) {
    seeds = wanted;
    undo.setEnabled(!seeds.isEmpty());
  }
}
