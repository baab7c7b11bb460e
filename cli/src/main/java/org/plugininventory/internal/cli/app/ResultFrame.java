package org.plugininventory.internal.cli.app;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What every page of a check has around its answer.
 *
 * @param howToAllow what to do, if the system refused some folder
 */
record ResultFrame(
    String id,
    Job job,
    Occasion occasion,
    List<Download> saves,
    @Nullable String howToAllow,
    @Nullable ChangeList change) {}
