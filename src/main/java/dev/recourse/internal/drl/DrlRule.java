package dev.recourse.internal.drl;

import static java.util.stream.Collectors.joining;

import dev.recourse.internal.manifest.Manifest;
import dev.recourse.internal.manifest.RuleInfo;
import dev.recourse.result.RuleText;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One rule, in its parts.
 *
 * @param annotations by name, the text in each; for a bare one, its name
 * @param variable what the fact is called, or null
 * @param constraints the tests between the fact's brackets
 * @param steps the steps that it serves
 */
public record DrlRule(
    Token name,
    int lastLine,
    Map<String, Token> annotations,
    @Nullable Token variable,
    Token fact,
    List<List<Token>> constraints,
    List<Token> steps,
    List<Token> actions) {

  static final Set<String> LISTS_STEPS = Set.of("inOrder", "inTurn", "forEach");
  private static final Set<String> MOVES = Set.of("drawOn", "call", "meet", "repay", "credit");

  /** The arguments that name steps, wherever these tokens list some. */
  static List<List<Token>> stepArguments(List<Token> tokens) {
    List<List<Token>> steps = new ArrayList<>();
    for (int at = 0; at < tokens.size(); at++) {
      Token token = tokens.get(at);
      if (Tokens.isMethod(tokens, at) && LISTS_STEPS.contains(token.text())) {
        Tokens.arguments(tokens, at + 1).stream()
            .skip(token.is("forEach") ? 2 : 0)
            .forEach(steps::add);
      }
    }
    return steps;
  }

  /** The steps that it lists, in order. */
  public List<Token> lists() {
    return stepArguments(actions).stream().map(Tokens::literal).filter(Objects::nonNull).toList();
  }

  boolean movesMoney() {
    return IntStream.range(0, actions.size())
        .anyMatch(at -> Tokens.isMethod(actions, at) && MOVES.contains(actions.get(at).text()));
  }

  public List<Token> conditions() {
    return constraints.stream().flatMap(List::stream).toList();
  }

  public String conditionSource() {
    return fact.text()
        + "( "
        + constraints.stream().map(Tokens::source).collect(joining(", "))
        + " )";
  }

  public String annotation(String key) {
    Token value = annotations.get(key);
    return value == null ? "" : value.value();
  }

  public RuleInfo info(Manifest manifest) {
    DrlSource source = name.source();
    RuleText text =
        new RuleText(
            name.value(),
            everyCase(annotation("clause"), manifest),
            everyCase(annotation("basis"), manifest),
            source.name(),
            name.line(),
            source.commentAbove(name.line()),
            steps.stream().map(Token::value).toList(),
            lists().stream().map(Token::value).toList(),
            String.join("\n", source.lines().subList(name.line() - 1, lastLine)));
    return new RuleInfo(text, annotation("clause"), annotation("basis"), source.path());
  }

  /** What a citation can come to, over all the cases of its keys. */
  static String everyCase(String template, Manifest manifest) {
    Set<String> cases = new LinkedHashSet<>();
    RuleInfo.KEY
        .matcher(template)
        .results()
        .forEach(
            key ->
                cases.addAll(manifest.citations().getOrDefault(key.group(1), Map.of()).keySet()));
    if (cases.isEmpty()) {
      return template;
    }
    return cases.stream()
        .map(
            each ->
                RuleInfo.KEY
                    .matcher(template)
                    .replaceAll(
                        key -> {
                          Map<String, String> texts =
                              manifest.citations().getOrDefault(key.group(1), Map.of());
                          return Matcher.quoteReplacement(
                              Stream.of(
                                      each,
                                      each.replaceAll(".*/", ""),
                                      each.replaceAll("/.*", ""),
                                      Manifest.OTHERWISE)
                                  .map(texts::get)
                                  .filter(Objects::nonNull)
                                  .findFirst()
                                  .orElse("{}"));
                        }))
        .filter(text -> !text.contains("{}"))
        .distinct()
        .collect(joining("; "));
  }
}
