format: 2
title: ICE Clear Europe, Clearing Rules as amended in 2020
source: The 2020 redline of the Clearing Rules, as filed (extracts)
extends: ice-clear-europe/2019

# Insurance now comes before the fund, so no policy needs a way round it.
removes:
  rules:
    - Claims above a threshold come early
    - Claims above a threshold follow the segments
    - Insurance above a threshold

# Insurance becomes paragraph (iii) in every service, and what follows it moves down.
citations:
  insurance: {F&O: 908(b)(iii), CDS: 908(c)(iii), FX: 908(d)(iii), several: 908(g)(iii)}
  fund: {F&O: 908(b)(iv), CDS: 908(c)(iv), FX: 908(d)(iv), several: 908(g)(iv)}
  assessments: {CDS: 908(c)(v), FX: 908(d)(v)}

disclosures: {edition: 2020}
