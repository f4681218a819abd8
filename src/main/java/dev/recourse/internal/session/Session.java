package dev.recourse.internal.session;

import dev.recourse.facts.Fact;
import dev.recourse.facts.Facts;
import dev.recourse.internal.ledger.RunState;
import dev.recourse.internal.manifest.RuleInfo;
import dev.recourse.internal.rulebook.JobRules;
import java.util.function.BiConsumer;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.rule.AgendaFilter;
import org.kie.api.runtime.rule.FactHandle;
import org.kie.api.runtime.rule.Match;

/** A Drools session that is empty between steps, and so can serve run after run. */
final class Session implements AgendaFilter {
  private final JobRules rules;
  private final KieSession drools;
  private BiConsumer<RuleInfo, Fact> beforeFiring = (rule, fact) -> {};

  Session(JobRules rules) {
    this.rules = rules;
    this.drools = rules.base().newKieSession();
  }

  void begin(RunState run, BiConsumer<RuleInfo, Fact> listener) {
    beforeFiring = listener;
    drools.getGlobals().set("book", Facts.book(run));
    drools.getGlobals().set("parameter", Facts.parameter(run));
  }

  /** Lets go of the run, so that an idle session holds nobody's scenario. */
  void end() {
    // Drools only queues a deletion, and holds the fact until it next fires.
    drools.fireAllRules();
    beforeFiring = (rule, fact) -> {};
    drools.getGlobals().set("book", null);
    drools.getGlobals().set("parameter", null);
  }

  /** Fires every rule that matches the fact. */
  void fire(Fact fact) {
    FactHandle handle = drools.insert(fact);
    drools.fireAllRules(this);
    drools.delete(handle);
  }

  @Override
  public boolean accept(Match match) {
    beforeFiring.accept(
        rules.info(match.getRule()), (Fact) match.getFactHandles().get(0).getObject());
    return true;
  }

  void dispose() {
    drools.dispose();
  }
}
