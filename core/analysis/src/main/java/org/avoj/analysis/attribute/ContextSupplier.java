package org.avoj.analysis.attribute;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.avoj.analysis.condition.PreparedSurvey;
import org.avoj.api.Position;
import org.avoj.api.Quantity;
import org.avoj.api.Sampling;
import org.avoj.api.TraceContext;
import org.avoj.survey.field.Field;
import org.jspecify.annotations.Nullable;

/** Keeps the context of the trace that kernels compute next. It serves one thread. */
final class ContextSupplier {
  private final Map<Quantity, Field> fields = new HashMap<>();
  private final TraceContext context;
  private @Nullable Sampling loaded;

  /** Reads only what one of the products follows. */
  ContextSupplier(PreparedSurvey prepared, List<AttributeInstance> instances) {
    instances.stream()
        .flatMap(instance -> instance.settings().varied().stream())
        .forEach(
            quantity ->
                prepared.auxiliary(quantity).ifPresent(field -> fields.put(quantity, field)));
    int samples = prepared.survey().sampling().count();
    context =
        new TraceContext(
            fields.keySet().stream()
                .collect(Collectors.toMap(quantity -> quantity, quantity -> new float[samples])));
  }

  /** The context is reused by the next call. */
  TraceContext at(Position position, Sampling axis) {
    for (Map.Entry<Quantity, Field> field : fields.entrySet()) {
      if (field.getValue().variesLaterally() || !axis.equals(loaded)) {
        field.getValue().read(position, axis, context.auxiliary(field.getKey()));
      }
    }
    loaded = axis;
    return context.moveTo(position, axis.start());
  }

  /** The same, where only a stretch of the axis is needed. */
  TraceContext at(Position position, Sampling axis, int from, int to) {
    for (Map.Entry<Quantity, Field> field : fields.entrySet()) {
      float[] values = context.auxiliary(field.getKey());
      field.getValue().read(position, new Sampling(axis.at(from), axis.step(), to - from), values);
      System.arraycopy(values, 0, values, from, to - from);
    }
    loaded = null;
    return context.moveTo(position, axis.start());
  }
}
