# A defaulter's own margin and contributions, with client accounts kept apart.
#
# A rulebook that includes this lists the step "defaulter's assets", declares the resources margin
# and fund, and cites each rule under "citations".
format: 2
