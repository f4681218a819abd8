package dev.recourse.internal.scenario.bind;

import static java.util.Objects.requireNonNull;

import dev.recourse.fault.Place;
import dev.recourse.internal.common.text.Messages;
import dev.recourse.internal.rules.manifest.ColumnSpec;
import dev.recourse.internal.rules.manifest.Manifest;
import dev.recourse.internal.rules.manifest.TableSpec;
import dev.recourse.internal.scenario.read.NameNormalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Gives one spelling, in all tables, to names that differ only in letter case or spaces. */
record NameUnifier(BindingContext binding, String what, List<Use> uses, List<String> warnings) {
  private static final String PARTY = "id";
  private static final String ACCOUNT = "account";
  private static final int MOST_WARNINGS = 50;
  private static final Pattern ODD_SPACE = Pattern.compile("[\\p{Z}\\p{Cc}\\p{Cf}&&[^ ]]");
  private static final Pattern GARBLED = Pattern.compile("\\x{FFFD}|[ÂÃ][\\x80-\\xBF]|â€|\\e");
  private static final Pattern FOOTNOTE_MARK =
      Pattern.compile("(?:[*†‡¹²³⁰⁴-⁹⁽⁾]+|\\(\\d\\)|\\[\\d])$");
  private static final Pattern PLACEHOLDER =
      Pattern.compile("[-–—?]+|#?n/a|n\\.a\\.|none|null|nan|#(ref|value|div/0|num|name)[!?]");

  /** Where a spelling was found. The last of these wins; within one, the commonest spelling. */
  private enum Authority {
    ANY_TABLE,
    RESOURCES,
    ITS_OWN_TABLE,
    THE_FORMAT
  }

  record Use(TypedTable table, String column, TypedColumn.Coded cells) {}

  private record Spelling(String text, Authority authority, long rows, Place place) {
    Spelling and(Spelling other) {
      Authority higher = Collections.max(List.of(authority, other.authority));
      return new Spelling(text, higher, rows + other.rows, rows > 0 ? place : other.place);
    }
  }

  private static final Comparator<Spelling> BEST_FIRST =
      Comparator.comparing(Spelling::authority, Comparator.reverseOrder())
          .thenComparing(
              each -> ODD_SPACE.matcher(each.text()).find() || each.text().contains("  "))
          .thenComparing(Spelling::rows, Comparator.reverseOrder())
          .thenComparing(Spelling::text);

  static void unify(BindingContext binding) {
    Map<String, List<Use>> uses = new TreeMap<>();
    for (TypedTable table : binding.tables.values()) {
      TableSpec spec = binding.manifest.table(table.name());
      for (ColumnSpec column : spec.columns().values()) {
        String nameKind = nameKind(binding.manifest, spec, column);
        if (!nameKind.isEmpty()
            && table.rows() > 0
            && table.column(column.name()) instanceof TypedColumn.Coded cells) {
          Use use = new Use(table, column.name(), cells);
          uses.computeIfAbsent(nameKind, what -> new ArrayList<>()).add(use);
        }
      }
    }
    uses.forEach((what, found) -> new NameUnifier(binding, what, found, new ArrayList<>()).unify());
  }

  /** What kind of name a column holds, such as "account"; empty if it holds no names. */
  private static String nameKind(Manifest manifest, TableSpec table, ColumnSpec column) {
    TableSpec owner = column.refers().isEmpty() ? table : manifest.table(column.refers());
    String name = column.refers().isEmpty() ? column.name() : owner.idColumn();
    ColumnSpec named = requireNonNull(owner.columns().get(name));
    return switch (named.type()) {
      case MEMBER, PARTY -> PARTY;
      case ACCOUNT -> ACCOUNT;
      case NAME -> named.name().equals("id") ? "id in " + owner.name() : named.name();
      default -> "";
    };
  }

  private void unify() {
    Map<String, List<Spelling>> byKey = new TreeMap<>();
    for (Spelling each : spellings().values()) {
      byKey.computeIfAbsent(NameNormalizer.key(each.text()), key -> new ArrayList<>()).add(each);
    }
    byKey.values().forEach(alike -> alike.sort(BEST_FIRST));
    Map<Object, Object> renamed = new HashMap<>();
    for (var entry : byKey.entrySet()) {
      List<Spelling> alike = entry.getValue();
      Spelling best = alike.get(0);
      List<Spelling> listed = alike.stream().filter(this::isListed).toList();
      for (Spelling other : alike.subList(1, alike.size())) {
        // If members lists "Ab" and "AB", then "ab" could be either, and is refused as unknown.
        if (!isListed(other) && listed.stream().allMatch(best::equals)) {
          renamed.put(other.text(), best.text());
          warn(other, "is read as " + shown(best.text()) + ": they differ only in case or spaces.");
        }
      }
      if (!isListed(best)) {
        checkMarks(entry.getKey(), best, byKey);
      }
    }
    checkLookalikes(
        byKey.values().stream()
            .flatMap(List::stream)
            .filter(it -> !renamed.containsKey(it.text())));
    warnings.stream().limit(MOST_WARNINGS).forEach(binding::warn);
    if (warnings.size() > MOST_WARNINGS) {
      String more = Messages.count(warnings.size() - MOST_WARNINGS, "more such warning");
      binding.warn("The spelling of the " + what + " gives " + more + ".");
    }
    uses.forEach(use -> rename(use, renamed));
  }

