package dev.recourse.internal.rulebook;

import dev.recourse.fault.Fault;
import dev.recourse.internal.input.Draft;
import java.util.stream.Stream;

/** Readies a scenario for one rulebook. */
public final class Drafts {
  private Drafts() {}

  /** The scenario with the rulebook's warnings beside its own, so that every job reports them. */
  public static Draft under(Compiled rulebook, Draft draft) {
    return new Draft(
        draft.head(),
        draft.tables(),
        draft.tablePlaces(),
        draft.sha256(),
        draft.access(),
        draft.files(),
        draft.faults(),
        Stream.concat(draft.warnings().stream(), rulebook.warnings().stream().map(Fault::toString))
            .toList());
  }
}
