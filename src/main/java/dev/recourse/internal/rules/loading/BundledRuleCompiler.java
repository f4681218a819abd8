package dev.recourse.internal.rules.loading;

import dev.recourse.fault.Place;
import dev.recourse.internal.common.files.FileAccess;
import dev.recourse.internal.rules.drools.CompiledUnitCache;
import java.nio.file.Path;

/** Run by the full build, to put every bundled rulebook in the jar already compiled. */
public final class BundledRuleCompiler {
  private BundledRuleCompiler() {}

  /** The one argument is the folder to fill, which is laid out as a cache is. */
  public static void main(String[] args) {
    RulebookRepository bundle = new RulebookRepository(null);
    CompiledUnitCache folder = new CompiledUnitCache(Path.of(args[0]));
    for (String id : bundle.ids()) {
      new CompiledRulebook(bundle.layers(id, FileAccess.NONE, Place.of(id)), folder);
    }
  }
}
