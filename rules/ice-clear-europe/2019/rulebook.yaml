format: 2
title: ICE Clear Europe, Clearing Rules of 13 December 2019
source: The struck-out and unchanged text of the 2020 redline of the Clearing Rules (extracts)
includes: [common/own-assets, common/cooling-off, common/cutting-gains, common/reduced-gains]
jobs: {run: each day}
services:
  F&O: {segments: [energy, financials-softs]}
  CDS: {}
  FX: {}

resources:
  margin: {about: "A member's initial margin, by account", reads: [account]}
  fund:
    about: "A guaranty fund contribution; owned by CCP, the Clearing House GF Contribution"
    owner: member-or-CCP
    reads: [required, segment]
  capital: {about: The Clearing House Initial Contribution, owner: CCP, reads: [segment]}
  insurance: {about: Default insurance, owner: any, service: optional}
  voluntary: {about: An accepted voluntary payment, owner: any, service: optional}
  late-assessment:
    about: An unpaid assessment that its member pays later
    requires: [defaulter, date]
  investment-assets: {about: Investment Loss Assets, owner: CCP, service: none}
  custodial-assets: {about: Custodial Loss Assets, owner: CCP, service: none}
  other: {about: "The clearing house's other capital", owner: CCP, service: none}
called:
  closure: A discount on what a member is owed when contracts are terminated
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
      defaulter: {type: member, about: The default for which a late assessment is paid}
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
    about: An auction's priority sequence. The lowest tier pays first.
    key: [auction, member, sequence]
    columns:
      auction: {type: text, required: true, refers: auctions}
      member: {type: member, required: true}
      tier: {type: count, required: true}
      sequence: {type: text, one-of: [both, fund, assessment], default: both}
  nonpayers:
    about: Survivors that fail to pay their assessments for a default in full.
    key: [member, service, defaulter]
    columns:
      member: {type: member, required: true}
      service: {type: service, required: true}
      defaulter: {type: member, required: true}
      paid: {type: money, about: The most that it pays on time; nothing if empty}
      currency: currency
  policies:
    about: The terms on which an insurer's insurance pays, for defaults declared in one period.
    key: [insurer, from]
    columns:
      insurer: {type: party, required: true}
      from: {type: date, about: "The Relevant Period's first day; open if empty"}
      until: {type: date, about: Its last day; open if empty}
      threshold: {type: money, about: The Loss Threshold}
      limit: {type: money, about: The limit on claims for the period}
      currency: currency
  closures:
    about: Product repayment amounts when a service's contracts are terminated.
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
    basis: assumed
    source: 909(c) is missing; the clearing house's public disclosure for June 2018
  fx-assessment-multiple:
    about: The most that a survivor pays for one default in FX, in times its contribution
    type: number
    default: 2
    basis: reading
    source: A fragment of 909(h)
  cooling-off-days: {source: Rule 917 is missing}
  cooling-off-multiple: {source: Rule 917 is missing}
  reduced-gains-days: {source: Rule 914(a)-(f) is missing}

citations:
  own-assets: &first {F&O: 908(b)(i), CDS: 908(c)(i), FX: 908(d)(i), several: 908(g)(i)}
  own-margin: *first
  house-margin-for-clients: *first
  account-margin-elsewhere: *first
  house-margin-elsewhere: *first
  own-contribution: *first
  other-contributions: *first
  own-assets-basis: assumed
  capital:
    F&O: 908(b)(ii)
    CDS: 908(c)(ii)
    FX: 908(d)(ii)
    F&O/several: 908(g)(ii)(A)
    CDS/several: 908(g)(ii)(B)
    FX/several: 908(g)(ii)(C)
  fund: {F&O: 908(b)(iii), CDS: 908(c)(iii), FX: 908(d)(iii), several: 908(g)(iii)}
  insurance: {F&O: 908(b)(iv), CDS: 908(g)(iv), FX: 908(g)(iv), several: 908(g)(iv)}
  assessments: {F&O: 908(b)(v), CDS: 908(c)(iv), FX: 908(d)(iv), several: 908(g)(v)}
  assessment: {F&O: 909(b), CDS: 909(c), FX: 909(e)}
  assessment-basis: {F&O: text, otherwise: assumed}
  cooling-off: "917"
  cooling-off-basis: assumed
  reduced-gains: "914"
  reduced-gains-basis: assumed
  cut-gains: "914"
  cut-gains-basis: assumed

# For import. The other committed resources, 4.1.10, are taken to be the default insurance.
disclosures:
  edition: 2019-12-13
  kinds: {4.1.1: capital, 4.1.2: fund, 4.1.4: fund, 4.1.10: insurance}
  funds:
    F&O: {names: [ICEU_F&O], multiple: assessment-multiple}
    CDS: {names: [ICEU_CDS], multiple: cds-assessment-multiple}
