# The amounts under "expect" are what ${extends} gives. Where your amendment should change one,
# work the new amount out from your clause, and put it here.
format: 1
name: One default reaches the survivors
rulebook: ..
currency: USD
members:
  - {id: ALPHA, name: Alpha Securities}
  - {id: BRAVO, name: Bravo Bank}
  - {id: CHARLIE, name: Charlie Futures}
resources:
  - {owner: ALPHA, kind: margin, amount: 100}
  - {owner: ALPHA, kind: fund, amount: 20}
  - {owner: BRAVO, kind: fund, amount: 60}
  - {owner: CHARLIE, kind: fund, amount: 30}
  - {owner: CCP, kind: capital, amount: 10}
  - {owner: INSURER, kind: insurance, amount: 25}
losses:
  - {member: ALPHA, date: 2026-03-02, amount: 200}
