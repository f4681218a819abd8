format: 2
title: ICE Clear Europe, Clearing Rules as amended in 2020
properties: [covered-defaults-stand-apart, own-assets-go-in-order, larger-losses-go-further, shortfalls-are-met-as-one]
source: The 2020 redline of the Clearing Rules, as filed (extracts)
extends: ice-clear-europe/2019

# Insurance comes before the fund, so no policy needs a way round it. The amendment also settles whose
# losses are insured, and that a recovery repays the initial contribution.
removes:
  rules:
    - Place of insurance above a threshold
    - Claims above a threshold come early
    - Claims above a threshold follow the segments
    - Insurance above a threshold
    - Insurance with a threshold
  readings: [insurance-above-a-threshold, insured-losses, initial-contribution-repaid]

# Insurance becomes paragraph (iii) in every service, and what follows it moves down.
citations:
  Default insurance:
    clause: ["several services: 908(g)(iii)", "CDS: 908(c)(iii)", "FX: 908(d)(iii)", 908(b)(iii)]
    basis: text
    doubt: []
  Guaranty fund: &fourth
    clause: ["several services: 908(g)(iv)", "CDS: 908(c)(iv)", "FX: 908(d)(iv)", 908(b)(iv)]
  Priorities within the fund: *fourth
  Segment's guaranty fund: *fourth
  Rest of the guaranty fund: *fourth
  Contributions as they stood: *fourth
  Applied since the default: *fourth
  Others' contributions: *fourth
  Guaranty Fund at the default: *fourth
  Guaranty Fund without defaults that are over: *fourth
  Defaults that are over: *fourth
  Recourse to assessments: &fifth
    clause: ["several services: 908(g)(v)", "CDS: 908(c)(v)", "FX: 908(d)(v)", 908(b)(v)]
  Priorities within assessments: *fifth
  Recovery goes back up the order of recourse: &reverse {basis: text, doubt: []}
  Recovery repays any other level: *reverse

disclosures: {edition: 2020}
