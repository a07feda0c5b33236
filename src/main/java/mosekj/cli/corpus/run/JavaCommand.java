package mosekj.cli.corpus.run;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The command that starts this program again, with this JVM's flags. The launcher would not do: in
 * a checkout it may rebuild in mid-run, and cmd.exe would reinterpret the models' names.
 */
public final class JavaCommand {
  /** The JVM's flags already include what these held. */
  static final List<String> FLAG_VARIABLES =
      List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

  private final List<String> flags = new ArrayList<>();
  private final List<String> program;

  public JavaCommand(Class<?> main) {
    flags.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    flags.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    flags.add(ParentWatch.flag());
    program =
        main.getModule().isNamed()
            ? List.of("-m", main.getModule().getName() + "/" + main.getName())
            : List.of("-cp", System.getProperty("java.class.path"), main.getName());
  }

  /** Windows' launchers would take a child's crash report, at the usual place, for the parent's. */
  List<String> with(Path crashReport, List<String> arguments) {
    List<String> command = new ArrayList<>(flags);
    command.add("-XX:ErrorFile=" + crashReport);
    command.addAll(program);
    command.addAll(arguments);
    return command;
  }
}
