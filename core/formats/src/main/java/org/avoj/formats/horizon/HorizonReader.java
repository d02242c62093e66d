package org.avoj.formats.horizon;

import static org.avoj.api.internal.Words.format;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.avoj.api.BadInputException;
import org.avoj.formats.text.Table;
import org.avoj.formats.text.TextFile;
import org.avoj.formats.text.TextFormat;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.horizon.Horizon;
import org.avoj.survey.horizon.ZMeaning;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.RefusalException;
import org.avoj.survey.unit.Unit;

/** Reads the horizons of a text file, in the format whose signature it has or else as a table. */
public final class HorizonReader {
  private static final List<TextFormat<List<Horizon>>> FORMATS =
      List.of(
          ZmapGrid.FORMAT,
          IrapGrid.FORMAT,
          Cps3Grid.FORMAT,
          GxfGrid.FORMAT,
          EsriGrid.FORMAT,
          SurferGrid.FORMAT,
          Iesx.FORMAT,
          Charisma.FORMAT);

  private final HorizonOptions options;
  private final Optional<Unit> axis;
  private final Findings findings;

  /**
   * Says in {@code findings} how a file was understood.
   *
   * @param axis the unit of the stacks' vertical axis, which chooses between times and depths
   */
  public HorizonReader(HorizonOptions options, Optional<Unit> axis, Findings findings) {
    this.options = options;
    this.axis = axis;
    this.findings = findings;
  }

  /** The name of a file's format, if that is one of horizons and no table. */
  public static Optional<String> formatOf(TextFile file) {
    return recognise(file).map(TextFormat::name).or(() -> UnreadFormats.of(file));
  }

  /** Whether a table has the headings of a horizon, or none and the values of one. */
  public static boolean isHorizon(Table table) {
    return PickColumns.suit(table);
  }

  /** All horizons of a file, each with at least one value. */
  public List<Horizon> read(Path path) {
    UnreadFormats.refuseBinary(path);
    TextFile file = TextFile.read(path);
    formatOf(file)
        .ifPresent(
            name ->
                findings.add(HorizonFileCode.HORIZON_FILE_FORMAT.note("The format is %s.", name)));
    return read(file);
  }

  /** All horizons of a file that is already in memory. Its format is not noted. */
  public List<Horizon> read(TextFile file) {
    UnreadFormats.refuse(file);
    Remarks remarks = new Remarks(file);
    List<Horizon> horizons =
        recognise(file)
            .map(format -> inFormat(format, file))
            .orElseGet(() -> new PickTable(file, findings).read(options.columns(), wantedUnit()))
            .stream()
            .filter(horizon -> horizon.shape().z().findAny().isPresent())
            .map(horizon -> settled(remarks.reconcile(horizon, options.meaning(), findings), file))
            .toList();
    if (horizons.isEmpty()) {
      throw new BadInputException(file.path() + " has no defined pick. Export the horizon again.");
    }
    return horizons;
  }

  /** Any number of comments may stand above a signature. */
  private static Optional<TextFormat<List<Horizon>>> recognise(TextFile file) {
    return TextFormat.recognise(file, FORMATS)
        .or(
            () ->
                TextFormat.recognise(
                    file.rewritten(
                        file.numbered()
                            .filter(
                                line -> !line.text().isBlank() && !Remarks.isComment(line.text()))
                            .limit(file.head().size())),
                    FORMATS));
  }

  private Unit wantedUnit() {
    return options.unit().or(() -> axis).orElse(Unit.MILLISECONDS);
  }

  private List<Horizon> inFormat(TextFormat<List<Horizon>> format, TextFile file) {
    if (!options.columns().isEmpty()) {
      throw new RefusalException(
          "%s is in the format %s, which has no columns to choose. Leave out %s.",
          file.path(), format.name(), JobKey.HORIZON_COLUMNS);
    }

    return format.read(file, findings);
  }

  /** The user's word overrides the file's. */
  private Horizon settled(Horizon horizon, TextFile file) {
    if (!horizon.meaning().equals(ZMeaning.UNSTATED)) {
      findings.add(
          HorizonFileCode.HORIZON_FILE_Z_STATED.note("Z is stated to be %s.", horizon.meaning()));
    }
    ZMeaning meaning = options.meaning().or(horizon.meaning());
    if (meaning.domain().isEmpty()) {
      axis.ifPresent(unit -> warnOfHints(horizon, file, unit));
    }
    if (meaning.unit().isEmpty()) {
      axis.filter(
              unit -> meaning.domain().map(domain -> domain == ZMeaning.Domain.DEPTH).orElse(true))
          .ifPresent(unit -> warnOfBareLength(file, unit));
    }
    return horizon.withMeaning(meaning);
  }

  private void warnOfHints(Horizon horizon, TextFile file, Unit unit) {
    HorizonMetadata.hint(file, horizon.name())
        .filter(domain -> !domain.suits(unit))
        .ifPresent(
            domain ->
                findings.add(
                    HorizonFileCode.HORIZON_FILE_DOMAIN_DOUBTED
                        .warning(
                            "Its name or comments speak of %s, yet Z is taken as %s like the"
                                + " stacks.",
                            domain, unit)
                        .advising(
                            "Export it in their domain, or confirm with %s.",
                            JobKey.HORIZON_UNIT.is(unit))));
  }

  private void warnOfBareLength(TextFile file, Unit unit) {
    HorizonMetadata.in(file)
        .bareLength()
        .filter(stated -> stated != unit)
        .ifPresent(
            stated ->
                findings.add(
                    HorizonFileCode.HORIZON_FILE_UNIT_DOUBTED
                        .warning(
                            "It gives its units as %s, which is taken to mean X and Y only. Z is"
                                + " taken as %s like the stacks.",
                            stated, unit)
                        .advising("%s.", JobKey.HORIZON_UNIT.use())));
  }
}
