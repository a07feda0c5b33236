package mosekj.solve.context;

import java.util.List;
import mosekj.task.Effort;

/** What the solves of a run came to, and the remarks that end its message. */
public record Tally(int solves, Effort effort, List<String> notes) {}
