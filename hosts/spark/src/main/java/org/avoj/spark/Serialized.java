package org.avoj.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;

/**
 * Turns what the driver and the tasks send each other into byte arrays, which any of Spark's
 * serialisers can carry. Kryo cannot build records, and may be set to refuse unregistered classes.
 */
final class Serialized {
  private Serialized() {}

  static byte[] bytesOf(Serializable value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    } catch (IOException e) {
      throw new IllegalStateException("Cannot send a task or its outcome: " + e, e);
    }
    return bytes.toByteArray();
  }

  static <T> T read(byte[] bytes, Class<T> type) {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      return type.cast(in.readObject());
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException(
          "Cannot read a task or its outcome: " + e + ". Give all machines the same jar.", e);
    }
  }
}
