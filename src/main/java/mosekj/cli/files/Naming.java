package mosekj.cli.files;

import java.nio.file.Path;
import java.util.AbstractList;
import java.util.List;
import java.util.function.IntFunction;
import mosekj.ampl.NameFiles;
import mosekj.cli.options.CliOptions;
import mosekj.engine.Monitor;
import mosekj.model.Model;
import mosekj.model.Names;
import mosekj.option.Options;

/** Gives the model the names that cvt:names asks for. */
public final class Naming {
  private Naming() {}

  public static Model apply(Model model, Stub stub, Options options, Monitor monitor) {
    int mode = options.get(CliOptions.NAMES);
    Names read =
        mode == 1 || mode == 2
            ? NameFiles.read(Path.of(stub.base()), model, monitor::warn)
            : Names.NONE;
    return model.withNames(mode >= 2 ? completed(read, model) : read);
  }

  private static Names completed(Names names, Model model) {
    return new Names(
        view(model.columns().count(), names::variable),
        view(model.rows().count(), names::row),
        view(model.logicals().length, names::logical),
        view(model.objectives().size(), names::objective));
  }

  /** Generic names are made on demand, since there may be millions. */
  private static List<String> view(int size, IntFunction<String> name) {
    return new AbstractList<>() {
      @Override
      public String get(int index) {
        return name.apply(index);
      }

      @Override
      public int size() {
        return size;
      }
    };
  }
}
