package mosekj.cli.corpus.baseline;

import java.util.List;
import java.util.SortedMap;

/**
 * The answers of an earlier run.
 *
 * @param options the assignments that were in force, without secrets
 * @param models by their paths, with / between the folders
 */
public record Baseline(List<String> options, SortedMap<String, ModelAnswer> models) {}
