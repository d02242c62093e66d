package org.avoj.formats.horizon;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.avoj.survey.horizon.Picks;
import org.avoj.survey.horizon.ZMeaning;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.RefusalException;
import org.avoj.survey.unit.Unit;

/**
 * What the user says of a file of horizons, which overrides what the file says.
 *
 * @param columns what each column of a table holds, from the first; or nothing
 * @param address what places the picks that have both line numbers and coordinates
 */
public record HorizonOptions(
    Optional<Unit> unit,
    Optional<ZMeaning.Positive> positive,
    List<Role> columns,
    Optional<Picks.Address> address) {
  public static final HorizonOptions NONE =
      new HorizonOptions(Optional.empty(), Optional.empty(), List.of(), Optional.empty());

  /** What a column holds. */
  public enum Role {
    INLINE,
    CROSSLINE,
    CDP,
    X,
    Y,
    Z,
    NAME,
    SKIP;

    /** Reads a list such as "x,y,skip,z". */
    public static List<Role> parse(String text) {
      List<Role> roles = Stream.of(text.split(",", -1)).map(Role::named).toList();
      boolean repeats =
          roles.stream().anyMatch(role -> role != SKIP && Collections.frequency(roles, role) > 1);
      if (repeats || !suffice(roles)) {
        throw new RefusalException(
            "%s needs z with inline and crossline, x and y, or cdp, each once, as in x,y,skip,z. It"
                + " is '%s'.",
            JobKey.HORIZON_COLUMNS, text);
      }
      return roles;
    }

    static boolean suffice(Collection<Role> roles) {
      return roles.contains(Z)
          && (roles.containsAll(List.of(INLINE, CROSSLINE))
              || roles.containsAll(List.of(X, Y))
              || roles.contains(CDP));
    }

    private static Role named(String word) {
      return Stream.of(values())
          .filter(role -> role.toString().equalsIgnoreCase(word.strip()))
          .findFirst()
          .orElseThrow(
              () ->
                  new RefusalException(
                      "%s has '%s', which is none of %s.",
                      JobKey.HORIZON_COLUMNS, word, List.of(values())));
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  ZMeaning meaning() {
    return unit.map(ZMeaning::of)
        .orElse(ZMeaning.UNSTATED)
        .or(positive.map(ZMeaning::of).orElse(ZMeaning.UNSTATED));
  }
}
