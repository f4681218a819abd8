package dev.recourse.cli;

import dev.recourse.Recourse;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;

/** The {@code recourse} command. */
@Command(
    name = "recourse",
    description =
        "When a member of a clearing house defaults: who pays how much, under which clause.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    usageHelpWidth = 100,
    versionProvider = Main.Version.class,
    synopsisSubcommandLabel = "COMMAND")
public final class Main {
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;
  static final int FAULTY_RULEBOOK = 3;
  private static final int BUG = 70;

  private Main() {}

  /** Runs one command, and exits with its status. */
  public static void main(String[] args) {
    System.exit(run(Terminal.ofProcess(), args));
  }

  static int run(Terminal terminal, String... args) {
    return run(terminal, commands(), args);
  }

  static int run(Terminal terminal, Map<String, Supplier<BaseCommand>> commands, String... args) {
    CommandLine line = new CommandLine(new Main());
    // Reading a command's annotations takes time, so only the one that is asked for is read.
    boolean one = args.length > 0 && commands.containsKey(args[0]) && !args[0].equals("completion");
    for (Supplier<BaseCommand> command : one ? List.of(commands.get(args[0])) : commands.values()) {
      BaseCommand job = command.get();
      job.terminal = terminal;
      line.addSubcommand(job);
    }
    line.getCommandSpec().usageMessage().footer(footer(line));
    line.setOut(terminal.writer(false))
        .setErr(terminal.writer(true))
        .setColorScheme(Help.defaultColorScheme(terminal.colour() ? Help.Ansi.ON : Help.Ansi.OFF))
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setParameterExceptionHandler((failure, unused) -> usage(failure, terminal))
        .setExecutionExceptionHandler((failure, command, parsed) -> bug(failure, terminal));
    try {
      return line.execute(args);
    } catch (OutOfMemoryError full) {
      return outOfMemory(terminal);
    }
  }

  private static int outOfMemory(Terminal terminal) {
    terminal.say(
        "recourse: out of memory. Give Java more, for example with RECOURSE_OPTS=-Xmx4g, or use"
            + " smaller tables.");
    return BAD_INPUT;
  }

  static Map<String, Supplier<BaseCommand>> commands() {
    Map<String, Supplier<BaseCommand>> commands = new LinkedHashMap<>();
    commands.put("run", RunCommand::new);
    commands.put("why", WhyCommand::new);
    commands.put("verify", VerifyCommand::new);
    commands.put("reconcile", ReconcileCommand::new);
    commands.put("size", SizeCommand::new);
    commands.put("stress", StressCommand::new);
    commands.put("threshold", ThresholdCommand::new);
    commands.put("import", ImportCommand::new);
    commands.put("exposure", ExposureCommand::new);
    commands.put("margin", MarginCommand::new);
    commands.put("read", ReadCommand::new);
    commands.put("rulebooks", RulebooksCommand::new);
    commands.put("workbench", WorkbenchCommand::new);
    commands.put("new", NewCommand::new);
    commands.put("check", CheckCommand::new);
    commands.put("test", TestCommand::new);
    commands.put("diff", DiffCommand::new);
    commands.put("drl", DrlCommand::new);
    commands.put("schema", SchemaCommand::new);
    commands.put("completion", CompletionCommand::new);
    return commands;
  }

  private static String[] footer(CommandLine line) {
    List<String> footer = new ArrayList<>(List.of("", "Examples:"));
    for (CommandLine command : line.getSubcommands().values()) {
      footer.add(command.getCommandSpec().usageMessage().footer()[1]);
    }
    footer.add("");
    footer.add(
        "Exit status: 0 done; 1 a test failed, a record did not verify, or diff or reconcile found"
            + " a");
    footer.add("difference; 2 bad input or usage; 3 a faulty rulebook.");
    return footer.toArray(String[]::new);
  }

  private static int usage(CommandLine.ParameterException failure, Terminal terminal) {
    String command = failure.getCommandLine().getCommandSpec().qualifiedName();
    String message =
        String.valueOf(failure.getMessage())
            .replaceAll(
                "Value for option option '(.*?)' \\((.*?)\\) should .* but was",
                "write $1 $2, with an equals sign and no spaces, not");
    terminal.say(command + ": " + message);
    if (failure instanceof CommandLine.UnmatchedArgumentException unmatched
        && !unmatched.getSuggestions().isEmpty()) {
      terminal.say("Did you mean " + unmatched.getSuggestions().get(0) + "?");
    }
    terminal.say("See \"" + command + " --help\".");
    return BAD_INPUT;
  }

  private static int bug(Exception failure, Terminal terminal) {
    // Templates, reflection and a job's threads each wrap the error in an exception of their own.
    if (Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause)
        .anyMatch(OutOfMemoryError.class::isInstance)) {
      return outOfMemory(terminal);
    }
    terminal.say(
        "recourse: this is a fault in Recourse, not in your input, and nothing was written: "
            + failure);
    if (System.getenv("RECOURSE_DEBUG") == null) {
      terminal.say("Run it again with RECOURSE_DEBUG=1 for the details to report.");
    } else {
      failure.printStackTrace(terminal.writer(true));
    }
    return BUG;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"recourse " + Recourse.version()};
    }
  }
}
