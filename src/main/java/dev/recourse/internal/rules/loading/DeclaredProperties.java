package dev.recourse.internal.rules.loading;

import dev.recourse.internal.common.text.Faults;
import dev.recourse.internal.common.text.Messages;
import dev.recourse.internal.common.yaml.YamlFields;
import dev.recourse.internal.common.yaml.YamlNode;
import dev.recourse.internal.rules.manifest.Manifest;
import java.util.List;
import java.util.Set;

/**
 * The properties that a rulebook declares of its rules, which let a stress job skip runs. They hold
 * only for scenarios without dated resources or events.
 *
 * @param asOf the layer that last declared them, or that changed the rules and did not
 * @param fingerprint that of the rules for which they were declared; empty if none was given. Once
 *     they have lapsed, it is that of the rules in force
 */
public record DeclaredProperties(List<String> declared, String asOf, String fingerprint) {
  /** The key that ties a declaration to the rules for which it was made. */
  public static final String FINGERPRINT_KEY = "properties-for";

  /** A default that its own assets meet changes nothing in a run in which no survivor pays. */
  public static final String APART = "covered-defaults-stand-apart";

  /** Each loss uses its defaulter's assets in one order, whatever its size. */
  public static final String IN_ORDER = "own-assets-go-in-order";

  /**
   * Larger losses of the same defaulters in one service never cost anyone less, rounding apart, as
   * long as resources meet them. A level that is drawn at two sizes of loss is drawn at every size
   * between; so is one drawn at the larger size and for one of the defaults alone.
   */
  public static final String FURTHER = "larger-losses-go-further";

  /**
   * What the own assets of one day's defaulters leave is met as one sum: from the resources that no
   * member has, each until it is spent, and then at the level that one such default would reach.
   */
  public static final String AS_ONE = "shortfalls-are-met-as-one";

  public static final List<String> ALL = List.of(APART, IN_ORDER, FURTHER, AS_ONE);
  public static final DeclaredProperties NONE = new DeclaredProperties(List.of(), "", "");

  /**
   * The guarantees after adding a layer. One that changes the rules must declare them again.
   *
   * @param changesLaw whether it holds DRL, or chooses another reading of the text
   */
  DeclaredProperties under(RulebookLayer layer, YamlFields own, boolean changesLaw, Faults faults) {
    if (!own.keys().contains("properties")) {
      boolean changesRules = changesLaw || own.has("jobs") || own.fields("removes").has("rules");
      return changesRules ? new DeclaredProperties(List.of(), layer.id(), "") : this;
    }
    if (layer.manifestName().equals(RulebookLayer.MODULE)) {
      faults.add(
          own.place("properties"),
          "a module cannot speak for the rules beside it. Declare the properties in the"
              + " rulebook.yaml that includes it.");
    }
    for (YamlNode.Scalar name : own.scalars("properties")) {
      if (!ALL.contains(name.text())) {
        faults.add(name.place(), Messages.unknown("property", name.text(), ALL));
      }
    }
    return new DeclaredProperties(
        ALL.stream().filter(own.texts("properties")::contains).toList(),
        layer.id(),
        own.text(FINGERPRINT_KEY));
  }

  /**
   * The declaration as it stands for these layers: it lapses unless it was made for their rules.
   * Rules that are shipped with Recourse need no fingerprint, since every build tests what they
   * declare.
   */
  DeclaredProperties inForce(List<RulebookLayer> layers, Manifest manifest, Set<String> rules) {
    int declaring = layers.stream().map(RulebookLayer::id).toList().lastIndexOf(asOf);
    if (declared.containsAll(List.of(APART, IN_ORDER, FURTHER))
        && layers.stream().limit(declaring + 1L).allMatch(RulebookRepository::isShipped)) {
      return this;
    }
    String actual = RulesFingerprint.of(layers, manifest, rules);
    return new DeclaredProperties(actual.equals(fingerprint) ? declared : List.of(), asOf, actual);
  }
}
