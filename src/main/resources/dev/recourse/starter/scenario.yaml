# ALPHA's loss of 250 takes its margin of 100, its contribution of 20, capital of 10 and the whole
# fund of 90. The last 30 is assessed 60:30. The recovery of 15 later repays half of that.
format: 1
name: Two survivors share the rest
rulebook: ${rulebook}
currency: EUR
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
losses:
  - {member: ALPHA, date: 2026-03-02, amount: 250}
recoveries:
  - {member: ALPHA, date: 2026-09-01, amount: 15}
expect:
  parties: {ALPHA: 120, BRAVO: 70, CHARLIE: 35, CCP: 10}
  uncovered: 0
