format: 2
title: ICE Clear Europe, Clearing Rules of 13 December 2019
properties: [covered-defaults-stand-apart, own-assets-go-in-order, larger-losses-go-further, shortfalls-are-met-as-one]
source: The struck-out and unchanged text of the 2020 redline of the Clearing Rules (extracts)
includes: [common/own-assets, common/cooling-off, common/cutting-gains, common/reduced-gains]
jobs: {run: each day}
services:
  F&O: {segments: [energy, financials-softs]}
  CDS: {}
  FX: {}

resources:
  margin:
    about: The initial margin that a member has provided for its house account or a client account
    reads: [account, costs]
  fund:
    about: A member's Guaranty Fund Contribution, or the Clearing House GF Contribution if CCP owns it
    owner: member-or-CCP
    reads: [required, segment, defaulter]
  capital:
    about: The Clearing House Initial Contribution, its own money that is used before the fund
    owner: CCP
    reads: [segment, defaulter]
  insurance:
    about: The proceeds of a claim under default insurance
    owner: any
    service: optional
    reads: [costs]
  voluntary:
    about: Money that someone offers towards a loss, and that the clearing house accepts
    owner: any
    service: optional
  late-assessment:
    about: An assessment that a member failed to pay when it was called, and pays later
    requires: [defaulter, date]
    reads: [costs]
  investment-assets:
    about: The Investment Loss Assets, which the clearing house sets aside under Rule 919
    owner: CCP
    service: none
  custodial-assets:
    about: The Custodial Loss Assets, which the clearing house sets aside under Rule 919
    owner: CCP
    service: none
  other: {about: "The clearing house's other capital", owner: CCP, service: none}
called:
  closure: A discount on what a member is owed when contracts are terminated; as a loss, the further
    shortfall that the termination leaves
losses:
  market:
    about: "What a defaulter's positions lose until they are closed out"
    default: true
    reads: [auction, segment]
  auction: {about: What a default auction costs, reads: [auction, segment]}
recoveries:
  estate: {about: "Money from the defaulter's estate", default: true}

refuses:
  losses:
    investment: &919 Rule 919 is not in this edition's text; ice-clear-europe/2023 has it.
    custodial: *919
    non-default: *919
    bank: &301 Rule 301(f) is not in this edition's text; ice-clear-europe/2023 has it.
    lost-assessment: The condition that money remains available came with ice-clear-europe/2023.
    exchange: Exchange losses belong to lch/2025.
  recoveries:
    investment: *919
    custodial: *919
    bank: *301
    gain: Gains on a defaulter's portfolio belong to lch/2025. Enter this as kind estate.

