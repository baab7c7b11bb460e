package org.plugininventory.internal.report.view;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/** A label, and how many sessions or plugins have it. */
public record LabelCount(Label label, long count) {
  /** How often each of the values is among those that are counted. */
  static <T> List<LabelCount> of(List<T> values, Function<T, Label> label, List<T> counted) {
    return values.stream()
        .map(value -> new LabelCount(label.apply(value), Collections.frequency(counted, value)))
        .toList();
  }
}
