package mosekj.cli.process;

import java.util.Map;
import mosekj.cli.console.Screen;

/** What a run takes from its process. */
public record ProcessContext(
    Map<String, String> environment, Screen screen, Interrupts interrupts) {}