  private boolean isListed(Spelling spelling) {
    return what.equals(PARTY)
        ? binding.listedMembers.contains(spelling.text())
        : spelling.authority() == Authority.ITS_OWN_TABLE;
  }

  private Map<String, Spelling> spellings() {
    Map<String, Spelling> spellings = new HashMap<>();
    if (what.equals(PARTY) || what.equals(ACCOUNT)) {
      String fixed = what.equals(PARTY) ? Manifest.CLEARING_HOUSE : Manifest.HOUSE_ACCOUNT;
      spellings.put(fixed, new Spelling(fixed, Authority.THE_FORMAT, 0, Place.of("")));
    }
    for (Use use : uses) {
      List<Object> values = use.cells().values();
      int[] counts = new int[values.size() + 1];
      int[] firstRows = new int[counts.length];
      for (int row = use.table().rows() - 1; row >= 0; row--) {
        int code = use.cells().code(row);
        counts[code]++;
        firstRows[code] = row;
      }
      Authority byTable =
          use.table().name().equals("resources") ? Authority.RESOURCES : Authority.ANY_TABLE;
      Authority authority = use.column().equals("id") ? Authority.ITS_OWN_TABLE : byTable;
      for (int code = 1; code < counts.length; code++) {
        String text = values.get(code - 1).toString();
        Place place = use.table().place(firstRows[code], use.column());
        spellings.merge(text, new Spelling(text, authority, counts[code], place), Spelling::and);
      }
    }
    return spellings;
  }

  /** Warns of a name such as "ALPHA*" or "n/a", which is read as a name of its own. */
  private void checkMarks(String key, Spelling name, Map<String, List<Spelling>> byKey) {
    String bare = FOOTNOTE_MARK.matcher(key).replaceFirst("");
    List<Spelling> unmarked = byKey.get(bare);
    if (PLACEHOLDER.matcher(key).matches()) {
      warn(name, "is taken for a name like any other. If it means none, leave the cell empty.");
    } else if (!bare.equals(key) && unmarked != null) {
      warnOfNearName(
          name, unmarked.get(0), "If it ends in the mark of a footnote, remove the mark.");
    }
  }

  /** Warns of names that stay apart though they look alike, and of those that look garbled. */
  private void checkLookalikes(Stream<Spelling> names) {
    Map<String, Spelling> plainest = new HashMap<>();
    Comparator<Spelling> order =
        Comparator.comparing((Spelling name) -> !isListed(name))
            .thenComparing(NameUnifier::hasStrayCharacter)
            .thenComparing(
                name ->
                    !NameNormalizer.key(name.text()).equals(NameNormalizer.appearance(name.text())))
            .thenComparing(BEST_FIRST);
    for (Spelling name : names.sorted(order).toList()) {
      Spelling like = plainest.putIfAbsent(NameNormalizer.appearance(name.text()), name);
      if (like != null && hasStrayCharacter(name)) {
        warnOfNearName(name, like, "If they are one, remove the quotes or invisible characters.");
      } else if (like != null && !isListed(name)) {
        warnOfNearName(name, like, "If they are one, spell them alike.");
      } else if (GARBLED.matcher(name.text()).find()) {
        warn(name, "seems to have been garbled by a wrong encoding. Type it again.");
      }
    }
  }

  private static boolean hasStrayCharacter(Spelling name) {
    return NameNormalizer.hasStrayCharacter(name.text());
  }

  private void warnOfNearName(Spelling name, Spelling near, String fix) {
    warn(name, "is taken for another than " + shown(near.text()) + ". " + fix);
  }

  private void warn(Spelling spelling, String message) {
    warnings.add(spelling.place() + ": the " + what + " " + shown(spelling.text()) + " " + message);
  }

  private static String shown(String name) {
    Matcher odd = ODD_SPACE.matcher(name);
    String code = odd.find() ? " (with U+%04X)".formatted(odd.group().codePointAt(0)) : "";
    return Messages.quote(name) + code;
  }

  private void rename(Use use, Map<Object, Object> renamed) {
    if (!Collections.disjoint(renamed.keySet(), Set.copyOf(use.cells().values()))) {
      TypedTable table = binding.table(use.table().name());
      binding.tables.put(
          table.name(), table.with(use.column(), use.cells().renamed(table.rows(), renamed)));
    }
  }
}
