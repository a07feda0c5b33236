package mosekj.cli.corpus;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import mosekj.cli.console.RunException;
import mosekj.cli.corpus.run.FileNames;

/**
 * Names each model by its path from the deepest folder that holds all the user's paths.
 *
 * <p>A baseline does not say which folder that was, so that it can be moved, and the models too.
 * Its folder is taken to be the one from which most of its keys lead to files. So a run on a part
 * of the corpus, or on more, still finds each model's entry.
 */
final class ModelKeys {
  /** Each folder that is tried costs a look at the disk for every key. */
  private static final int MOST_TRIED = 20;

  private final ModelSearch search;
  private final List<List<String>> searched;
  private final List<String> baselineFolder;
  private final List<String> root;

  ModelKeys(ModelSearch search, Set<String> savedKeys) {
    this.search = search;
    searched = search.folders().stream().map(FileNames::parts).toList();
    List<List<String>> folders = new ArrayList<>(searched);
    search.files().forEach(file -> folders.add(FileNames.parts(file.resolveSibling(""))));
    List<String> common = folders.stream().reduce(ModelKeys::common).orElseThrow();
    baselineFolder = folderOf(savedKeys, common);
    root = common(common, baselineFolder);
  }

  SortedMap<String, Path> models() {
    SortedMap<String, Path> models = new TreeMap<>();
    for (Path model : search.models()) {
      String key = keyOf(FileNames.parts(model));
      if (models.put(key, model) != null) {
        throw new RunException("two models would both be called " + key + "; rename one.");
      }
    }
    return models;
  }

  /** The key in this run of a model that the baseline has. */
  String current(String savedKey) {
    return keyOf(joined(baselineFolder, savedKey));
  }

  /** Whether this run would have found that model. */
  boolean covers(String savedKey) {
    List<String> model = joined(baselineFolder, savedKey);
    return searched.stream().anyMatch(folder -> common(folder, model).equals(folder));
  }

  private String keyOf(List<String> model) {
    return String.join("/", model.subList(root.size(), model.size()));
  }

  private List<String> folderOf(Set<String> savedKeys, List<String> usual) {
    Map<List<String>, Integer> matches = new LinkedHashMap<>();
    for (Path model : search.models()) {
      List<String> parts = FileNames.parts(model);
      for (int depth = 1; depth < parts.size(); depth++) {
        if (savedKeys.contains(String.join("/", parts.subList(depth, parts.size())))) {
          matches.merge(parts.subList(0, depth), 1, Integer::sum);
        }
      }
    }
    List<List<String>> likeliest = new ArrayList<>();
    matches.entrySet().stream()
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .limit(MOST_TRIED)
        .forEach(match -> likeliest.add(match.getKey()));
    // A run on new models alone matches nothing.
    for (int depth = usual.size() - 1; depth > 0; depth--) {
      likeliest.add(usual.subList(0, depth));
    }
    List<String> best = usual;
    long most = filesUnder(usual, savedKeys);
    for (List<String> folder : likeliest) {
      long files = filesUnder(folder, savedKeys);
      if (files > most) {
        best = folder;
        most = files;
      }
    }
    return best;
  }

  private static long filesUnder(List<String> folder, Set<String> keys) {
    return folder.isEmpty() ? 0 : keys.stream().filter(key -> exists(joined(folder, key))).count();
  }

  private static boolean exists(List<String> parts) {
    try {
      return Files.exists(Path.of("", parts.toArray(String[]::new)));
    } catch (InvalidPathException e) {
      return false;
    }
  }

  private static List<String> joined(List<String> folder, String key) {
    List<String> parts = new ArrayList<>(folder);
    parts.addAll(List.of(key.split("/", -1)));
    return parts;
  }

  private static List<String> common(List<String> one, List<String> other) {
    int depth = 0;
    while (depth < Math.min(one.size(), other.size()) && one.get(depth).equals(other.get(depth))) {
      depth++;
    }
    return one.subList(0, depth);
  }
}
