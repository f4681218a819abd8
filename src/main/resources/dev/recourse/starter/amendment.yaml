# An amendment holds only what changes; all else comes from the rulebook that it extends.
format: ${format}
title: ${title}
extends: ${extends}

# To change a figure, and say what it now rests on:
# parameters:
#   ${parameter}

# To drop a rule:
# removes:
#   rules: [The rule's name]
