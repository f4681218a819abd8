format: 2
title: ICE Clear Europe, Clearing Rules as amended in 2023
properties: [covered-defaults-stand-apart, own-assets-go-in-order, larger-losses-go-further, shortfalls-are-met-as-one]
source: The 2023 amendment of the Clearing Rules, as filed (extracts)
extends: ice-clear-europe/2020

removes:
  rules: [Loss assets are not used]
  readings: [lost-insurance]

citations:
  Insurance proceeds: {basis: text, doubt: []}

resources:
  insurance: {reads: [costs, impaired]}
  late-assessment: {reads: [costs, impaired]}
  investment-assets: {reads: [impaired]}
  custodial-assets: {reads: [impaired]}
called:
  offset: A Collateral Offset Obligation, which is a member's share of an Investment or Custodial Loss
  second-payment: A payment made again because a settlement bank failed to pass on the first
  lost-recovery: What the clearing house pays of its own for a part of a recovery that it has lost
losses:
  lost-assessment: {about: "Assessments for a default that were received, and then lost"}
  investment: {about: An Investment Loss, member: none, service: none}
  custodial: {about: A Custodial Loss, member: none, service: none}
  non-default: {about: A Non-Default Loss, member: none, service: none}
  bank:
    about: "A member's payment that a settlement bank failed to pass on"
    member: none
    service: none
    requires: [bank, payer]
recoveries:
  estate: {reads: [impaired]}
  investment:
    about: Money that reduces an Investment Loss
    member: none
    service: none
    reads: [impaired]
  custodial:
    about: Money that reduces a Custodial Loss
    member: none
    service: none
    reads: [impaired]
  bank:
    about: Money from a failed settlement bank
    member: none
    service: none
    requires: [bank]
    reads: [impaired]

disclosures: {edition: 2023}

exposure:
  uncapped:
    investment and custodial losses:
      clause: 919(d), 919(k)
      says: Members share these though nobody has defaulted, outside the caps on assessments. Their own caps are
        in missing text.
  leaving:
    notice: {clause: "209, 917, 918(a)(ii)", says: "These rules cap assessments, but their text is missing. So it is
      not known what notice would cap, and no figure is lowered for it."}
