package dev.recourse.internal.common.yaml;

import static dev.recourse.internal.common.text.Messages.quote;

import dev.recourse.fault.Place;
import dev.recourse.internal.common.text.Faults;
import dev.recourse.internal.common.text.Messages;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;

/** Reads a mapping's values by key, and notes a fault for each that has the wrong shape. */
public final class YamlFields {
  private static final String PAIRS = " must be written as \"key: value\" pairs";

  private final YamlNode.Mapping mapping;
  private final Faults faults;

  public YamlFields(YamlNode node, String what, Faults faults) {
    this.faults = faults;
    this.mapping =
        node instanceof YamlNode.Mapping given ? given : YamlNode.Mapping.empty(node.place());
    if (node instanceof YamlNode.Sequence) {
      String fix = "For names alone, write {first: {}, second: {}}.";
      faults.add(node.place(), what + PAIRS + ", not as a list. " + fix);
    } else if (node instanceof YamlNode.Scalar && !node.isNull()) {
      faults.add(node.place(), what + PAIRS + ".");
    }
  }

  /** Notes a fault at a key. */
  public void fault(String key, String message) {
    faults.add(place(key), message);
  }

  public YamlFields only(Collection<String> known) {
    for (String key : keys()) {
      if (!known.contains(key)) {
        String comma = " ends the value before it. Put that whole value in double quotes.";
        boolean cut = key.contains(" ") && !has(key);
        String unknown = Messages.unknown("key", key, known);
        fault(key, cut ? "the comma before " + quote(key) + comma : unknown);
      }
    }
    return this;
  }

  public YamlFields only(String... known) {
    return only(List.of(known));
  }

  public YamlNode.Mapping mapping() {
    return mapping;
  }

  public Set<String> keys() {
    return mapping.values().keySet();
  }

  public boolean has(String key) {
    return !node(key).isNull();
  }

  public Place place(String key) {
    return mapping.placeOf(key);
  }

  public YamlNode node(String key) {
    return mapping.values().getOrDefault(key, new YamlNode.Scalar("", true, mapping.place()));
  }

  public YamlFields fields(String key) {
    return new YamlFields(node(key), quote(key), faults);
  }

  /** Reads the value of each key, keeping their order. */
  public <T> Map<String, T> byKey(BiFunction<YamlFields, String, T> reader) {
    Map<String, T> read = new LinkedHashMap<>();
    // Interned, so that a name quoted in a rule is found without comparing its letters.
    keys().forEach(key -> read.put(key.intern(), reader.apply(this, key)));
    return read;
  }

  /** The value, or empty if there is none. */
  public String text(String key) {
    if (node(key) instanceof YamlNode.Scalar scalar) {
      return Messages.strip(scalar.text());
    }
    String fix = "Put text that has braces or a colon in quotes.";
    fault(key, quote(key) + " takes a single value, not a list or pairs. " + fix);
    return "";
  }

  /** One of the choices; the first if there is no value. */
  public String choice(String key, List<String> choices) {
    String text = text(key);
    if (!text.isEmpty() && !choices.contains(text)) {
      fault(key, Messages.unknown(key, text, choices));
    }
    return choices.contains(text) ? text : choices.get(0);
  }

  public boolean flag(String key) {
    return choice(key, List.of("false", "true")).equals("true");
  }

  /** A list of single values; one value alone counts as a list of one. */
  public List<YamlNode.Scalar> scalars(String key) {
    List<YamlNode.Scalar> scalars = new ArrayList<>();
    for (YamlNode item : node(key).asList()) {
      if (!(item instanceof YamlNode.Scalar scalar)) {
        faults.add(item.place(), quote(key) + " takes a list of single values, such as [a, b].");
      } else if (!scalar.isNull()) {
        scalars.add(scalar);
      }
    }
    return scalars;
  }

  public List<String> texts(String key) {
    return scalars(key).stream().map(scalar -> Messages.strip(scalar.text())).toList();
  }

  /** A list of values, each of which must be a known name of such a thing. */
  public List<String> among(String key, String what, Collection<String> known) {
    for (YamlNode.Scalar value : scalars(key)) {
      if (!known.contains(value.text())) {
        faults.add(value.place(), Messages.unknown(what, value.text(), known));
      }
    }
    return texts(key);
  }

  /** Refuses a file of a later format than this release reads. */
  public void requireFormatOne() {
    if (has("format") && !text("format").equals("1")) {
      String problem = "format " + quote(text("format")) + " is not one that this release reads. ";
      fault("format", problem + "Write \"format: 1\", or upgrade Recourse.");
    }
  }
}
