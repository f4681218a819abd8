format: 2
title: ICE Clear Credit, June 2018
properties: [covered-defaults-stand-apart, own-assets-go-in-order, larger-losses-go-further, shortfalls-are-met-as-one]
source: ICE Clear Credit Clearing Rules, the extracts in filing SR-ICC-2018-006
includes: [common/cooling-off, common/reduced-gains, common/cutting-gains]
jobs: {run: each day, size: size the fund, margin: each margin day}
services: {CDS: {}}

resources:
  proceeds: {about: "What closing or replacing an account's positions brought in", reads: [account]}
  variation-margin:
    about: An account's mark-to-market margin that has not been paid on to others
    reads: [account]
  margin: {about: Initial margin of the house or of one client portfolio, reads: [account]}
  client-payment: {about: What a client pays the clearing house for its portfolio, reads: [account]}
  fund:
    about: A contribution to the General Guaranty Fund, by a participant or by the clearing house
    owner: member-or-CCP
    reads: [required]
  wwr-fund: {about: A participant's specific wrong-way risk contribution}
  other: {about: Any other property that the clearing house holds, owner: member-or-CCP}
  capital: {about: "The clearing house's own money that is used before the fund", owner: CCP}
  insurance:
    about: The proceeds of a claim under default insurance
    owner: any
    service: optional
    reads: [impaired]
  voluntary:
    about: Money that someone offers towards a loss, and that the clearing house accepts
    owner: any
    service: optional
called:
  closure: What a participant is owed on termination and is not paid; as a loss, a shortfall or an
    unpaid debt on termination
losses:
  default: {about: "What closing or replacing an account's positions costs", default: true}
recoveries:
  estate: {about: Money from the defaulter's estate, default: true}
tags:
  default-pending: The clearing house has yet to decide whether the participant is in default

citations:
  Cooling-off period: "806"
  Defaults may lengthen the cooling-off period: "806"
  Further default lengthens the cooling-off period: "806"
  Assessments: "803"
  Assessed contributions: "803"
  Assessment cap: "803"
  Cooling-off cap: "806"
  Cooling-off cap, as at the first default: "806"
  Reduced gains: "808"
  Period of cuts goes on: "808"
  Period of cuts: "808"
  Day of cuts: "808"
  Earlier default joins the period: "808"
  New uncovered defaults: "808"
  New uncovered defaults, after a period: "808"
  Day from which gains count: "808"
  Gains count from the first day of cuts: "808"
  Cuts of the period: "808"
  Today's cashflows: "808"
  No cashflows to cut: "808"
  Cashflows do not balance: "808"
  Market losses: "808"
  Gains are cut: "808"
  Gains to date: "808"

formerly:
  rules:
    Order of mutual resources: Order of recourse
    Recourse to insurance: Insurance
    Late insurance: Insurance
    Late insurance that arrives with a loss: Insurance
    Late insurance is shared: Insurance
    Order of reimbursement:
      - Client's proceeds
      - Client's mark-to-market margin
      - Client's initial margin
      - Client's payments
    Other property is reimbursed: Other property for clients
    Contributions are reimbursed: Contributions for clients
    House margin is reimbursed: House margin for clients
    Late house property:
      - House proceeds
      - House margin
      - Defaulter's contributions
      - Defaulter's other property
    Net house requirement: Net requirements
    Net portfolio requirement: Net requirements
    Net client mark-to-market requirement: Net requirements
    Part payment of mark-to-market margin:
      - Part payment of clients' mark-to-market margin
      - Part payment of house mark-to-market margin
    Part payment of initial margin:
      - Part payment of portfolios' initial margin
      - Part payment of house initial margin

refuses:
  resources:
    investment-assets: ice-clear-europe/2023 has loss assets, under its Rule 919.
    custodial-assets: ice-clear-europe/2023 has loss assets, under its Rule 919.
  losses:
    investment: ice-clear-europe/2023 has one, its Rule 919.
    custodial: ice-clear-europe/2023 has one, its Rule 919.
    non-default: ice-clear-europe/2023 has one, its Rule 919.
  recoveries:
    gain: lch/2025 has one. Here, enter a gain on closing out as a resource of kind proceeds.
    investment: ice-clear-europe/2023 has one, its Rule 919(h).
    custodial: ice-clear-europe/2023 has one, its Rule 919(h).

parameters:
  minimum-contribution:
    about: The least that a participant contributes to the guaranty fund
    type: money
    currency: USD
    default: 20000000
    basis: text
    source: Rule 801(a)(i)
  exposures-covered:
    about: How many of the largest loss exposures the participants share
    type: count
    default: 2
    min: 0
    max: 10
    basis: text
    source: Rule 801(a)(i)
  groups-covered:
    about: How many of the largest loss exposures, with affiliates as one, the fund must reach
    type: count
    default: 2
    min: 0
    max: 10
    basis: text
    source: Rule 801(a)(i)
  date:
    about: The date of determination; if it is set, sizing reads no stress row or deposit after it
    type: date
    basis: reading
    doubt: date-of-determination
    source: Rule 801(a)(i)
  days-in-year:
    about: The days over which a yearly price alignment rate accrues
    type: count
    default: 360
    min: 250
    max: 366
    basis: assumed
    doubt: price-alignment-terms
    source: Rule 401(g) leaves the rate to the Procedures, which are not in the extracts
  assessment-multiple:
    default: 1
    source: Rule 803 is not in the extracts; the 2023 disclosure shows assessments equal to the fund
  cooling-off-days:
    default: 30
    source: Rule 806 is not in the extracts
  cooling-off-multiple:
    default: 3
    source: Rule 806 is not in the extracts
  reduced-gains-days:
    default: 4
    source: The extracts have only the definitions of Rule 808
  holidays:
    source: The definition of an ICE Business Day is not in the extracts

tables:
  fx: {}
  closures:
    about: What the positions are worth when clearing is terminated. Each row is for one account of a
      participant.
    days: true
    columns:
      date: {type: date, about: The day of termination; the scenario's last day if empty}
      service: {type: service, required: true}
      member: {type: member, required: true}
      account: account
      amount:
        {type: money, required: true, signed: true, about: Positive where the clearing house owes}
      balance:
        type: money
        signed: true
        about: Mark-to-market margin paid less received, before any cuts, if amount leaves it out
      unpaid: {type: money, about: What the participant fails to pay of its debt on this account}
      currency: currency
  requirements:
    about: The margin requirements. Each row is one day's requirement for one account of a participant,
      in one category and currency.
    days: true
    key: [date, member, account, category, currency]
    columns:
      date: {type: date, required: true}
      member: {type: member, required: true}
      account: account
      category:
        type: text
        required: true
        one-of: [portfolio-risk, physical-settlement, special, mark-to-market]
      currency: {type: currency, required: true}
      amount:
        {type: number, required: true, signed: true, about: Positive where the participant owes}
      held:
        called: margin already held
        type: number
        signed: true
        about: The margin held, or the mark-to-market balance; if empty, what earlier days left
  transfers:
    about: What a participant paid towards a day's calls, where it did not pay them in full.
    days: true
    key: [date, member, currency]
    columns:
      date: {type: date, required: true, about: The date of the requirements}
      member: {type: member, required: true}
      currency: {type: currency, required: true}
      amount: {type: number, required: true}
  alignment_rates:
    about: The price alignment rate of each currency, from a date on.
    key: [date, currency]
    columns:
      date: {type: date, required: true}
      currency: {type: currency, required: true}
      rate: {type: number, required: true, signed: true, about: "For a year: 0.02 is 2%"}

reports:
  net-amounts: Net amounts on termination (positive where the clearing house owes)
  final-payments: What the clearing house pays on termination
  funds: Guaranty fund
  contributions: Required contributions
  price-alignment: Price alignment (positive where the participant pays)
  net-requirements: Net margin requirements (positive where the participant owes)
  calls: Margin called
  returns: Margin paid out to participants
  balances: Margin held and mark-to-market balances, after the day's transfers

# For import. The other committed resources, 4.1.10, are the default insurance.
disclosures:
  edition: 2018-06
  kinds: {4.1.1: capital, 4.1.2: fund, 4.1.4: fund, 4.1.10: insurance}
  funds:
    CDS: {names: [ICC, ICC_CDS, ICE Clear Credit], multiple: assessment-multiple}

exposure:
  uncapped:
    cuts to gains:
      clause: "808"
      says: The house may hold back what it owes on a participant's gains. The extracts show no limit but the gains.
    tear-up:
      clause: "809"
      says: Some of a participant's positions may be torn up. The cost is not worked out.
    termination:
      clause: "810"
      says: Clearing may be terminated, and what a participant is owed paid only in part.
  deadlines:
    assessment: {clause: "803", says: "The rule is not in the extracts, so no time is known."}
  leaving:
    notice:
      clause: 806, 807
      says: Both rules limit what a participant contributes, but their text is missing. So it is not known what
        notice would cap, and no figure is lowered for it.
  replenishment:
    guaranty fund:
      clause: 802, 803
      says: Not counted, unless the scenario has dated contributions. The rules are not in the extracts.
