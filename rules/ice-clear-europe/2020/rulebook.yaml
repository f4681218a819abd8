format: 2
title: ICE Clear Europe, Clearing Rules as amended in 2020
properties: [covered-defaults-stand-apart, own-assets-go-in-order, larger-losses-go-further]
source: The 2020 redline of the Clearing Rules, as filed (extracts)
extends: ice-clear-europe/2019

# Insurance comes before the fund, so no policy needs a way round it.
removes:
  rules:
    - Claims above a threshold come early
    - Claims above a threshold follow the segments
    - Insurance above a threshold
    - Insurance with a threshold
    - Late insurance above a threshold comes before a later default
    - Late insurance with a threshold
    - Draws after insurance above a threshold
    - Late insurance above a threshold goes further
    - Late insurance above a threshold repays the fund

# Insurance becomes paragraph (iii) in every service, and what follows it moves down.
citations:
  Default insurance:
    clause: ["several services: 908(g)(iii)", "CDS: 908(c)(iii)", "FX: 908(d)(iii)", 908(b)(iii)]
    basis: text
  Late insurance is paid out:
    clause:
      - "several services: 908(g)(iii), 1103(e)"
      - "CDS: 908(c)(iii), 1103(e)"
      - "FX: 908(d)(iii), 1103(e)"
      - 908(b)(iii), 1103(e)
  Guaranty fund: &fourth
    clause: ["several services: 908(g)(iv)", "CDS: 908(c)(iv)", "FX: 908(d)(iv)", 908(b)(iv)]
  Priorities within the fund: *fourth
  Segment's guaranty fund: *fourth
  Rest of the guaranty fund: *fourth
  Others' contributions: *fourth
  Guaranty Fund at the default: *fourth
  Recourse to assessments: &fifth
    clause: ["several services: 908(g)(v)", "CDS: 908(c)(v)", "FX: 908(d)(v)", 908(b)(v)]
  Priorities within assessments: *fifth
  Recovery goes back up the order of recourse: {basis: text}

disclosures: {edition: 2020}
