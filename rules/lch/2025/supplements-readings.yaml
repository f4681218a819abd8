# What Schedules 5 to 8 leave open, other than on the size of the funds. Model-labelled.
readings:
  # The Default Period
  default-period-in-each-service:
    clause: CS1(e), F1(e), R1(e), E1(e)
    open: >-
      A Default Period ends by reference to the service's default management process. The text does not say
      whether there is one in a service in which the defaulter has nothing to manage.
    chosen: >-
      A default opens or extends the period only in a service in which it has a loss, even a loss of zero.
    reason: Elsewhere there is no completion date from which the 30 days could run.
  default-period-end:
    clause: CS1(e), F1(e), R1(e), E1(e)
    open: >-
      The clearing house decides when a default management process is complete, and the text fixes no date.
    chosen: A default is complete, in every service, on the date of its last loss in any service.
    reason: Until that loss is known, the defaulter's assets cannot be finally divided between the services.
  last-determination-date:
    clause: CS1(d), F1(d), R1(d), E1(d)
    open: >-
      The fund is determined monthly, and whenever the clearing house recalculates it. The text does not say
      whether restating one member's contribution is a determination of the fund, or which date serves for a
      fund that is less than a month old.
    chosen: >-
      Restating any existing member's contribution is a determination. A fund that had no members on the
      monthly date is taken as it stood at the default.
    reason: >-
      A recalculation applies to every member, and a new fund would otherwise have no member with a vote.

  # Unfunded contributions
  unfunded-call-timing:
    clause: S8, L8, F8, R9, E9
    open: >-
      The clearing house may call once the fund has fallen by a quarter, or once it expects that fall. It need
      not call at all.
    chosen: It calls all that it may as soon as the fund has in fact fallen that far, and never on a forecast.
    reason: That shows the most that members can be asked for on the losses that are known.
  fund-reduction-measure:
    clause: S7, L7, F7, R8, E8
    open: >-
      The text does not name the total from which the fall is measured, or say whether what an earlier default
      took counts again for a later one.
    chosen: >-
      The fall is measured from the contributions last required before the default. All that is then missing
      counts, whichever default took it. Unfunded contributions do not make it good.
    reason: The reduction lasts until the next determination, and it is not tied to one default.
  earlier-defaulters-in-the-fund:
    clause: S7(a), L7(a), F7(a), R8(a), E8(a)
    open: >-
      A defaulter's contribution counts as a reduction until it is repaid, which may be never. Yet a new
      determination sizes the fund without that defaulter.
    chosen: >-
      It stops counting once the contributions are next determined. A new member's first contribution is not
      such a determination.
    reason: A fund that has been made whole would otherwise stay reduced for ever.
  repoclear-defaulters-contribution:
    clause: R9
    open: >-
      R9 leaves defaulters' contributions out when it tests for a fall of a quarter. R8(a) counts them as a
      fall, and R9(b), which sizes the call, does not repeat the exclusion.
    chosen: left-out-of-the-trigger
    reason: >-
      Each paragraph then means what it says, and the exclusion, which no other supplement has, has an effect.
    options:
      left-out-of-the-trigger: >-
        Survivors' own contributions must be down by a quarter. The call is then sized by the fall in the
        whole fund, with the defaulter's contribution counted as gone.
      left-out-of-both: The fall in survivors' own contributions both allows the call and sizes it.
  repoclear-new-member-unfunded:
    clause: R9(b), R9(c)
    open: >-
      R9 measures a call and its cap by the contribution at the last determination. Unlike the other
      supplements, it has no words for a member that has joined since.
    chosen: owes-by-joining-contribution
    reason: >-
      R9 calls on every survivor, and Rule 21(a) extends a new member's indemnity to unfunded contributions.
    options:
      owes-by-joining-contribution: >-
        The new member owes unfunded contributions by the contribution with which it joined.
      owes-nothing: >-
        It had no contribution at the last determination, so it owes nothing unfunded. Its funded contribution
        still answers for the default.
  unfunded-cap-measure:
    clause: S8(c), L8(c), F8(c), R9(c), E9(c)
    open: >-
      The cap is the value of a member's contribution at the last determination. That could be the sum
      required of it or the balance that it held.
    chosen: It is the sum required, whatever has since been drawn or paid in.
    reason: Paragraph (b) sizes each call by the sum determined, and the cap refers back to that paragraph.
  repaid-unfunded-contributions:
    clause: S8(c), L8(c), F8(c), R9(c), E9(c)
    open: >-
      The text does not say whether an unfunded contribution that has been paid back can be called again for
      the same default.
    chosen: It can if a gain repaid it under an annex, and it cannot if a recovery did.
    reason: >-
      The annexes expose what a gain restores to later losses. The clauses on recoveries have no such words.
  unused-unfunded-call:
    clause: S8(b), L8(b), F8(b), R9(b), E9(b)
    open: >-
      Members must deposit what is called. The text does not say what becomes of a deposit that the default
      does not need.
    chosen: >-
      The call is reported, and a member pays only what a loss or a closure uses. The rest is not held for
      another default.
    reason: Each call and its cap belong to one default.
  defaults-that-count-towards-three:
    clause: S8(d), L8(d), F8(d), R9(d), E9(d)
    open: >-
      Unfunded contributions are payable for three defaults at most. The text does not say whether a default
      counts when they are called for it or when they are used.
    chosen: >-
      Losses are limited by the defaults for which something unfunded was used. Reported calls are limited
      separately, by the defaults that had a notice.
    reason: A call that met no loss has cost members nothing, so it should not leave a later loss uncovered.
  six-months-of-unfunded-calls:
    clause: S8(d), L8(d), F8(d), R9(d), E9(d)
    open: >-
      The six months run from a First Default, and a later default is said never to be one. The text does not
      say how a second period begins, or where it ends in a shorter month.
    chosen: >-
      The periods are fixed and do not roll. The first default to count after one has ended begins the next. A
      period whose last month is too short runs to the end of that month.
    reason: The limit would otherwise apply only once in the life of the fund.
  earlier-default-and-the-limit:
    clause: S8(d), L8(d), F8(d), R9(d), E9(d)
    open: >-
      The text does not provide for a default that was declared before the First Default and needs unfunded
      contributions only afterwards.
    chosen: >-
      It counts with the later defaults. If three of those have already had unfunded contributions within six
      months of it, it has none, and displaces none.
    reason: Members would otherwise pay for four defaults in six months.
  call-in-a-fund-without-a-loss:
    clause: S7(a), L7(a), F7(a), R8(a), E8(a)
    open: >-
      A defaulter's contribution reduces a fund whether or not it is used. The text does not say whether that
      allows a call in a service in which the default causes no loss.
    chosen: It does, on the day of the default.
    reason: The trigger depends on the fall in the fund and not on a loss.

  # Supplementary contributions
  supplementary-contribution-use:
    clause: CS7, F7(c), R8(c), E8(c)
    open: >-
      A Supplementary Contribution follows one default's completion. The text does not say whether it answers
      for another that is already under way, or raises a member's shares and caps.
    chosen: >-
      It answers for defaults that are under way, and raises no share or cap. Any payment into the fund after
      a completion in the Default Period is one, unless it states a new requirement.
    reason: Rule 21(a) adds it to the indemnity, while shares and caps go by the last determination.
  supplementary-call-size:
    clause: CS7, F7(c), R8(c), E8(c)
    open: >-
      The clearing house may call when it finds the fund's value below the floor. The text does not say what
      counts in that value, and R8(c) sets no upper limit on the call.
    chosen: Only what remains of survivors' funded contributions counts. The call restores exactly the floor.
    reason: Defaulters' contributions are treated as gone, and unfunded ones belong to a particular default.
  repoclear-relevant-default:
    clause: R8(c), R12(e)(i)
    open: >-
      Shares go by the contributions determined before the default. The text does not say which default that
      is if there have been several, or none, and has no words for a member that has joined since that
      determination.
    chosen: >-
      It is RepoClear's latest default, and a member that had joined by then shares by its joining
      contribution. With no default, today's contributions are used.
    reason: The latest default is the one that left the fund short or closed the service.

  # Loss distribution
  distribution-start:
    clause: CS4(a), F9(a), R10(a), E10(b)
    open: >-
      The period runs from the day after the default, but its cut-off date runs from the start of the process,
      which the clearing house may begin when it chooses.
    chosen: >-
      The process starts on the first day with an uncovered loss, and no earlier than the business day after
      the default. Cuts also wait for cashflows. The ten business days run from that start.
    reason: Until a loss is uncovered there is nothing to distribute.
  distribution-end:
    clause: CS4(a), F9(a), R10(a), E10(b)
    open: >-
      The period ends when the auctions are settled or all charges are paid. The text does not say when that
      is if more losses are still to come, or if there is no auction.
    chosen: >-
      It ends once nothing is uncovered and its defaults' last losses are in. For cuts, the last auction loss
      is enough. A default that has used assets from another service waits for its last loss there too.
    reason: An earlier end would leave a later loss of the same default with no means of being met.
  several-defaults-in-distribution:
    clause: CS4(a), F9(a), R10(a), E10(b)
    open: >-
      The text does not say whether a default after a period's end has a period of its own, or whether a
      period meets what other defaults have left uncovered.
    chosen: >-
      A service has one period at a time, which meets every uncovered loss. A later default opens a new one,
      with fresh gains and caps, and the cuts of the old one stand.
    reason: >-
      The trigger amounts are set for each period, and the uncovered loss is defined for the whole service.
  uncovered-loss-for-charges:
    clause: R10(a), E10(a)
    open: >-
      R10(a) builds the uncovered loss from payments to survivors and the cost of transfers, which may leave
      out other costs of the default. E10(a) lets the clearing house determine it, and so to estimate it.
    chosen: It is whatever Rule 15(a) to (h) leaves of the losses known on the day, whatever their cause.
    reason: Both processes exist to meet the Excess Loss, and a later loss can be charged when it comes.
  day-from-which-gains-count:
    clause: CS4(a), F9(a)
    open: >-
      Gains count from the last full margin call before the relevant default. The text does not say which
      default that is when there are several.
    chosen: >-
      It is the earliest default that the period has to meet. Gains count from the day on which it was
      declared, that day included.
    reason: >-
      The gains then cover the same days as the losses. A default that the resources absorbed has no part in
      the period.
  gain-during-cuts:
    clause: CS4(a), CS4(b), F9(a), F9(b)
    open: >-
      Once cuts have begun, a gain on the defaulter's contracts could lower the uncovered loss or could be a
      recovery. Cuts are also said to be final, although the formula can pay them back.
    chosen: >-
      It lowers the service's uncovered loss before that day's cuts, and then pays back the period's cuts.
      Only the excess is a recovery.
    reason: The uncovered loss is a running total for the service, which falls when the market turns.
  cuts-towards-the-trigger:
    clause: CS4(a), F9(a)
    open: >-
      A trigger event depends on the total of a member's adjustments as a gainer. The text does not say
      whether cuts that were paid back when it turned loser still count.
    chosen: Only cuts that the member has not had back count.
    reason: The trigger amount limits what a member loses, and a cut that is paid back is no loss.
  contributions-for-distribution:
    clause: CS4(a), F9(a), R10(b), E10(c)
    open: >-
      Trigger amounts go by the contributions before the period's first default, when a newer member had none.
      The clauses on charges give no date for the contributions by which they are shared.
    chosen: >-
      Both go by the contributions before the period's first default. A member that has joined since has the
      one with which it joined.
    reason: Determinations are suspended meanwhile, and a new member's trigger amount would otherwise be nil.
  charges-on-later-members:
    clause: R10(b), E10(c)
    open: >-
      Charges fall on each surviving member on the day. The text does not say whether that includes one that
      joined after the default.
    chosen: members-at-the-default
    reason: The trigger amount and the indemnity in Rule 21(a) both look back to the time before the default.
    options:
      members-at-the-default: A default's charges fall only on survivors that had joined when it was declared.
      members-on-the-day: >-
        They also fall on those that have joined by the day of the charge, by their joining contributions.
  equities-charges-capped:
    clause: E10(c), E10(g), E10(h)
    open: >-
      Unlike R10(b), E10(c) puts no limit on a member's charges, and E10(b) only ends the period after the
      trigger amount is passed. Yet E10(g) and (h) presuppose a cap.
    chosen: capped
    reason: >-
      Without a cap the charges could never fall short, as E10(g) expects, and E10(h) calls a ballot a vote on
      the cap.
    options:
      capped: A member's charges in one period cannot pass its trigger amount, as in RepoClear.
      not-capped: >-
        A day's uncovered loss is charged in full. The period ends after a day on which any member's charges
        pass its trigger amount.
  ballot-after-a-trigger-event:
    clause: CS4(d)(iii), F9(e), E10(d)(iii)
    open: >-
      A trigger event ends the period, yet it also obliges the clearing house to propose an extension. The
      text gives no time for that vote.
    chosen: A vote by the next business day revives the period, unless the cut-off date has passed.
    reason: >-
      The event is found on the day after the payments that cause it, and the duty to propose would otherwise
      be empty.
  ballot-electorate:
    clause: CS4(d)(iv), F9(f), R10(c)(iv), E10(d)(iv)
    open: >-
      Turnout counts surviving members, while the majority goes by the fund at the last determination. The
      text does not say how a newer member counts, or whether the fund means its stated size or the sum of the
      contributions.
    chosen: >-
      A newer member counts in the turnout, and its vote has no weight. The majority is of the sum of the
      other survivors' contributions.
    reason: >-
      Only the majority is tied to the earlier date, and minimums and rounding make the contributions differ
      from the stated size.

  # Closure
  distribution-returned-on-closure:
    clause: CS6(b), F11(b), E12(c)
    open: >-
      A closure returns cuts or charges. The text does not say whether a member that has since defaulted has
      them back, and E12(c) does not say how far back to go.
    chosen: >-
      Survivors have back their net cuts or charges of the latest default's whole Default Period, in Equities
      too.
    reason: Rates and ForexClear name that period, and a defaulter's account is settled under Rule 8.
  repoclear-charges-on-closure:
    clause: R12(d), R10(e)
    open: >-
      R12(d) brings charges into the closing account. It does not say whether that returns the charges already
      paid.
    chosen: It does not return them.
    reason: >-
      It speaks of charges that a member has to pay, and R10(e), unlike its counterparts, is not set aside on
      a closure.
  closure-shortfall-measure:
    clause: CS6(b), F11(b), R12(e), E12(c)
    open: >-
      The text does not say how the closing account relates to a loss that is already uncovered. R12(e) starts
      from the sum of each day's uncovered loss, which could count one loss many times.
    chosen: >-
      In every service the sum to be found is what the clearing house owes on the closing balances, less what
      it is owed. That includes the uncovered loss, once. Any excess is a loss of no defaulter.
    reason: The uncovered loss is money owed to survivors, so it is already in their balances.
  closure-resources:
    clause: CS6(b), F11(b), R12(e), E12(c)
    open: >-
      A closure counts the resources of Rule 15 that have not been applied. The text does not say for which
      defaults they are measured, or in which order they are used if not all are needed.
    chosen: >-
      They are measured for the defaults of the latest Default Period, without clients' margin or capital
      reinstated since. The defaulters' assets go first, then the other deposits pro rata, then unfunded
      contributions.
    reason: >-
      Rule 15 makes resources available only for a default, and puts the defaulter's own before anyone else's.
  unfunded-on-closure:
    clause: CS6(b), F11(b), R12(e), E12(c)
    open: >-
      The resources of Rule 15(e) include unfunded contributions once they can be called. The text does not
      say whether a closure counts those that nobody has yet called.
    chosen: only-what-was-called
    reason: An unfunded contribution is payable only on a notice, and in the amount of that notice.
    options:
      only-what-was-called: A closure uses what notices have called and no loss has used.
      up-to-the-cap: >-
        For each default that has had a notice, a closure uses all that each survivor could still be made to
        pay under its cap.
  repoclear-closure-defaulters-contribution:
    clause: R12(e)
    open: >-
      R12(e) counts the unapplied resources of Rule 15 other than margin. It does not say whether a
      defaulter's spare contribution is one, once that defaulter's own losses are met.
    chosen: left-out
    reason: >-
      Rule 15(b) reaches the contribution only for the defaulter's own losses, and R8(a) treats it as gone
      from the fund.
    options:
      left-out: A RepoClear closure uses neither the defaulter's margin nor its contribution.
      used-first: >-
        Only margin is excluded, so what is left of the defaulter's contribution is used before survivors'
        money.
  closure-reduces-net-balances:
    clause: CS6(b), F11(b), E12(c)
    open: >-
      Each amount owed to members is reduced. The text does not say whether that is one balance for each
      member or one for each of its accounts.
    chosen: >-
      A member's house and client accounts are set off to one balance, and only a balance in its favour is
      reduced.
    reason: The account is taken for each member, and only its balance is payable.

  # Recoveries
  closure-determined-again:
    clause: CS6(f), F11(f), R12(g), E12(g)
    open: >-
      What members are owed is determined again if an amount under Rule 15 proves not to be recoverable. The text
      does not say whether that covers money that had met a loss, and is then taken back for another.
    chosen: It does. The shortfall grows by what is taken back, and members bear that as they bore the rest.
    reason: >-
      The closing account counted on that money, and the end of Rule 15 has each service put where it would have
      been without the assumption.
  recovery-after-closure:
    clause: CS6(f), F11(f), R12(g), E12(g)
    open: >-
      The order for recoveries does not mention what members lost on a closure, and the closure clauses speak
      of later instalments without ranking them.
    chosen: A recovery repays the closure's shortfall first, so far as that met the same defaulter's losses.
    reason: It was the last loss to be borne, and the order for recoveries repays the last first.
  recovery-and-uncovered-loss:
    clause: CS8, F12, R13, E11
    open: >-
      A recovery is shared net of other sums that the defaulter owes the clearing house, yet members are to be
      reimbursed before the clearing house. A loss that is still uncovered could fall under either.
    chosen: uncovered-loss-first
    reason: >-
      The uncovered loss is a sum that the defaulter still owes, and the clearing house needs the money to pay
      survivors.
    options:
      uncovered-loss-first: A recovery meets what is still uncovered before any member is repaid.
      members-first: >-
        Once the default's last loss is in, a recovery repays members in full before it meets what is
        uncovered.
  recovery-between-funds:
    clause: CS8, F12, R13, E11
    open: >-
      A recovery ranks equally between the default funds that were used. The text does not say by what
      measure, or whether that holds for money recovered in one service's business.
    chosen: >-
      Every recovery is for all services. It is divided by what members bore in each, at every level, and have
      not had back.
    reason: >-
      The words on equal ranking cover any amount recovered, and it is members' payments that are being made
      good.
  repoclear-recovery-after-charges:
    clause: R10(f), R13
    open: >-
      After a loss distribution, R10(f) shares a recovery pro rata between members and the clearing house. R13
      repays members first, level by level. Neither gives way to the other.
    chosen: members-first-by-level
    reason: >-
      R13 deals with every recovery, puts charges at the head of its order, and agrees with the other three
      supplements.
    options:
      members-first-by-level: R13 prevails. Charges are repaid first, and the clearing house last.
      pro-rata-with-the-house: >-
        R10(f) prevails where charges met the defaulter's losses. All that members and the Capped Amount bore
        in RepoClear is repaid pro rata, as one level.
  repoclear-recovery-of-unpaid-insurance:
    clause: R13
    open: >-
      R13 omits Rule 15(g) from its order, but names it among the payments that come before the clearing house
      keeps anything.
    chosen: Payments under Rule 15(g) are repaid after voluntary payments and before those under Rule 15(e).
    reason: That is their place in the other three supplements.
  recovery-after-members:
    clause: CS8, F12, R13, E11
    open: >-
      The clearing house keeps what members do not need. The text does not say whether that makes good its
      Capped Amount or anyone else's payment.
    chosen: >-
      It repays the other levels, the last drawn first, including the Capped Amount. The insurer and the
      defaulter are not repaid.
    reason: >-
      The text speaks of applying recoveries back to the clearing house, and gives the insurer and the
      defaulter no claim.
  spare-gain-under-an-annex:
    clause: 8(a), 15(a)
    open: The annexes do not say who has a gain that is left once members and the clearing house are repaid.
    chosen: >-
      It relieves the defaulter's other services once its last loss is in. The rest is credited to its house
      account.
    reason: It is a sum owed to the defaulter on its own contracts, and so is cover for its other losses.
  spare-gain-outside-an-annex:
    clause: 8(a), CS8, F12, R13, E11
    open: >-
      Rule 8(a) credits the defaulter with what its contracts earn. The supplements let the clearing house
      keep whatever is obtained in managing a default and is not needed to repay members.
    chosen: kept-by-the-house
    reason: >-
      The supplements are the more specific, and only the Rates and ForexClear annexes take gains out of them.
    options:
      kept-by-the-house: >-
        A gain that no annex reimburses, such as one in RepoClear or Equities, is a recovery. The clearing
        house keeps what is left of it.
      owed-to-the-defaulter: >-
        What is left of such a gain, after members and the clearing house are repaid, is credited to the
        defaulter's house account in the gain's service.
