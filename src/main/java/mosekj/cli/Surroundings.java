package mosekj.cli;

import java.util.Map;

/** What a run takes from its process. */
record Surroundings(Map<String, String> environment, Screen screen, Interrupts interrupts) {}
