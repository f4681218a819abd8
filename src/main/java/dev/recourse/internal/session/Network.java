package dev.recourse.internal.session;

import dev.recourse.facts.Fact;
import dev.recourse.internal.ledger.Subject;
import java.util.EnumMap;
import java.util.Map;
import org.drools.core.WorkingMemoryEntryPoint;
import org.drools.core.common.InternalFactHandle;
import org.drools.core.common.PhreakPropagationContext;
import org.drools.core.common.PropagationContext;
import org.drools.core.common.ReteEvaluator;
import org.drools.core.reteoo.ObjectTypeConf;
import org.drools.core.reteoo.ObjectTypeNode;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.rule.AgendaFilter;

/**
 * Does what {@code insert}, {@code fireAllRules} and {@code delete} do for a lone fact, through
 * Drools' internal API. No rule joins two facts, so the session's store, lock and queue have no
 * use, and a run would spend a quarter of its time in them.
 */
final class Network {
  private final KieSession session;
  private final ReteEvaluator rete;
  private final WorkingMemoryEntryPoint entry;
  private final Map<Subject.Type, ObjectTypeConf> types = new EnumMap<>(Subject.Type.class);

  Network(KieSession session) {
    this.session = session;
    this.rete = (ReteEvaluator) session;
    this.entry = rete.getDefaultEntryPoint();
  }

  void offer(Subject.Type kind, Fact fact, AgendaFilter filter) {
    ObjectTypeConf type = types.get(kind);
    if (type == null) {
      type =
          entry
              .getObjectTypeConfigurationRegistry()
              .getOrCreateObjectTypeConf(entry.getEntryPoint(), fact);
      types.put(kind, type);
    }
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
      session.fireAllRules(filter);
      ObjectTypeNode.doRetractObject(handle, context, rete);
    }
  }
}
