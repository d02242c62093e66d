package org.avoj.batch.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * What a run produced.
 *
 * @param undefined the share of undefined samples in each file that has samples
 */
public record RunResult(List<Path> files, Map<String, Double> undefined, List<String> warnings) {}
