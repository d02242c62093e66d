package org.avoj.volumes.segy;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import org.avoj.survey.unit.Unit;

/**
 * The headers from which a file's conventions are judged.
 *
 * @param file the text and binary headers; zeros for Seismic Unix
 * @param traces those of some live traces from all over the file; never empty
 */
record Headers(Layout layout, ByteBuffer file, List<ByteBuffer> traces) {
  ByteBuffer first() {
    return traces.get(0);
  }

  boolean isRevision2() {
    return BinaryHeader.isRevision2(file);
  }

  boolean hasExtension() {
    return isRevision2() && ExtensionField.isIn(first());
  }

  /** The different values of a field. */
  int[] values(TraceField field) {
    return traces.stream().mapToInt(header -> field.get(header, 0)).distinct().toArray();
  }

  Optional<TextHeader> text() {
    byte[] text = new byte[BinaryHeader.TEXT_BYTES];
    file.get(0, text);
    return layout.seismicUnix() ? Optional.empty() : Optional.of(TextHeader.decode(text));
  }

  /** The unit of offsets and coordinates, if it is stated. */
  Optional<Unit> lengthUnit() {
    return switch (file.getShort(BinaryHeader.MEASUREMENT_SYSTEM)) {
      case 1 -> Optional.of(Unit.METRES);
      case 2 -> Optional.of(Unit.FEET);
      default -> Optional.empty();
    };
  }
}
