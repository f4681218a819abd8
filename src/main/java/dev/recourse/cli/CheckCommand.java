package dev.recourse.cli;

import dev.recourse.Recourse;
import dev.recourse.fault.Fault;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = "List every fault in a rulebook. Silent if there is none.",
    footer = {"%nExample:", "  recourse check my-rules"})
final class CheckCommand extends Job {
  @Parameters(
      arity = "1..*",
      paramLabel = "DIR|ID",
      description = "A rulebook's folder, or a bundled id.")
  private List<String> rulebooks = new ArrayList<>();

  @Mixin private final Watcher watcher = new Watcher();

  @Override
  int run(Recourse recourse) {
    return watcher.repeat(
        this,
        () -> {
          rulebooks.forEach(rulebook -> watcher.addRulebook(() -> recourse.foldersOf(rulebook)));
          List<Fault> faults =
              rulebooks.stream()
                  .flatMap(rulebook -> recourse.check(rulebook).stream())
                  .distinct()
                  .toList();
          terminal.report(faults);
          return faults.isEmpty() ? 0 : Main.FAULTY_RULEBOOK;
        });
  }
}
