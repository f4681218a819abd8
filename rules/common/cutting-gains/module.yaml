# Cuts survivors' gains to meet what is uncovered in a service.
#
# A rulebook that includes this decides when a period of cuts is open. On each day of one, it sends
# the Service to the step "cut gains" with two dates noted on it: "gains since", from which
# cashflows count, and "cuts since", the period's first day. It gives the citations cut-gains and
# cut-gains-basis.
format: 2
called:
  haircut: A cut to a survivor's gains
tables:
  cashflows: {}
