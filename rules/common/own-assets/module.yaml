# A defaulter's own margin and contributions, with client accounts kept apart.
#
# A rulebook that includes this lists the step "defaulter's assets", declares the resources margin
# and fund, and gives the citations own-assets, own-margin, house-margin-for-clients,
# account-margin-elsewhere, house-margin-elsewhere, own-contribution, other-contributions and
# own-assets-basis. It may replace the function ownContributions.
format: 2
