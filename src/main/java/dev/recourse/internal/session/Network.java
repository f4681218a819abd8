package dev.recourse.internal.session;

import dev.recourse.facts.Fact;
import dev.recourse.internal.ledger.Subject;
import java.util.EnumMap;
import java.util.Map;
import org.drools.core.WorkingMemoryEntryPoint;
import org.drools.core.common.ActivationsManager;
import org.drools.core.common.InternalFactHandle;
import org.drools.core.common.PhreakPropagationContext;
import org.drools.core.common.PropagationContext;
import org.drools.core.common.ReteEvaluator;
import org.drools.core.phreak.RuleAgendaItem;
import org.drools.core.reteoo.ObjectTypeConf;
import org.drools.core.reteoo.ObjectTypeNode;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.rule.AgendaFilter;

/**
 * Does what {@code insert}, {@code fireAllRules} and {@code delete} do for a lone fact, through
 * Drools' internal API. No rule joins two facts or has an attribute, so the session's store, locks
 * and queue have no use, and a run would spend two fifths of its time in them.
 */
final class Network {
  private static final int NO_LIMIT = -1;

  private final ReteEvaluator rete;
  private final WorkingMemoryEntryPoint entry;
  private final Map<Subject.Type, ObjectTypeConf> types = new EnumMap<>(Subject.Type.class);

  Network(KieSession session) {
    this.rete = (ReteEvaluator) session;
    this.entry = rete.getDefaultEntryPoint();
  }

  void offer(Subject.Type kind, Fact fact, AgendaFilter filter) {
    ObjectTypeConf type =
        types.computeIfAbsent(
            kind,
            unused ->
                entry
                    .getObjectTypeConfigurationRegistry()
                    .getOrCreateObjectTypeConf(entry.getEntryPoint(), fact));
    InternalFactHandle handle = rete.createFactHandle(fact, type, entry);
    PropagationContext context =
        new PhreakPropagationContext(
            rete.getNextPropagationIdCounter(),
            PropagationContext.Type.INSERTION,
            null,
            null,
            handle);
    for (ObjectTypeNode node : type.getObjectTypeNodes()) {
      node.propagateAssert(handle, context, rete);
    }
    if (handle.hasMatches()) {
      ActivationsManager agenda = rete.getActivationsManager();
      for (RuleAgendaItem next = agenda.peekNextRule();
          next != null;
          next = agenda.peekNextRule()) {
        next.getRuleExecutor().evaluateNetworkAndFire(rete, agenda, filter, 0, NO_LIMIT);
      }
      ObjectTypeNode.doRetractObject(handle, context, rete);
    }
  }
}
