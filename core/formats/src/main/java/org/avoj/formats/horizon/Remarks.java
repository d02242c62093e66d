package org.avoj.formats.horizon;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.avoj.formats.text.Header;
import org.avoj.formats.text.TextFile;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.horizon.Horizon;
import org.avoj.survey.horizon.ZMeaning;
import org.avoj.survey.setting.JobKey;

/** Every line of a file that states a unit or a direction, wherever it stands. */
final class Remarks {
  private static final Pattern ABOUT_Z = Pattern.compile("(?i)^\\W*(z|vertical|domain)(?![a-z])");
  private static final Pattern TOPIC = Pattern.compile("(?i)[:=(\\[]| in |positive|negative");
  private static final Pattern DATA = Pattern.compile("(?i)\\s*([-+\"]?\\d|.*\\bin-?line\\W*\\d)");

  private record Remark(TextFile.Line line, ZMeaning z, OptionalDouble metresPerMapUnit) {}

  private final List<Remark> remarks;

  Remarks(TextFile file) {
    Stream<TextFile.Line> above =
        file.numbered()
            .filter(line -> !isComment(line.text()))
            .limit(file.head().size())
            .takeWhile(line -> !DATA.matcher(line.text()).lookingAt());
    remarks =
        Stream.concat(above, file.numbered().filter(line -> isComment(line.text())))
            .filter(line -> TOPIC.matcher(line.text()).find())
            .map(
                line -> {
                  HorizonMetadata said =
                      new HorizonMetadata(file.path(), Header.of(List.of(line.text())));
                  return new Remark(line, said.meaning(), said.metresPerNamedMapUnit());
                })
            .toList();
  }

  static boolean isComment(String line) {
    String text = line.stripLeading();
    return text.startsWith("#") || text.startsWith("!");
  }

  /**
   * Fills what a horizon leaves unstated, and warns of each line that contradicts it.
   *
   * @param given what the user says, which settles a contradiction
   */
  Horizon reconcile(Horizon horizon, ZMeaning given, Findings findings) {
    ZMeaning used = horizon.meaning();
    for (Remark remark : remarks) {
      ZMeaning said = remark.z();
      // Depths beside times may be another column, or a datum.
      boolean otherDomain = differ(isDepth(used), isDepth(said));
      if (otherDomain && !ABOUT_Z.matcher(remark.line().text()).find()) {
        continue;
      }
      if ((given.unit().isEmpty() && (otherDomain || differ(used.unit(), said.unit())))
          || (given.positive().isEmpty() && differ(used.positive(), said.positive()))) {
        findings.add(
            HorizonFileCode.HORIZON_FILE_STATEMENTS_DISAGREE
                .warning(
                    "Line %d says that Z is %s, but elsewhere it is %s, which is used.",
                    remark.line().number(), said, used)
                .advising(
                    "Correct the file, or settle it with %s or %s.",
                    JobKey.HORIZON_UNIT, JobKey.HORIZON_POSITIVE));
      } else if (said.unit().isPresent() || said.positive().isPresent()) {
        used = used.or(new ZMeaning(used.domain().or(said::domain), said.unit(), said.positive()));
      }
    }
    horizon.metresPerMapUnit().ifPresent(metres -> compareMapUnit(metres, findings));
    return horizon.withMeaning(used);
  }

  private void compareMapUnit(double metres, Findings findings) {
    remarks.stream()
        .filter(remark -> Math.abs(remark.metresPerMapUnit().orElse(metres) / metres - 1) > 1e-3)
        .forEach(
            remark ->
                findings.add(
                    HorizonFileCode.HORIZON_FILE_STATEMENTS_DISAGREE
                        .warning(
                            "Line %d gives X and Y another unit than the file does elsewhere, and"
                                + " is not used.",
                            remark.line().number())
                        .advising("Correct the file.")));
  }

  private static Optional<Boolean> isDepth(ZMeaning meaning) {
    return meaning.domain().map(domain -> domain == ZMeaning.Domain.DEPTH);
  }

  private static <T> boolean differ(Optional<T> a, Optional<T> b) {
    return a.isPresent() && b.isPresent() && !a.equals(b);
  }
}
