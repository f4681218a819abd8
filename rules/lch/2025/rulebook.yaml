format: 2
title: LCH Limited, Default Rules of February 2025
properties: [covered-defaults-stand-apart, own-assets-go-in-order, larger-losses-go-further, shortfalls-are-met-as-one]
source: Default Rules of LCH Limited, February 2025, with Schedules 1 to 8
includes: [common/own-assets, common/cutting-gains, lch/sizing-2025]
jobs: {run: each day}
services:
  rates: {segments: [swapclear, listed]}
  forexclear: {}
  repoclear: {}
  equities: {}

# In the law's order: how each part's clauses are cited, and its heading.
parts:
  Schedule 1 para: Schedule 1 Client Clearing Annex
  Rates: Schedule 2 Rates Service DMP Annex
  ForexClear: Schedule 3 ForexClear DMP Annex
  RepoClear: Schedule 4 RepoClear DMP Annex
  F: Schedule 5 ForexClear Default Fund Supplement
  CS: Schedule 6 Rates Service Default Fund Supplement
  S: Schedule 6 Part A
  L: Schedule 6 Part B
  R: Schedule 7 RepoClear Default Fund Supplement
  E: Schedule 8 Equities Default Fund Supplement

resources:
  margin: {about: "Margin Cover: the collateral held for one account", reads: [account, client, for], credited: true}
  agent-buffer: {about: "Extra collateral from an agent for its sponsored member", reads: [account], requires: [for]}
  fund: {about: A funded contribution to a default fund, owner: member-or-CCP, segment: first, reads: [required, for]}
  agent-resource:
    about: An agent's deposit against the default of its sponsored member
    reads: [account]
    requires: [for]
  capital: {about: "The Capped Amount: the clearing house's own money, set aside for one service", owner: CCP}
  insurance: {about: Insurance against default losses, owner: any, service: optional, reads: [impaired]}
  voluntary: {about: A payment that a member offers and the clearing house accepts, service: optional}
  liquidity-fund: {about: "A ForexClear Option Service Liquidity Fund Contribution, which meets no loss", services: [forexclear]}
  unallocated-excess: {about: "An FCM's Unallocated Excess, which meets no loss", service: optional}
called:
  assessment: An unfunded contribution, which a member pays only when it is called
  charge: A loss distribution charge, in RepoClear or Equities
  closure: The shortfall when a service closes, or a member's share of it

# A day's losses stand in this order.
losses:
  market: {about: "A loss on hedging, or any other loss of managing a default", default: true, reads: [client]}
  exchange: {about: A loss on closing out listed contracts on their exchange, services: [rates], reads: [client]}
  auction: {about: A loss on the sale of one auction portfolio, reads: [auction, client]}
