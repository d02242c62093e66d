package org.avoj.plugin;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.avoj.api.Attribute;
import org.avoj.api.Catalog;
import org.junit.jupiter.api.Test;

class AttributeTableTest {
  @Test
  void theTableInTheManualMatchesTheDescriptors() throws IOException {
    Path page = Path.of(System.getProperty("avoj.root"), "docs/attributes.md");
    String table =
        Catalog.load().attributes().stream()
            .map(Attribute::descriptor)
            .map(
                d ->
                    String.join(
                        " | ",
                        "| `" + d.id() + "`",
                        d.displayName(),
                        d.outputs().stream()
                            .map(o -> o.isOnByDefault() ? o.name() : "(" + o.name() + ")")
                            .collect(joining(", ")),
                        d.parameters().stream()
                            .map(
                                p ->
                                    p.name()
                                        + p.defaultValue().map(value -> "=" + value).orElse(""))
                            .collect(joining(", ")),
                        d.needsReflectivity() ? "yes |\n" : "no |\n"))
            .collect(joining());
    Pattern rows =
        Pattern.compile(
            "(?<=\\| Needs a scale \\|\\n\\|---\\|---\\|---\\|---\\|---\\|\\n)(\\|.*\\n)*");
    if (Boolean.getBoolean("regenerate")) {
      Files.writeString(
          page, rows.matcher(Files.readString(page)).replaceFirst(Matcher.quoteReplacement(table)));
    }
    assertThat(
            rows.matcher(Files.readString(page).replace("\r", ""))
                .results()
                .map(found -> found.group()))
        .as("Run 'mvn test -Dregenerate' to update the table")
        .containsExactly(table);
  }
}