tables:
  resources:
    columns:
      defaulter: {type: member, about: The default for which a late assessment or a replenishment is paid}
      costs: {type: money, about: What it cost the clearing house to collect money that came late}
  losses:
    columns:
      bank: {type: name, about: The settlement bank that failed}
      payer: {type: member, about: The member whose payment the bank failed to pass on}
  recoveries:
    columns:
      bank: {type: name, about: The settlement bank that the money is recovered from}
      impaired: {type: money, about: The part that has been lost since it was received}
  members:
    columns:
      sponsor: {type: member, about: The sponsor of a sponsored principal}
  auctions: {}
  tiers:
    about: The order in which members pay after a default auction. Each row puts a member in a tier,
      and the lowest tier pays first.
    key: [auction, member, sequence]
    columns:
      auction: {type: text, required: true, refers: auctions}
      member: {type: party, required: true, about: "A member, or CCP for the clearing house's own contribution"}
      tier: {type: count, required: true}
      sequence: {type: text, one-of: [both, fund, assessment, replenishment, assessment-replenishment], default: both}
  nonpayers:
    about: The members that fail to pay their assessments for a default in full, with what each does pay.
    key: [member, service, defaulter]
    columns:
      member: {type: member, required: true}
      service: {type: service, required: true}
      defaulter: {type: member, required: true}
      paid: {type: money, about: The most that it pays on time; nothing if empty}
      currency: currency
  policies:
    about: The default insurance policies. Each row gives an insurer's Relevant Period, Loss Threshold
      and limit on claims.
    key: [insurer, from]
    columns:
      insurer: {type: party, required: true}
      from: {type: date, about: "The Relevant Period's first day; open if empty"}
      until: {type: date, about: Its last day; open if empty}
      threshold: {type: money, about: The Loss Threshold}
      limit: {type: money, about: The limit on claims for the period}
      currency: currency
  determinations:
    about: The clearing house's decisions to cut gains again for a default, after a period of cuts has ended.
    key: [date, service, defaulter]
    days: true
    columns:
      date: {type: date, required: true, about: The further period's first day}
      service: {type: service, required: true}
      defaulter: {type: member, required: true, refers: losses}
  closures:
    about: The Product Repayment Amounts. Each row is what one account is owed, or owes if negative,
      when a service's contracts are terminated.
    days: true
    columns:
      date: date
      service: {type: service, required: true}
      member: {type: member, required: true}
      account: account
      amount: {type: money, required: true, signed: true, about: Positive if the member is owed it}
      currency: currency

reports:
  terminations: Paid to members on termination, after the discount
  unpaid: Assessments not paid

parameters:
  assessment-multiple:
    about: The most that a survivor pays for one default in F&O, in times its contribution
    default: 2
    basis: text
    source: 909(b)
  cds-assessment-multiple:
    about: The most that a survivor pays for one default in CDS, in times its contribution
    type: number
    default: 1
    min: 0
    max: 20
    basis: assumed
    doubt: cds-assessment-cap
    source: 909(c) is missing; the clearing house's public disclosure for June 2018
  fx-assessment-multiple:
    about: The most that a survivor pays for one default in FX, in times its contribution
    type: number
    default: 2
    min: 0
    max: 20
    basis: reading
    doubt: fx-assessment-cap
    source: A fragment of 909(h)
  cooling-off-days: {source: Rule 917 is missing}
  cooling-off-multiple: {source: Rule 917 is missing}
  reduced-gains-days: {source: Rule 914(a)-(f) is missing}

citations:
  Order of the defaulter's assets: &first
    clause: ["several services: 908(g)(i)", "CDS: 908(c)(i)", "FX: 908(d)(i)", 908(b)(i)]
  Account's margin: *first
  House margin for clients: *first
  Account's margin in other services: *first
  House margin in other services: *first
  Defaulter's contribution: *first
  Defaulter's other contributions: *first
  Own contributions: *first
  Assessed contributions:
    clause: ["CDS: 909(c)", "FX: 909(e)", 909(b)]
    basis: ["F&O: reading", assumed]
    doubt: [assessed-members]
  Assessment cap: {clause: 909(b), basis: reading}
  Cooling-off period: "917"
  Defaults may lengthen the cooling-off period: "917"
  Further default lengthens the cooling-off period: "917"
  Cooling-off cap: "917"
  Cooling-off cap, as at the first default: "917"
  Reduced gains: "914"
  Period of cuts: "914"
  Period of cuts goes on: "914"
  Day of cuts: "914"
  Earlier default joins the period: "914"
  New uncovered defaults: "914"
  Day from which gains count: "914"
  Gains count from the first day of cuts: "914"
  Cuts of the period: "914"
  Today's cashflows: "914"
  No cashflows to cut: "914"
  Cashflows do not balance: "914"
  Gains are cut: "914"
  Gains to date: "914"

formerly:
  rules:
    Auctions call in turn: Auction's sequence for assessments
    End of the auction's sequence: Auction's sequence for assessments
    Terms of late insurance: Default insurance
    Late insurance beyond the policy: Default insurance
    Late insurance above a threshold repays the fund: Default insurance
    Recourse to the sponsor: Rest of the defaulter's assets

# For import. The other committed resources, 4.1.10, are taken to be the default insurance.
disclosures:
  edition: 2019-12-13
  kinds: {4.1.1: capital, 4.1.2: fund, 4.1.4: fund, 4.1.10: insurance}
  funds:
    F&O: {names: [ICEU_F&O], multiple: assessment-multiple}
    CDS: {names: [ICEU_CDS], multiple: cds-assessment-multiple}

exposure:
  without: [nonpayers]
  uncapped:
    cuts to gains:
      clause: "914"
      says: The house may hold back what it owes on a member's gains. The extracts show no limit but the gains.
    tear-up:
      clause: "915"
      says: Some of a member's contracts may be torn up. The text is missing, and the cost is not worked out.
    termination:
      clause: "916"
      says: A service's contracts may all be terminated, and what a member is owed on them paid at a discount.
  deadlines:
    assessment: {clause: 909(i), says: The text sets no time. It is due when the house tells members that it is.}
  leaving:
    notice:
      clause: 917, 918(a)(ii)
      says: Both rules limit assessments and replenishments, but their text is missing. So it is not known what
        notice would cap, and no figure is lowered for it.
  replenishment:
    guaranty fund:
      clause: 1102(i), 1102(j)
      says: Not counted, unless the scenario has dated contributions. Members must refill the fund for each
        default, and a later default can use that money. The amount, the time and the limit are in missing text.
