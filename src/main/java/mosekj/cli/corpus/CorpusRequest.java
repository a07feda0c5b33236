package mosekj.cli.corpus;

import java.nio.file.Path;
import java.util.List;
import mosekj.cli.corpus.run.ModelProcess;

/**
 * What the user asked of --corpus.
 *
 * @param options all assignments in force, for people to read, and so without secrets
 */
public record CorpusRequest(
    List<Path> paths,
    CorpusFiles files,
    ModelProcess process,
    int jobs,
    double tolerance,
    List<String> options) {}
