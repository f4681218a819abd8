# An amendment holds only what changes; all else comes from the rulebook that it extends.
format: 1
title: ${title}
extends: ${extends}

# To change a figure:
# parameters:
#   ${parameter}

# To drop a rule:
# removes:
#   rules: [The rule's name]
