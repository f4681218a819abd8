package dev.recourse.internal.scenario.bind;

import static java.util.Objects.requireNonNull;

import dev.recourse.internal.engine.exact.CurrencyScale;
import dev.recourse.internal.rules.manifest.Manifest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Numbers the parties, or their accounts, as slots in an array of amounts. Ties go by slot. */
public final class PartyAxis {
  private final CurrencyScale scale;
  private final List<String> parties;
  private final Map<String, Integer> partyIndex = new HashMap<>();
  private final int[] partyOfSlot;
  private final List<String> accounts;
  private final Map<List<Object>, Integer> slots = new HashMap<>();

  private final Map<Integer, List<String>> accountsByParty = new HashMap<>();

  /** One slot for each party. */
  PartyAxis(CurrencyScale scale, List<String> parties) {
    this(scale, parties, IntStream.range(0, parties.size()).toArray(), List.of());
  }

  PartyAxis(CurrencyScale scale, List<String> parties, int[] partyOfSlot, List<String> accounts) {
    this.scale = scale;
    this.parties = parties;
    this.partyOfSlot = partyOfSlot;
    this.accounts = accounts;
    for (int party = 0; party < parties.size(); party++) {
      partyIndex.put(parties.get(party), party);
    }
    for (int slot = 0; slot < accounts.size(); slot++) {
      slots.put(List.of(partyOfSlot[slot], accounts.get(slot)), slot);
      accountsByParty
          .computeIfAbsent(partyOfSlot[slot], none -> new ArrayList<>())
          .add(accounts.get(slot));
    }
  }

  public CurrencyScale scale() {
    return scale;
  }

  public int size() {
    return partyOfSlot.length;
  }

  public boolean byAccount() {
    return !accounts.isEmpty();
  }

  public int party(int slot) {
    return partyOfSlot[slot];
  }

  /** The slot's account; empty on the axis of parties. */
  public String account(int slot) {
    return byAccount() ? accounts.get(slot) : "";
  }

  public List<String> accountsOf(int party) {
    return Collections.unmodifiableList(accountsByParty.getOrDefault(party, List.of()));
  }

  public String id(int party) {
    return party < 0 ? "" : parties.get(party);
  }

  /** The party's index, or -1. */
  public int indexOf(String id) {
    return partyIndex.getOrDefault(id, -1);
  }

  /** The slot of a party's account. An empty name means its house account, which always exists. */
  public int slot(int party, String account) {
    String name = account.isEmpty() ? Manifest.HOUSE_ACCOUNT : account;
    return byAccount() ? requireNonNull(slots.get(List.of(party, name))) : party;
  }
}
