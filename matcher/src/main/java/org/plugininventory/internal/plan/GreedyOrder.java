package org.plugininventory.internal.plan;

import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Orders steps greedily: each is the one that is worth most once those before it are done. */
final class GreedyOrder {
  /** One song's worth. It divides evenly among up to 16 steps, so ties are exact. */
  static final long WHOLE_SONG = 720_720;

  /** A song that waits for more steps counts as waiting for this many, which keeps cost linear. */
  private static final int MOST_COUNTED = 16;

  /** Something that songs wait for. */
  static class Step {
    /** How many songs wait for this step alone. */
    int gain;

    /** The sum of the songs' shares: a song that waits for three steps gives each a third. */
    long progress;

    /** Breaks ties until the step is placed, and is then its place in the order. */
    int place;
  }

  private GreedyOrder() {}

  /** The steps in order. {@code songs} has, for each song, the steps that it waits for. */
  static <T extends Step> List<T> of(
      Collection<T> steps, List<Set<T>> songs, Comparator<T> bestFirst) {
    Map<T, List<Set<T>>> waitingFor = new HashMap<>();
    for (Set<T> song : songs) {
      Set<T> left = new LinkedHashSet<>(song);
      for (T step : left) {
        waitingFor.computeIfAbsent(step, absent -> new ArrayList<>()).add(left);
        credit(step, left.size(), 0);
      }
    }
    // A step is taken out of the queue while its worth changes.
    TreeSet<T> queue = new TreeSet<>(bestFirst);
    queue.addAll(steps);
    List<T> order = new ArrayList<>();
    for (T next = queue.pollFirst(); next != null; next = queue.pollFirst()) {
      next.place = order.size();
      order.add(next);
      for (Set<T> left : waitingFor.getOrDefault(next, List.of())) {
        left.remove(next);
        for (T step : left.size() < MOST_COUNTED ? left : Set.<T>of()) {
          queue.remove(step);
          credit(step, left.size(), left.size() + 1);
          queue.add(step);
        }
      }
    }
    return order;
  }

  /** Of steps that are placed, the one with which a song stops waiting. */
  static <T extends Step> T last(Collection<T> steps) {
    return Collections.max(steps, comparingInt(step -> step.place));
  }

  /** Replaces a song's share in a step, given how many steps it waits for now and did before. */
  private static void credit(Step step, int now, int before) {
    step.gain += now == 1 ? 1 : 0;
    step.progress += share(now) - share(before);
  }

  private static long share(int steps) {
    return steps == 0 ? 0 : WHOLE_SONG / Math.min(steps, MOST_COUNTED);
  }
}
