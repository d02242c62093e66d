package org.avoj.viewer;

import static java.util.Objects.requireNonNull;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.avoj.analysis.condition.Conditioning;
import org.avoj.api.BadInputException;
import org.avoj.batch.engine.OutputFolder;
import org.avoj.survey.setting.Command;
import org.avoj.survey.setting.Control;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.Mention;
import org.avoj.survey.setting.Message;
import org.avoj.survey.setting.RefusalException;
import org.avoj.survey.setting.TrackSetting;
import org.avoj.survey.setting.WellSetting;
import org.avoj.survey.setting.Wording;

/** What the viewer has in place of the command line's options. */
final class ViewerWording implements Wording {
  private static final String OPEN = " under File > Open stacks";
  private static final String TIE = " in the tie";

  /**
   * The words for one control.
   *
   * @param use the instruction to use it
   * @param set the instruction that a value follows, or nothing if the viewer takes none there
   */
  private record Entry(String name, String use, String set) {}

  private static final Map<Control, Entry> ENTRIES =
      Map.ofEntries(
          box(JobKey.ALIGN, "'Align in time'", OPEN),
          box(JobKey.BALANCE, "'Balance spectra'", OPEN),
          box(JobKey.DECONVOLVE, "'Deconvolve'", OPEN),
          field(JobKey.DOMAIN, "'Domain'", OPEN),
          field(JobKey.SCALE, "'Scale'", OPEN),
          action(
              JobKey.CALIBRATION,
              "the calibration in 'Scale'",
              "choose a calibration as 'Scale'" + OPEN),
          action(JobKey.HORIZON, "'Horizon'", "choose a 'Horizon'" + OPEN),
          action(JobKey.SNAP_ON, "the snap", "snap on another stack"),
          action(JobKey.EXTRACT_WINDOW, "the statistic's window", "change the statistic's window"),
          box(WellSetting.FILL_LOGS, "'Fill logs'", TIE),
          action(WellSetting.DESPIKE, "'Repair spikes'", "untick 'Repair spikes'" + TIE),
          box(WellSetting.BLIND, "'Blind'", TIE),
          field(WellSetting.WELL_NAME, "'Well name'", TIE),
          field(WellSetting.AT, "'Position'", TIE),
          field(WellSetting.WELLHEAD, "'Wellhead'", TIE),
          field(WellSetting.ANCHOR, "'Anchor'", TIE),
          field(WellSetting.DEPTHS, "'Depths'", TIE),
          field(WellSetting.KB, "'KB'", TIE),
          field(WellSetting.TIME_SHIFT, "'Time shift'", TIE),
          field(WellSetting.TIME_KIND, "'Table's times'", TIE),
          field(WellSetting.CHECKSHOT_DEPTH, "'Table's depths'", TIE),
          field(WellSetting.CHECKSHOT_UNIT, "'Table's unit'", TIE),
          field(WellSetting.DEVIATION_UNIT, "'Deviation unit'", TIE),
          field(WellSetting.MAP_UNIT, "'Unit of X and Y'", TIE),
          field(WellSetting.POLARITY, "'Polarity'", TIE),
          field(WellSetting.SEARCH, "'Largest shift'", TIE),
          field(WellSetting.DEPTH_CURVE, "the depth of 'Curves'", TIE),
          field(WellSetting.VP_CURVE, "the Vp of 'Curves'", TIE),
          field(WellSetting.VS_CURVE, "the Vs of 'Curves'", TIE),
          field(WellSetting.RHO_CURVE, "the density of 'Curves'", TIE),
          action(WellSetting.TIME_DEPTH, "'Time-depth'", "choose a 'Time-depth' table" + TIE),
          action(WellSetting.DEVIATION, "'Deviation'", "choose a 'Deviation'" + TIE),
          action(WellSetting.TOPS, "'Tops'", "choose 'Tops'" + TIE),
          action(WellSetting.WELL, "well", "add a well to the tie"),
          field(TrackSetting.MIN_MATCH, "'Match'", ""),
          action(TrackSetting.SEED, "seed", "click a seed"),
          action(TrackSetting.ON, "the stack", "undo the seeds, and track on another stack"),
          action(Command.TRACK, "'Track a horizon'", "press 'Track a horizon'"),
          action(Command.CALIBRATE, "File > Tie to wells", "choose File > Tie to wells"));

  /**
   * A message in the viewer's words, which says where to find the controls that the viewer lacks.
   */
  static String text(Message message) {
    String text = message.in(new ViewerWording());
    String lacked =
        message.controls().stream()
            .filter(control -> !ENTRIES.containsKey(control))
            .map(Control::onCommandLine)
            .collect(Collectors.joining(", "));
    return lacked.isEmpty() ? text : text + " (On avoj's command line: " + lacked + ".)";
  }

  /** Some messages in the viewer's words, a paragraph each. */
  static String paragraphs(List<Message> messages) {
    return messages.stream().map(ViewerWording::text).collect(Collectors.joining("\n\n"));
  }

  /** How the stacks were conditioned, as a caption. */
  static String caption(Conditioning conditioning) {
    List<String> steps = new ArrayList<>();
    if (conditioning.align()) {
      steps.add("aligned");
    }
    if (conditioning.balance()) {
      steps.add("balanced");
    }
    if (conditioning.deconvolve()) {
      steps.add("deconvolved");
    }
    return "Stacks " + (steps.isEmpty() ? "not conditioned" : String.join(", ", steps));
  }

  /** Why some work failed. The work is named as in "Tying". */
  static String failure(String work, Throwable e) {
    if (e instanceof BadInputException) {
      return text(RefusalException.reasonOf(e));
    }
    if (e instanceof UncheckedIOException io) {
      return e.getMessage() + ": " + OutputFolder.reason(requireNonNull(io.getCause())) + ".";
    }
    return e instanceof OutOfMemoryError
        ? work + " ran out of memory. Start avoj with more, as in AVOJ_JAVA_OPTS=-Xmx8g."
        : work + " failed: " + e;
  }

  @Override
  public String of(Mention mention) {
    Entry entry = ENTRIES.get(mention.control());
    if (entry == null) {
      return COMMAND_LINE.of(mention);
    }
    if (mention.value().isEmpty() || entry.set().isEmpty()) {
      return mention.isInstruction() ? entry.use() : entry.name();
    }
    return (mention.isInstruction() ? entry.set() : entry.name() + " set to ") + mention.value();
  }

  private static Map.Entry<Control, Entry> box(Control control, String name, String place) {
    return action(control, name, "tick " + name + place);
  }

  private static Map.Entry<Control, Entry> field(Control control, String name, String place) {
    return Map.entry(
        control, new Entry(name, "set " + name + place, "set " + name + place + " to "));
  }

  private static Map.Entry<Control, Entry> action(Control control, String name, String use) {
    return Map.entry(control, new Entry(name, use, ""));
  }
}
