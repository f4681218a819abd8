package dev.recourse.facts;

import dev.recourse.internal.ledger.RunState;
import dev.recourse.internal.manifest.Manifest;
import dev.recourse.internal.text.Words;
import java.util.Collection;

/** Refuses a name that the rulebook does not declare, which would otherwise just match nothing. */
final class Known {
  private Known() {}

  static String require(String what, String name, Collection<String> known) {
    if (!known.contains(name)) {
      throw new IllegalArgumentException(Words.unknown(what, name, known));
    }
    return name;
  }

  static String entryKind(RunState run, String kind) {
    Manifest manifest = run.book().manifest();
    return manifest.called().containsKey(kind) || manifest.resources().containsKey(kind)
        ? kind
        : require("kind", kind, manifest.entryKinds());
  }

  static String service(RunState run, String service) {
    return require("service", service, run.book().manifest().services().keySet());
  }
}
