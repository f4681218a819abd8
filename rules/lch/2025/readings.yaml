# The doubts about Rules 1 to 28 and Schedule 1, and those that run through the whole rulebook.
# They are model-labelled.
readings:
  settled-as-a-whole:
    clause: "15"
    open: >-
      Rule 15 puts the funds right once a default is complete in all services. It does not say whether the
      same is done when a further loss, or the defaulter's collateral or insurance, comes in after others
      have paid.
    chosen: >-
      It is. The default is worked out again as if everything had been known on its first day, and earlier
      payments are corrected. Shares that were fixed before a contribution was lowered stand as far as they
      are still needed.
    reason: Otherwise the day on which a loss happened to be booked would decide who bears it.
  losses-of-one-day:
    clause: "15"
    open: >-
      Rule 15 speaks of one loss. It does not say how several losses of one day share a level that cannot
      meet them all.
    chosen: >-
      Down to the Capped Amount they share each level pro rata to what is outstanding. They then go to the
      members one after another, in the order that the scenario gives, or else market, exchange and auction
      losses in turn.
    reason: >-
      The annexes give each kind of loss and each auction its own order among members, so those losses
      cannot be pooled.
  contributions-as-at-default:
    clause: 21(a)
    open: >-
      The indemnity is limited by the contribution determined before the default. The text does not say
      whether money paid in afterwards can be taken within that limit, or on which day a member must be free
      of default to count as a survivor.
    chosen: >-
      Only what had been paid in when the default was declared answers for it, with any Supplementary
      Contribution. A member that has since defaulted counts as a defaulter from then on.
    reason: >-
      A later payment is made towards a later determination, and Rule 22 has its own terms for a member that
      defaults.
  order-of-the-day:
    clause: "15"
    open: The text does not order a loss, a loss distribution and a recovery that fall on the same day.
    chosen: Losses go down Rule 15 first. What is left is distributed, and recoveries are paid out last.
    reason: >-
      The supplements reimburse what has been applied, and a Rule 19 Certificate may assume that nothing
      will be recovered.

  net-sum-contents:
    clause: "8"
    open: >-
      Rule 8 sets collateral against what the defaulter owes. It does not say whether unused contributions
      and later recoveries enter the net sum, or whether what others have paid lowers the debt.
    chosen: >-
      The sum is struck when nothing more is due to happen. The defaulter's own unused contributions count
      on its house account, and it still owes whatever others bore and have not had back.
    reason: >-
      Rule 16(a)(ii) repays the contributions on the same day as the net sum, and Rule 15 preserves all
      claims against the defaulter.
  house-margin-order:
    clause: 15(a), 8(d)
    open: >-
      Spare house margin in one service may be wanted both for a client's loss there and for a house loss in
      another service. Rule 15(a) sends margin to its own business first, but Rule 8(d) gives clients'
      accounts only the balance of all the house accounts together.
    chosen: own-service-first
    reason: Rule 15(a) speaks of any loss of that business, and makes no exception for a client's.
    options:
      own-service-first: >-
        House margin meets every loss in its own service, a client's included, before it goes to another
        service.
      house-losses-first: >-
        House margin meets house losses in all services first. The balance meets what a client's account
        still lacks after its own margin, starting in the same service.
  margin-across-services:
    clause: 15(a)
    open: >-
      The text lets spare margin cross to another service, but does not say whose goes first or how much
      each service gives. A client's margin may cross only between accounts of the same client.
    chosen: >-
      An account's own spare margin goes before the house's, and each service gives pro rata to what it has
      spare. Accounts with the same id are one client's, and an omnibus account's margin never crosses.
    reason: >-
      Rule 8(d) uses the house balance only for an account's shortfall, and the exception in Rule 15(a) does
      not name omnibus accounts.
  sums-held-are-cover:
    clause: 15(a)
    open: >-
      Margin Cover includes any sum owed to the defaulter. The text does not say whether that takes in a
      gain or a recovery that arrives before the defaulter's last loss, or where it ranks.
    chosen: >-
      Such a sum is held for the later losses. A gain serves its own service before margin from elsewhere
      does, and any other held sum is used after all the margin.
    reason: >-
      The supplements pay out recoveries only after the default has been managed, and members should not pay
      while the clearing house holds the defaulter's money.
  held-sum-undoes-nothing:
    clause: 15(a)
    open: >-
      The text does not say whether a sum that is held as Margin Cover also takes the place of what later
      levels had already paid.
    chosen: >-
      It meets only later losses. Earlier payments stand until the order for recoveries repays them, unless
      late collateral or insurance displaces them.
    reason: >-
      The supplements give recoveries their own order, which repays members and never the defaulter's
      contribution.
  agent-buffer-use:
    clause: 8(i)
    open: >-
      The clearing house may allocate an agent's buffer as it chooses. The text puts the buffer after the
      collateral, but does not rank it against other sums owed to the defaulter.
    chosen: >-
      The buffer is used in full, after all other Margin Cover, and only for the account to which it stands.
      If no buffer names an account, it stands to any.
    reason: The buffer is the agent's money, and Rule 11(a)(v) keeps a sponsored member's accounts apart.
  other-contributions-shared:
    clause: 15(b)(ii)
    open: >-
      The text does not say which of the defaulter's other contributions is taken first, or which service
      has them if several are short.
    chosen: They are taken pro rata to what remains, and go to the services pro rata to what each lacks.
    reason: Rules 16(b) and 20 prefer no service, and leave the choice to the clearing house.
  agents-share-of-a-loss:
    clause: 15(c), 19(a)
    open: >-
      A sponsored member may have several agents. Rule 15(c) reaches the resource contributions of them all,
      yet it and Rule 19(a) also relate each agent's share to the member's portfolio.
    chosen: all-agents-together
    reason: >-
      Rule 19(a) gives each agent's indemnity for every loss of its sponsored member in that business, and
      has no formula for a narrower share.
    options:
      all-agents-together: >-
        The agents pay pro rata to what remains of their resource contributions, whichever account made the
        loss.
      own-account-first: >-
        A resource contribution that stands to the account of the loss is used first, and the others meet
        what is left. RepoClear portfolios that share resources by risk still do so, as their annex requires.
  capped-amount-once:
    clause: 15(d)
    open: >-
      The text does not say whether own resources that are reinstated during a default are available to its
      later losses.
    chosen: They are not. A default can reach only what had been set aside when it was declared.
    reason: >-
      The clause gives one amount for each default and business, and mentions reinstatement only for a
      subsequent default.
  capped-amount-priority:
    clause: 15(d)
    open: >-
      A subsequent default has only the residue of the Capped Amount. The text does not say what the residue
      is while the earlier default still has losses to come.
    chosen: first-default-keeps-it
    reason: The clause ranks defaults by when they occur, and not by when their losses are known.
    options:
      first-default-keeps-it: >-
        The earlier default has first call on the whole amount. If it needs what a later default has used,
        the later default's loss moves on to the members.
      unspent-on-the-day: >-
        A later default takes what is unspent when its loss comes in, and keeps it. A further loss of the
        earlier default has only what is then left.
  insurance-before-members:
    clause: 15(e)
    open: >-
      Members pay at the fifth stage so far as insurance is not available, yet insurance is itself the sixth
      stage. The text does not say whether cover is available once it can be claimed, or only once it is
      paid.
    chosen: members-bear-the-uninsured-part
    reason: >-
      This gives the second recourse to members in Rule 15(g) a purpose, and Rule 19(b) has the clearing
      house certify what it can claim.
    options:
      members-bear-the-uninsured-part: >-
        Members first bear the loss less the cover. The insurer then pays, and members bear whatever it fails
        to pay.
      members-pay-first: >-
        A claim on an insurer is not yet available money. Members' funded and unfunded contributions are used
        in full, and the insurer meets only what they leave.
  insurance-after-a-closure:
    clause: 15(f)
    open: The text does not say who has insurance that is paid after a service has closed.
    chosen: What no default needs of it repays those who bore the shortfall on closure.
    reason: The supplements pass other late receipts to the same members.
  voluntary-payments-timing:
    clause: 15(h)
    open: >-
      Rule 15 puts voluntary payments before loss distribution, but the supplements invite them only when
      loss distribution will not be enough. Neither says which default a payment serves.
    chosen: >-
      A payment that is already held is used before loss distribution. A later one meets whatever is then
      uncovered, of any default, and undoes no earlier cut or charge.
    reason: The payment is invited to make up a present shortfall, and not to relieve other members.
  passed-the-indemnities:
    clause: 15(i)
    open: >-
      The annexes reimburse gains only until loss distribution is implemented. The text does not say when
      that is, or whether a distribution for another default counts.
    chosen: >-
      It is judged for each default and service, and lasts for as long as Rule 15(a) to (g) leave part of
      that default's loss unmet.
    reason: >-
      From that point the annex's order, which repays only contributions, would pass over those who paid
      last.
  unused-voluntary-payment:
    clause: CS5, F10, R11(d)
    open: >-
      An unused voluntary payment counts towards the payer's contribution once the Default Period ends. The
      text does not say which Rates contribution, or what becomes of a payment that is tied to no service or
      no default.
    chosen: >-
      It counts only if it names its service and an earlier default there had reached other members. In Rates
      it goes to the SwapClear contribution, if the payer has one.
    reason: Each supplement deals only with payments that were invited for a default in its own service.
  additional-margin-repaid:
    clause: R6
    open: >-
      Only RepoClear's supplement says when a month's additional margin is repaid. None says whether it is
      repaid while determinations are suspended.
    chosen: Every service repays it on RepoClear's timetable, and only once a later month has been determined.
    reason: The margin is set month by month in every service, and R6 counts from the next determination.
  excess-repaid-at-once:
    clause: 16(a)(iii)
    open: >-
      A contribution that is lowered becomes repayable, but the day of payment is left to the Procedures, and
      Rule 24 lets the clearing house hold money back.
    chosen: The excess is repaid on the determination, so no default that is declared afterwards reaches it.
    reason: Rule 21(a) limits the indemnity for a later default to the new contribution.
  replenished-and-refilled:
    clause: 21(a)
    open: >-
      A member may make up a contribution that was drawn on, and late money may then undo the draw. The text does
      not say whether both sums answer for a later default before the fund is next determined.
    chosen: >-
      They do only if the payment was made in a Default Period. Otherwise the member has the excess back before
      a later default draws on it.
    reason: The limit adds a Supplementary Contribution to the contribution, and adds no other payment.
  determination-on-the-day:
    clause: 21(a)
    open: >-
      The text looks to the determination immediately before the default. It does not say whether one on the
      same day comes before it.
    chosen: >-
      It does not, for survivors or an agent. It stays suspended for the later defaults of that Default
      Period, unless the fund is recalculated. What the defaulter itself has paid in still meets its loss.
    reason: The supplements suspend determinations for the Default Period, which begins on that day.
  fund-share-weight:
    clause: 21(b)
    open: >-
      Members share a loss in proportion to their contributions. The text does not say whether that means
      the sums determined, or what is left of them after earlier losses.
    chosen: as-determined
    reason: >-
      Rule 21(a) measures a contribution at its determination, and the annexes say so expressly where they
      mean what remains.
    options:
      as-determined: Each pays in proportion to the contribution last required of it, up to what remains.
      what-remains: >-
        In RepoClear and Equities, the fund is drawn in proportion to what remains of each contribution.
  funded-before-unfunded:
    clause: 15(e), 21(b)
    open: >-
      Once they can be called, unfunded contributions count as contributions. Outside the annexes, the text
      does not say whether a member whose funded part is spent starts on its unfunded part while others still
      have funded money.
    chosen: It does not. The whole fund is spent first, and only the rest is shared as unfunded contributions.
    reason: Every annex that orders the two puts funded contributions first.
  clearing-house-contribution:
    clause: 21(b)
    open: The text gives the clearing house no contribution to a fund, so it does not say where one ranks.
    chosen: If a scenario gives it one, that ranks beside the members', but is in no pool and no trigger.
    reason: The clearing house's money that ranks before the members' is already stated as the Capped Amount.
  other-defaulters-contribution:
    clause: "22"
    open: >-
      For three months, what is left of one defaulter's contribution may be applied to another's default. The
      text does not say that it must be.
    chosen: applied-with-the-survivors
    reason: Rule 21(b) shares a loss over the contributions of every member but the one that caused it.
    options:
      applied-with-the-survivors: It is drawn beside the survivors' funded contributions.
      held-back: The clearing house does not use the power, and the survivors bear that share too.
  three-months-end:
    clause: 22(b)
    open: >-
      The text does not say what happens when a default is worked out again after another defaulter's three
      months have ended.
    chosen: >-
      What was applied in time stays applied, as far as it is needed. A completed default is corrected with
      the contributions that it could reach at its completion.
    reason: The clause bars a new application after three months, and does not reverse an earlier one.
  resignation-from-a-segment:
    clause: "27"
    open: >-
      SwapClear and Listed Interest Rates are two services with one fund. The text does not say what a member
      that resigns from only one of them still answers for.
    chosen: It answers for later defaults in either, but only with its contribution to the one that it keeps.
    reason: Each of the two has its own contribution, and a resignation is from a particular service.
  retired-agent:
    clause: 16(a)(i), 27
    open: >-
      A contribution is repayable when a clearing member leaves. The text does not say what becomes of an
      agent's deposits when the agent leaves and its sponsored member stays.
    chosen: They answer for no default that is declared once the agent's departure has taken effect.
    reason: Rule 27 treats a retiring agent's cover in the same way as a retiring member's.

  porting-on-the-day:
    clause: Schedule 1 para 4
    open: >-
      The clearing house sets a window for porting. The text does not say whether an account bears losses
      that arise before it ports.
    chosen: An account ports on the day of the default, with all its margin, before any loss is met.
    reason: A client's contracts are hedged and sold only once it is decided that they will not port.
  omnibus-clients-own-margin:
    clause: Schedule 1 para 9.1
    open: >-
      Rule 11 gives an omnibus account one net sum, which would let all its collateral meet any client's
      loss. The annex works out each client's entitlement by itself.
    chosen: >-
      A client's loss takes that client's margin first. In a gross account it never reaches another client's.
    reason: The annex prevails over Rule 11, and deducts other clients' losses only outside a gross account.
  net-account-shares:
    clause: Schedule 1 para 9.1(b)(iv)
    open: >-
      In a net account, one client's shortfall is allocated pro rata to the others as the clearing house sees
      fit. The text does not say pro rata to what, or whether a later gain reverses it.
    chosen: >-
      It goes by each one's balance in that service, which is its margin and gains less its own losses. A gain of
      the client that fell short repays them.
    reason: No client then loses more than it has in the account, or pays for a client that ends in credit.
  clients-gain:
    clause: Schedule 1 para 9.1(a)
    open: >-
      A gain on a client's contracts is added to its entitlement, but the annexes use gains to reimburse
      members. The text does not say which prevails, or in what order a client's gain repays others.
    chosen: >-
      The gain makes good only what was borne for that client's losses, or for its net account's. Members are
      repaid first, then the clearing house, then the defaulter, and the client has the rest.
    reason: Rule 15(a) forbids the use of a client account's cover for a loss on any other account.
  clients-early-gain:
    clause: 15(a), 15(d)
    open: >-
      The text does not say whether a client's gain restores the Capped Amount while the defaulter still has
      losses to come.
    chosen: It does, after members are repaid, and the restored money can be drawn again.
    reason: Otherwise members would bear a later loss that the Capped Amount should have met first.
  entitlement-deducts-losses:
    clause: Schedule 1 para 9.1
    open: >-
      An entitlement is net of what is needed to discharge the client's contracts. The text does not say
      whether a loss is still deducted once the defaulter's other assets or its estate have met it.
    chosen: It is deducted whoever met it, and the client never has more than is left in its account.
    reason: The entitlement is defined by the client's own collateral and contracts, and not by who paid.

  uncovered-loss-for-cuts:
    clause: CS4(b), F9(b)
    open: >-
      The haircut is worked out from survivors' cashflows, the costs of auctions and the resources available.
      The text does not say how a loss that is in neither figure counts, or the cuts of a member that has
      since defaulted.
    chosen: >-
      The cuts must total what Rule 15 leaves uncovered, whatever its cause. The cuts of a member that has
      since defaulted stay as they were.
    reason: The two figures agree on a matched book, and only a survivor's payments are adjusted.
  cap-on-charges:
    clause: R10(b), E10(g)-(h)
    open: These clauses rely on a cap on each member's loss distribution charges, and neither defines it.
    chosen: The cap is the member's trigger amount, which is twice its contribution.
    reason: That is the only limit on a member's charges for which the supplements give a figure.
  ballot-terms:
    clause: CS4(d)(ii), F9(d), R10(c)(ii), E10(d)(ii)
    open: >-
      The clearing house may propose any extension and any increase in the trigger amounts, up to a maximum.
    chosen: Each ballot proposes the maximum of both.
    reason: That shows the most that a member can lose by the vote. A scenario can set lower figures.
  business-days:
    clause: 2(a)
    open: The Default Rules count business days, but leave their meaning to the rest of the Rulebook.
    chosen: They are Monday to Friday, less any holidays that the scenario lists.
    reason: The calendar differs between services and years, and is not in the text.
