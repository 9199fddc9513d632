package org.plumbline.launcher.runs.model;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plumbline.results.resume.EarlierProblem;

/**
 * What repeated calls say of a model.
 *
 * @param same the earlier problem whose model this is, as far as the calls can tell
 * @param change why it is not that of the problem whose calls were repeated; empty if it is
 * @param repeats whether the model repeats itself; null if the calls leave that open
 * @param unsteady the names whose numbers differed, and yet show no change
 * @param error that of the first call, if none had a result
 */
public record Recognition(
        Optional<EarlierProblem> same,
        String change,
        @Nullable Boolean repeats,
        List<String> unsteady,
        Optional<String> error) {}
