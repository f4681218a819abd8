format: 2
title: A plain waterfall in the order of EMIR
properties: [covered-defaults-stand-apart, own-assets-go-in-order, larger-losses-go-further, shortfalls-are-met-as-one]
source: Regulation (EU) No 648/2012, Articles 42, 43 and 45
jobs: {run: each day}
services: {main: {}}

resources:
  margin: {about: "A member's initial margin, by account", reads: [account]}
  fund: {about: A default fund contribution, owner: member-or-CCP, reads: [required]}
  capital: {about: "The clearing house's own first-loss amount", owner: CCP}
called:
  assessment: A further contribution, called from survivors
losses:
  default: {about: "What closing out a defaulter's positions costs", default: true}
recoveries:
  estate: {about: Money from the defaulter's estate, default: true}

parameters:
  assessment-multiple:
    about: The most that a survivor pays for one default, in times its contribution
    type: number
    default: 1
    basis: assumed
    doubt: assessment-terms
    source: Article 43(3) asks for a limit and sets none

# For import: a fund with no names stands for that of any house without a rulebook of its own.
disclosures:
  kinds: {4.1.1: capital, 4.1.2: fund, 4.1.4: fund}
  funds: {main: {multiple: assessment-multiple}}

exposure:
  uncapped:
    the house's own powers:
      clause: 43(3)
      says: This waterfall ends with assessments. A real house may go on to cut gains or to terminate contracts.
  deadlines:
    assessment: {clause: 43(3), says: This rulebook gives no time. Each house sets its own.}
  leaving:
    notice: {clause: 43(3), says: This rulebook has no rule on leaving. Each house sets its own.}
  replenishment:
    the fund: {clause: "42", says: "Not counted. This rulebook calls none, though a real house will."}
