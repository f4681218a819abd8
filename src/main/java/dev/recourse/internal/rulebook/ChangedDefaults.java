package dev.recourse.internal.rulebook;

import dev.recourse.fault.Fault;
import dev.recourse.fault.Place;
import dev.recourse.internal.drl.Slips;
import dev.recourse.internal.input.Fields;
import dev.recourse.internal.input.Node;
import dev.recourse.internal.manifest.ManifestReader;
import dev.recourse.internal.manifest.Range;
import dev.recourse.internal.text.Faults;
import dev.recourse.internal.text.Words;
import java.math.BigDecimal;

/**
 * Checks the defaults that one layer gives, and keeps a changed one from passing for the text's.
 */
final class ChangedDefaults {
  private ChangedDefaults() {}

  static void check(Fields inherited, Fields own, Layer layer, Faults faults) {
    Slips slips = new Slips(layer.format(), faults);
    for (String name : own.keys()) {
      if (!(own.node(name) instanceof Node.Mapping mapping) || !own.fields(name).has("default")) {
        continue;
      }
      Fields now = own.fields(name);
      Fields before =
          new Fields(
              inherited.node(name) instanceof Node.Mapping old
                  ? old
                  : Node.Mapping.empty(mapping.place()),
              "",
              new Faults());
      Fields both = new Fields(ManifestReader.merge(before.mapping(), mapping), "", new Faults());
      String was = String.join(" ", before.texts("default"));
      String is = String.join(" ", both.texts("default"));
      BigDecimal value = Range.ratio(is);
      BigDecimal old = Range.ratio(was);
      Range range = Range.of(both, new Faults());
      Place place = now.place("default");
      if (value != null && !range.problemWith(value).isEmpty()) {
        slips.add(Fault.of(place, Words.quote(name) + " " + range.problemWith(value)));
      } else if (range.max() == null
          && value != null
          && old != null
          && looksLikePercent(old, value)
          && both.text("type").equals("number")
          && !is.endsWith("%")) {
        faults.warn(
            Fault.of(
                place,
                Words.quote(name)
                    + " was "
                    + was
                    + ", and is now "
                    + is
                    + " times the whole. For a percentage, write "
                    + is
                    + "%."));
      }
      boolean changed =
          !was.isEmpty()
              && ((value == null || old == null) ? !is.equals(was) : value.compareTo(old) != 0);
      if (changed && !now.has("basis") && !layer.id().contains("@")) {
        if (!before.text("basis").equals("assumed")) {
          slips.add(
              Fault.of(
                  place,
                  Words.quote(name)
                      + " is no longer the "
                      + was
                      + " of "
                      + (before.has("source") ? before.text("source") : "the text")
                      + ", so it needs a basis and a source of its own. Add: basis: assumed,"
                      + " source: ..."));
        }
        mapping.put("basis", place, new Node.Scalar("assumed", true, place));
        if (!now.has("source")) {
          mapping.put(
              "source",
              place,
              new Node.Scalar("Changed from " + was + " by " + layer.id(), false, place));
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
