package dev.recourse.internal.drl;

import static java.util.stream.Collectors.joining;

import dev.recourse.facts.Amount;
import dev.recourse.facts.Amounts;
import dev.recourse.facts.Book;
import dev.recourse.facts.Claim;
import dev.recourse.facts.Day;
import dev.recourse.facts.Draws;
import dev.recourse.facts.Fact;
import dev.recourse.facts.Group;
import dev.recourse.facts.Loss;
import dev.recourse.facts.Losses;
import dev.recourse.facts.Member;
import dev.recourse.facts.Members;
import dev.recourse.facts.Noted;
import dev.recourse.facts.Parameter;
import dev.recourse.facts.Recovery;
import dev.recourse.facts.Report;
import dev.recourse.facts.Resources;
import dev.recourse.facts.Row;
import dev.recourse.facts.Service;
import dev.recourse.facts.Table;
import dev.recourse.internal.text.Hashes;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The words that a rule may use, read from the classes that define them. */
public final class Vocabulary {
  public static final List<Class<?>> FACTS =
      List.of(Day.class, Loss.class, Recovery.class, Service.class, Member.class, Row.class);

  public static final List<Class<?>> TYPES =
      Stream.concat(
              FACTS.stream(),
              Stream.of(
                  Book.class,
                  Parameter.class,
                  Amount.class,
                  Amounts.class,
                  Members.class,
                  Resources.class,
                  Losses.class,
                  Draws.class,
                  Table.class,
                  Claim.class,
                  Report.class,
                  Group.class,
                  Fact.class,
                  Noted.class))
          .toList();

  /** What rules may call on text, dates and lists. None of it reads a clock, locale or file. */
  public static final Map<String, List<String>> BORROWED =
      Map.of(
          "String", List.of("equals", "isEmpty", "startsWith"),
          "LocalDate",
              List.of(
                  "equals",
                  "isAfter",
                  "isBefore",
                  "plusDays",
                  "minusDays",
                  "plusMonths",
                  "minusMonths",
                  "plusYears",
                  "minusYears",
                  "withDayOfMonth"),
          "List", List.of("size", "isEmpty", "get", "contains"));

  private static final Set<String> OBJECT_METHODS =
      Set.of("getClass", "hashCode", "toString", "notify", "notifyAll", "wait", "compareTo");
  private static final Map<String, List<Method>> METHODS = new LinkedHashMap<>();

  static {
    for (Class<?> type : TYPES) {
      METHODS.put(
          type.getSimpleName(),
          Arrays.stream(type.getMethods())
              .filter(method -> !OBJECT_METHODS.contains(method.getName()))
              .sorted(Comparator.comparing(Vocabulary::signature))
              .toList());
    }
  }

  private Vocabulary() {}

  static Set<String> typeNames() {
    Set<String> names = new TreeSet<>(METHODS.keySet());
    names.addAll(BORROWED.keySet());
    return names;
  }

  public static Set<String> methodsOf(String type) {
    Set<String> names = new TreeSet<>(BORROWED.getOrDefault(type, List.of()));
    METHODS.getOrDefault(type, List.of()).forEach(method -> names.add(method.getName()));
    return names;
  }

  static Set<String> allMethods() {
    return typeNames().stream()
        .flatMap(type -> methodsOf(type).stream())
        .collect(Collectors.toSet());
  }

  /** Whether no method of this name acts: each only works out a value. */
  public static boolean onlyGivesAValue(String name) {
    List<Class<?>> gives =
        METHODS.values().stream()
            .flatMap(List::stream)
            .filter(method -> method.getName().equals(name))
            .<Class<?>>map(Method::getReturnType)
            .toList();
    return !gives.isEmpty()
        && Collections.disjoint(gives, List.of(void.class, Claim.class, Report.class));
  }

  /** What a condition can name without brackets. */
  public static List<Method> properties(String fact) {
    return METHODS.getOrDefault(fact, List.of()).stream()
        .filter(method -> method.getParameterCount() == 0 && method.getReturnType() != void.class)
        .toList();
  }

  /** The ways to call a method, as an author would write them. */
  public static List<String> signatures(String type, String name) {
    return METHODS.getOrDefault(type, List.of()).stream()
        .filter(method -> method.getName().equals(name))
        .map(Vocabulary::signature)
        .toList();
  }

  private static String signature(Method method) {
    return method.getName()
        + Arrays.stream(method.getParameterTypes())
            .map(Class::getSimpleName)
            .collect(joining(", ", "(", ")"))
            .replace("[]", "...");
  }

  /** Changes whenever compiled rules would no longer link. */
  public static String fingerprint() {
    List<String> all = new ArrayList<>();
    METHODS.forEach(
        (type, methods) ->
            methods.forEach(
                method ->
                    all.add(type + "." + signature(method) + method.getReturnType().getName())));
    return Hashes.of(all);
  }
}
