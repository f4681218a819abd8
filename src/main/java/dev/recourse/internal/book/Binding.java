package dev.recourse.internal.book;

import static java.util.Objects.requireNonNull;

import dev.recourse.internal.exact.Scale;
import dev.recourse.internal.manifest.Manifest;
import dev.recourse.internal.text.Faults;
import dev.recourse.limits.Limits;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** What is known so far while one scenario is bound to one rulebook. */
final class Binding {
  final Manifest manifest;
  final Limits limits;
  final Scale scale;
  final Notation notation;
  final Faults faults;
  final List<String> warnings;
  final List<BookData.Conversion> conversions = new ArrayList<>();
  final Map<String, Data> tables = new TreeMap<>();
  final Set<String> listedMembers = new TreeSet<>();

  Rounding rounding = new Rounding();

  Rates rates;

  private final Map<String, BitSet> spoiled = new HashMap<>();

  Binding(
      Manifest manifest,
      Limits limits,
      Scale scale,
      Notation notation,
      Faults faults,
      List<String> warnings) {
    this.manifest = manifest;
    this.limits = limits;
    this.scale = scale;
    this.notation = notation;
    this.faults = faults;
    this.warnings = new ArrayList<>(warnings);
    this.rates = new Rates(scale, Map.of());
  }

  Data table(String name) {
    return requireNonNull(tables.get(name), name);
  }

  /**
   * The rows with an unreadable cell, which later checks pass over so as not to blame them twice.
   */
  BitSet spoiled(String table) {
    return spoiled.computeIfAbsent(table, name -> new BitSet());
  }
}
