package dev.recourse.internal.rules.loading;

import dev.recourse.fault.Fault;
import dev.recourse.fault.Place;
import dev.recourse.internal.common.text.Faults;
import dev.recourse.internal.common.text.Messages;
import dev.recourse.internal.common.yaml.YamlFields;
import dev.recourse.internal.common.yaml.YamlNode;
import dev.recourse.internal.rules.check.LintFindings;
import dev.recourse.internal.rules.manifest.AllowedRange;
import dev.recourse.internal.rules.manifest.ManifestReader;
import java.math.BigDecimal;

/** Checks a layer's parameter defaults, so that a changed one is not cited as the text's own. */
final class ParameterDefaultCheck {
  private ParameterDefaultCheck() {}

  static void check(
      YamlFields inherited, YamlFields own, RulebookLayer layer, int format, Faults faults) {
    LintFindings findings = new LintFindings(format, faults);
    for (String name : own.keys()) {
      if (!(own.node(name) instanceof YamlNode.Mapping mapping)
          || !own.fields(name).has("default")) {
        continue;
      }
      YamlFields now = own.fields(name);
      YamlFields before = new YamlFields(inherited.node(name), "", new Faults());
      YamlFields both =
          new YamlFields(ManifestReader.merge(before.mapping(), mapping), "", new Faults());
      String was = String.join(" ", before.texts("default"));
      String is = String.join(" ", both.texts("default"));
      BigDecimal value = AllowedRange.ratio(is);
      BigDecimal old = AllowedRange.ratio(was);
      AllowedRange range = AllowedRange.of(both);
      Place place = now.place("default");
      if (range.max() == null
          && value != null
          && old != null
          && looksLikePercent(old, value)
          && both.text("type").equals("number")
          && !is.endsWith("%")) {
        String advice = "%s was %s, and is now %s times the whole. For a percentage, write %s%%.";
        faults.warn(Fault.of(place, advice.formatted(Messages.quote(name), was, is, is)));
      }
      boolean changed =
          !was.isEmpty()
              && ((value == null || old == null) ? !is.equals(was) : value.compareTo(old) != 0);
      if (changed && !now.has("basis") && !layer.id().contains("@")) {
        if (!before.text("basis").equals("assumed")) {
          findings.add(
              Fault.of(
                  place,
                  String.format(
                      "%s is no longer the %s of %s, so it needs a basis and a source of its own."
                          + " Add: basis: assumed, source: ...",
                      Messages.quote(name),
                      was,
                      before.has("source") ? before.text("source") : "the text")));
        }
        mapping.put("basis", place, new YamlNode.Scalar("assumed", true, place));
        if (!now.has("source")) {
          String source = "Changed from " + was + " by " + layer.id();
          mapping.put("source", place, new YamlNode.Scalar(source, false, place));
        }
      }
    }
  }

  private static boolean looksLikePercent(BigDecimal old, BigDecimal value) {
    return old.signum() > 0
        && old.compareTo(BigDecimal.ONE) < 0
        && value.compareTo(old.multiply(BigDecimal.TEN)) > 0
        && value.compareTo(BigDecimal.ONE) > 0;
  }
}
