package org.avoj.batch.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CodeDigestTest {
  @TempDir Path folder;

  /** A jar of many classes, of which one in the middle holds a byte. */
  private String jar(int content, long date) throws IOException {
    Path jar = folder.resolve("code.jar");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
      for (int k = 0; k < 100; k++) {
        ZipEntry entry = new ZipEntry(k + ".class");
        entry.setTime(date);
        out.putNextEntry(entry);
        out.write(k == 50 ? content : 0);
      }
    }
    return CodeDigest.of(jar);
  }

  @Test
  void aJarChangesWithAnyClassButNotWithItsDates() throws IOException {
    assertThat(jar(1, 0)).isEqualTo(jar(1, 1L << 40)).isNotEqualTo(jar(2, 0));
  }

  @Test
  void aFolderChangesWithAnyClassButNotWithOtherFiles() throws IOException {
    Path filter = Files.createDirectory(folder.resolve("condition")).resolve("Filter.class");
    Files.writeString(filter, "one");
    String before = CodeDigest.of(folder);
    Files.writeString(folder.resolve("near.sgy"), "data");
    assertThat(CodeDigest.of(folder)).isEqualTo(before);
    Files.writeString(filter, "two");
    assertThat(CodeDigest.of(folder)).isNotEqualTo(before);
  }

  @Test
  void aFingerprintCoversEveryModuleBeneathTheHost() {
    assertThat(Fingerprint.MODULES)
        .extracting(type -> type.getPackageName().split("\\.", -1)[2])
        .contains(
            "api",
            "physics",
            "signal",
            "survey",
            "volumes",
            "formats",
            "analysis",
            "report",
            "batch");
  }
}
