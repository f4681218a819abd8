package dev.recourse.internal.engine.session;

import dev.recourse.internal.rules.syntax.CodeNode;
import dev.recourse.internal.rules.syntax.CodeNode.Call;
import dev.recourse.internal.rules.syntax.ParsedRule;
import dev.recourse.internal.scenario.bind.BoundScenario;
import dev.recourse.internal.scenario.bind.TypedTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * What a book must have for a rule to fire, as in {@code !book.table( "t" ).isEmpty()}. Only the
 * rule's first test counts, since a test before it might end in a fault.
 */
record NeededInput(String rule, Predicate<BoundScenario> isLacking) {
  /** Filters: applied to an empty selection, each gives an empty one. */
  private static final Set<String> NARROWING = Set.of("on", "before", "until", "since", "where");

  static Optional<NeededInput> of(ParsedRule rule) {
    List<CodeNode> tests = rule.otherTests();
    if (!tests.isEmpty()
        && tests.get(0).isOperation("!")
        && tests.get(0).parts().get(0) instanceof Call isEmpty
        && isEmpty.is("isEmpty")
        && isEmpty.receiver() instanceof Call last) {
      List<Call> chain = last.chain();
      if (chain.get(0).on().equals("Book")
          && chain.stream().skip(1).allMatch(call -> NARROWING.contains(call.name()))) {
        return Optional.of(new NeededInput(rule.name(), lacking(chain)));
      }
    }
    return Optional.empty();
  }

  private static Predicate<BoundScenario> lacking(List<Call> chain) {
    Call first = chain.get(0);
    List<String> names = new ArrayList<>();
    first.arguments().forEach(each -> names.add(each.quoted() == null ? "" : each.token().value()));
    if (first.is("table")) {
      return book -> isEmpty(book, names.get(0));
    }
    if (first.is("recoveries")) {
      return book -> book.recoveries().isEmpty();
    }
    if (first.is("resources") && chain.size() > 1 && chain.get(1).is("on")) {
      return book -> book.resources().dates().isEmpty();
    }
    if (first.is("resources") && !names.isEmpty() && !names.contains("")) {
      return book -> names.stream().allMatch(kind -> book.resources().ofKind(kind).isEmpty());
    }
    return book -> false;
  }

  private static boolean isEmpty(BoundScenario book, String name) {
    TypedTable table = book.tables().get(name);
    return table != null && table.rows() == 0;
  }
}