recoveries:
  estate: {about: Money from the defaulter's estate, default: true}
  gain: {about: A gain on an auction portfolio, reads: [account, client]}

tags:
  pm-eligible: Is a PM Eligible SCM, whose listed contribution meets only exchange losses
  co-operating: Is a co-operating clearing house, which contributes nothing and gives no indemnity

tables:
  members:
    columns:
      agent: {type: member, about: "The agent that pays what is called from this sponsored member"}
  resources:
    columns:
      client: {type: name, about: "In an omnibus account, the client whose margin this is"}
  losses:
    columns:
      client: {type: name, about: "In an omnibus account, the client whose contracts made the loss"}
  recoveries:
    columns:
      client: {type: name, about: "In an omnibus account, the client whose contracts made the gain"}
  exposures: {}
  auctions:
    columns:
      risk: {type: number, about: "The risk of a RepoClear portfolio; by default, the defaulter's exposure"}
  bids:
    columns:
      share: {type: percent, default: 100, about: "In RepoClear and Equities, the percentage bid for"}
  accounts:
    about: The type of each client account. One that is not listed is individually segregated.
    key: [member, account]
    columns:
      member: {type: member, required: true}
      account: {type: account, required: true}
      type:
        type: text
        required: true
        one-of: [individual, omnibus-gross, omnibus-net]
        about: An individually segregated account, or an omnibus account that is margined gross or net.
          Clients of a gross account who are combined are entered as a net account of their own
  ports:
    about: The client accounts that move to a backup member if their member defaults.
    key: [member, account, service, client]
    columns:
      member: {type: member, required: true}
      account: {type: account, required: true}
      service: {type: service, about: All services if empty}
      client: {type: name, about: "In an omnibus gross account, the one client that ports; all if empty"}
      backup: {type: member, required: true}
  retirements:
    about: The date on which a member's retirement, or resignation from one service or segment, takes effect.
    key: [member, service, segment]
    columns:
      member: {type: member, required: true}
      service: {type: service, about: All services if empty}
      segment: {type: segment, about: The whole service if empty}
      date: {type: date, required: true}
  ballots:
    about: Votes on extending a loss distribution. One service's rows of one date are one ballot.
    key: [date, service, member]
    days: true
    columns:
      date: {type: date, required: true}
      service: {type: service, required: true}
      member: {type: member, required: true}
      vote: {type: text, required: true, one-of: [for, against]}
  closures:
    about: What each survivor's contracts are worth when a service closes.
    days: true
    columns:
      date: {type: date, about: The last day of the run if empty}
      service: {type: service, required: true}
      member: {type: member, required: true}
      account: account
      amount: {type: money, required: true, signed: true, about: Positive where the clearing house owes it}
      currency: currency

reports:
  ported: Client accounts ported, with their margin
  allocations: Auction portfolios allotted, and what each winner pays at the clearing price
  calls: Calls that the rules allow beside the losses
  cash_payments: Payments on a day of cuts, after the cuts are set off (positive where the clearing house pays)
  ballots: Ballots, with the contributions that voted for
  closing_sums: Sums due on closure (positive where the clearing house pays)
  net_sums: Net sums (positive where the clearing house owes the defaulter)
  unallocated_excess: Unallocated Excess, which is in no net sum
  entitlements: Clients' entitlements

citations:
  Defaulter's other contributions: {clause: 15(b)(ii), basis: reading, doubt: [other-contributions-shared]}
  Own contributions: {clause: 15(b), basis: reading, doubt: [contributions-as-at-default]}
  Gains are cut:
    clause: ["rates: 15(i), CS4(b)", "15(i), F9(b)"]
    basis: reading
    doubt: [uncovered-loss-for-cuts]
  Gains to date: {clause: ["rates: CS4(a)", F9(a)], basis: text, doubt: []}

# LCH's text settles these, or has narrower doubts of its own.
removes:
  readings: [own-assets-order, cutting-gains-formula]

formerly:
  rules:
    Non-bidders' funded pool: [Non-bidders' funded pool, ForexClear non-bidders' funded pool]
    Short bidders' funded pool: [Short bidders' funded pool, ForexClear short bidders' funded pool]
    Winners' funded pool: [Winners' funded pool, ForexClear winners' funded pool]
    Funded pool: [Funded pool, ForexClear funded pool]
    Non-bidders' unfunded pool: [Non-bidders' unfunded pool, ForexClear non-bidders' unfunded pool]
    Short bidders' unfunded pool: [Short bidders' unfunded pool, ForexClear short bidders' unfunded pool]
    Winners' unfunded pool: [Winners' unfunded pool, ForexClear winners' unfunded pool]
    Unfunded pool: [Unfunded pool, ForexClear unfunded pool]
    Gain repays unfunded for auction losses:
      [Gain repays unfunded for auction losses, ForexClear gain repays unfunded for auction losses]
    Gain repays the fund for auction losses:
      [Gain repays the fund for auction losses, ForexClear gain repays the fund for auction losses]
    Late insurance: [Insurance, Late insurance after a closure]
    Late insurance meets what is uncovered: [Insurance, Late insurance repays a closure]
    Assets return to their own service: Order of recourse
    Voluntary payments: [Voluntary payments, Uncovered losses share voluntary payments]
    Bids are ranked: Accepted bids
    Order of bidders: [Funded pool, Unfunded pool, Order of bidders in the funded pool, Order of bidders in the unfunded pool]
    Order of ForexClear's tiers: [ForexClear funded pool, ForexClear unfunded pool]
    Participants in a Rates pool: [Funded pool, Unfunded pool]

parameters:
  dfam-repayment-days:
    about: The business days after a determination date on which the month before's additional margin is repaid
    type: count
    default: 4
    min: 0
    max: 20
    basis: text
    source: R6
  defaulter-contribution-months:
    about: For how many months after its default a defaulter's spare contribution meets other defaults
    type: count
    default: 3
    min: 0
    max: 120
    basis: text
    source: 22(a)
  unfunded-trigger:
    about: The fraction by which contributions must be down before unfunded contributions fall due
    type: number
    default: 0.25
    min: 0
    max: 2
    basis: text
    source: S8, L8, F8, R9, E9
  unfunded-multiple:
    about: The most that a survivor owes unfunded for one default, in times its contribution
    type: number
    default: 1
    min: 0
    max: 20
    basis: text
    source: S8(c), L8(c), F8(c), R9(c), E9(c)
  unfunded-defaults:
    about: For how many defaults in one period unfunded contributions can be drawn
    type: count
    default: 3
    min: 1
    max: 100
    basis: text
    source: S8(d), L8(d), F8(d), R9(d), E9(d)
  unfunded-months:
    about: The months of that period, from the date of its first default
    type: count
    default: 6
    min: 1
    max: 120
    basis: text
    source: S8(d), L8(d), F8(d), R9(d), E9(d)
  distribution-days:
    about: The business days from the first day of a loss distribution to its cut-off date
    type: count
    default: 10
    min: 0
    max: 260
    basis: text
    source: CS4(a), F9(a), R10(a), E10(b)
  cuts-trigger-multiple:
    about: A member's trigger amount for cuts, in times its contribution, if more than the floor
    type: number
    default: 2
    min: 0
    max: 20
    basis: text
    source: CS4(a), F9(a)
  rates-trigger-floor:
    about: The least trigger amount for cuts in Rates
    type: money
    currency: GBP
    default: 200000000
    basis: text
    source: CS4(a)
  forexclear-trigger-floor:
    about: The least trigger amount for cuts in ForexClear
    type: money
    currency: USD
    default: 200000000
    basis: text
    source: F9(a)
  charge-multiple:
    about: The most that a survivor is charged in one period, in times its contribution
    type: number
    default: 2
    min: 0
    max: 20
    basis: assumed
    doubt: cap-on-charges
    source: R10(b) and E10(g)-(h) rely on a cap that neither defines; this is the trigger amount
  ballot-turnout:
    about: The fraction of survivors that the number of voters must exceed
    type: number
    default: 0.5
    min: 0
    max: 1
    basis: text
    source: CS4(d)(iv), F9(f), R10(c)(iv), E10(d)(iv)
  ballot-majority:
    about: The fraction of survivors' contributions that must vote for
    type: number
    default: 0.75
    min: 0
    max: 1
    basis: text
    source: CS4(a), F9(a), R10(a), E10(b)
  ballot-limit:
    about: How many times ballots can extend one period
    type: count
    default: 5
    min: 0
    max: 100
    basis: text
    source: CS4(d)(iv), F9(f), R10(c)(iv), E10(d)(iv)
  ballot-days:
    about: The business days from a ballot to the new cut-off date
    type: count
    default: 10
    min: 0
    max: 260
    basis: reading
    doubt: ballot-terms
    source: CS4(d)(ii), F9(d), R10(c)(ii), E10(d)(ii); the most that may be proposed
  ballot-increase:
    about: What a ballot adds to each trigger amount, as a fraction of the original one
    type: number
    default: 1
    min: 0
    max: 10
    basis: reading
    doubt: ballot-terms
    source: CS4(d)(ii), F9(d), R10(c)(ii), E10(d)(ii); the most that may be proposed
  holidays:
    about: The days from Monday to Friday that are not business days
    type: dates
    default: []
    basis: reading
    doubt: business-days
    source: The calendar of business days is not in the Default Rules

# For import. Other houses have funds of these names, so the file must name the house too.
disclosures:
  edition: 2025-02
  house: [LCH Ltd, LCH Limited, LCH.Clearnet Ltd, LCH.Clearnet Limited]
  kinds: {4.1.1: capital, 4.1.2: fund, 4.1.4: fund}
  funds:
    rates:
      names: [Interest Rates, OTC Interest Rates, Rates, SwapClear]
      segment: swapclear
      multiple: unfunded-multiple
    forexclear: {names: [OTC FX, FX, ForexClear], multiple: unfunded-multiple}
    repoclear: {names: [Fixed Income, RepoClear], multiple: unfunded-multiple}
    equities: {names: [Equities, EquityClear], multiple: unfunded-multiple}

exposure:
  losses: [exchange]
  without: [ports]
  uncapped:
    cuts to gains:
      clause: {rates: CS4(b), forexclear: F9(b)}
      says: A member's gains are cut. A trigger amount stops the cuts only after the day on which it is passed.
    a ballot's extension:
      clause: {rates: CS4(d), forexclear: F9(d), repoclear: R10(c), equities: E10(d)}
      says: Members can vote to lengthen a loss distribution and to raise its limit. That binds those who vote
        against, and no figure counts it.
    liquidity amounts:
      clause: {equities: E10(c)}
      says: A charge also carries the cost of assets that are borrowed or bought to settle contracts.
    service closure:
      clause: {rates: CS6, forexclear: F11, repoclear: R12, equities: E12}
      says: The service may close. Its contracts are then closed out, and members bear the shortfall.
    sizing the fund afresh:
      clause: {rates: "CS1(d), CS1(e)", forexclear: "F1(d), F1(e)", repoclear: "R1(d), R1(e)", equities: "E1(d), E1(e)"}
      says: Once 30 days pass after a default without another, the fund is sized afresh, and members pay in their
        whole contributions again. A later default can take that money too. No figure counts it.
    a refill above the floor:
      clause: {repoclear: R8(c)}
      says: The call must restore at least the fund's floor, and has no upper limit. The figures take the floor.
  deadlines:
    assessment:
      clause: {rates: "S8, L8(e)", forexclear: F8(e), repoclear: R9(e), equities: E9(e)}
      says: An unfunded contribution is due in full one business day after the member gets the notice.
    charge:
      clause: {repoclear: R10(b), equities: E10(c)}
      says: The text gives no time for a loss distribution charge, and leaves payment to the Procedures.
    supplementary contribution:
      clause: {rates: CS7, forexclear: F7(c), equities: E8(c)}
      says: It is due no later than two business days after the notice.
    RepoClear supplementary contribution:
      clause: {repoclear: R8(c)}
      says: The text gives no time. The house sets one.
  leaving:
    notice:
      clause: 25, 27
      says: Notice alone caps nothing. A member contributes as before, and answers for every default that arises
        before its leaving takes effect, but for none after. Cover for losses not yet certified is then limited
        to its contribution. The period of notice is not in the Default Rules. If the scenario's retirements
        give the date, the figures stop there, and count at most one refill a day until then.
  replenishment:
    supplementary contribution:
      clause: {rates: CS7, forexclear: F7(c), repoclear: R8(c), equities: E8(c)}
      says: Each time that a default is over, members can be called to bring the fund back to its floor. That is
        a deposit, and is counted where a later default takes it. A member's share grows as others default.
      report: calls
      where: {call: supplementary}
