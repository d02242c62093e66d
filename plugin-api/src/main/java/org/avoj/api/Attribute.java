package org.avoj.api;

import java.util.List;

/**
 * A seismic attribute: the service that a plugin provides.
 *
 * <p>An implementation has a public constructor without arguments, and no state. It leaves files,
 * threads and screens to the host.
 */
public interface Attribute {
  /** What hosts build their menus, forms and help from. */
  Descriptor descriptor();

  /**
   * Whether the attribute can run on these stacks, and how it would. Hosts call this at each change
   * of a parameter, so it must be quick. Unsuitable stacks are an answer, not an exception.
   */
  Availability availability(List<AngleStack> stacks, Settings settings);

  /**
   * Prepares a new kernel. Begin with {@code availability(stacks, settings).require()}.
   *
   * @param stacks the host's stacks, in the order in which it will pass their traces
   * @param sampling the usual axis; traces keep its step but may be shorter or longer
   * @param settings the parameter values, and the outputs to compute
   * @throws BadInputException if the attribute is unavailable
   */
  Kernel bind(List<AngleStack> stacks, Sampling sampling, Settings settings);
}
