# What the extracts leave open, and what is chosen. The readings are model-labelled.
readings:
  # Rule 908: the order of recourse
  own-assets-order:
    clause: 906, 908(e)
    open: Rule 908 takes the defaulter's assets in the order of Rule 906, which is not in the extracts.
      Nor is most of 908(e), which divides those assets between services.
  sponsors-contribution:
    clause: 906, 908(b)
    open: Rule 908 keeps a defaulter's sponsor out of the fund that meets its loss. Whether the sponsor's
      contribution is used at an earlier level depends on Rule 906, which is missing.
    chosen: after-own-assets
    reason: The text pairs the sponsor with the defaulter. It would be odd if that left the sponsor better
      off than members that had nothing to do with the default.
    options:
      after-own-assets: The sponsor's contribution to the service is used straight after the defaulter's
        own assets.
      not-used: The sponsor's contribution does not meet its principal's loss in the order of recourse.
        The sponsor is still assessed.
  late-money:
    clause: 908(b)(i), 1103(e)
    open: The clearing house must account for a defaulter's assets that come in late, and insurance may come
      after later levels were used. The text does not say whether the earlier draws are then undone.
    chosen: The default is worked out again as if its losses, its own assets and the insurance had all been
      known on the first day. But a member that has since defaulted gets no refund of assessments, cuts
      or discounts.
    reason: Who pays should not turn on the day that money happens to arrive. Rules 909(j), 914(j) and
      916(n) each leave defaulters out of their refunds.
  costs-of-late-money:
    clause: 908(b)(i), 909(j), 914(j), 916(n)
    open: The costs of collecting come off a defaulter's later proceeds, and off insurance that refunds
      assessments, cuts or discounts. The text does not say so of insurance that relieves the fund.
    chosen: They come off all late margin and insurance, before it meets any loss. A policy's limit applies
      to what is left.
    reason: The clearing house can apply only what it has left, and no paragraph has it bear those costs.
  money-left-over:
    clause: 908(b)(i), 1102(k)
    open: The text does not say what becomes of a recovery that is more than those entitled are owed, if
      the same default then has a further loss.
    chosen: What is left meets the further loss before anyone else pays, first in the service that the
      recovery names. It does not undo an earlier draw on the initial contribution.
    reason: It is the defaulter's money, and Rule 908 uses that first.
  fund-shares:
    clause: 908(b)(iii)
    open: The fund is applied pro rata to the contributions at the time of the default. The text does not
      say whether that is what each was required to hold or what was left of it, nor how an auction's
      sequence affects the shares of the rest.
    chosen: Each contribution counts for what was left of it when the default was declared, whatever an
      auction's tiers have since taken. Nobody pays more than remains of its contribution.
    reason: Rule 909(b) says "required" where it means that, and this paragraph does not.
  defaulters-surplus:
    clause: 908(b)(iii)
    open: Another defaulter's spare contribution joins the fund if the two proceedings are concurrent. The
      extracts do not say when proceedings end.
    chosen: however-old
    reason: Proceedings go on well after the last position is closed out, and a scenario gives no date for
      their end.
    options:
      however-old: Proceedings last for the whole scenario, so any other defaulter's spare contribution
        joins the fund.
      until-its-last-loss: Proceedings end with a default's last loss. Its spare contribution does not
        meet a default that is declared on a later day.
  members-segments:
    clause: 101, 1101(a)
    open: The clearing house's own F&O contributions go first to the segment that they are designated to.
      Members' contributions are designated under 1101(a), which is missing, and Rule 908 speaks only of
      one pro rata share.
    chosen: Members' contributions also go first to their own segment, and then to the other.
    reason: Rule 909(b) shows that they are designated, which would otherwise have no effect.
  voluntary-payments:
    clause: 909(j)(i)
    open: The text provides for repaying others' money that was used after the assets of Rule 908, but not
      for when such money is used.
    chosen: It meets what is uncovered after assessments, before any gains are cut. It is repaid after
      discounts, cuts and any uncovered loss, and before the assets of Rule 908.
    reason: The text speaks of money that is used once those assets are exhausted, and gains need not be
      cut for a loss that someone has offered to meet.

  # Rule 908(i): auctions
  auction-sequence:
    clause: 908(i)
    open: After an auction, contributions and assessments may be taken in a sequence that the auction
      procedures set. Those procedures are not in the extracts.
    chosen: The scenario gives the sequence as tiers. Each tier pays all that it can, pro rata, before the
      next pays anything, and whoever is in no tier comes last.
    reason: Tiers can express any strict order, and Rules 908 and 909 share pro rata where nothing
      else is said.
  auction-replenishments:
    clause: 908(i)(i), 908(i)(ii)
    open: Replenishment Amounts have a place in a CDS auction's sequence, but the procedures that define
      and rank them are missing. For F&O and FX a circular decides.
    chosen: Where the scenario ranks a member's replenishments, those paid in by the default's last loss
      follow the contributions or the assessments of their tier, even where 1102(j) would keep them from
      that default.
    reason: Rule 908(i)(i) names them without any such limit.
  order-of-losses:
    clause: 908(i)
    open: An auction's sequence governs only the loss on that auction. The text does not say which loss
      goes first where a default has others too.
    chosen: Losses are met in the order of their days, and an auction's loss keeps its place. On one day,
      the sequence comes before the pro rata draw.
    reason: Members bid against the contributions that stand when the auction is held.

  # Rule 1103(e): insurance
  insured-losses:
    clause: 908(g)(iv)
    open: Insurance is for a defaulter that was a member of F&O. How much of it goes to that member's
      losses in CDS or FX is left to a circular.
    chosen: It meets that member's losses in every service. Anyone with margin, a contribution or a loss in
      F&O is taken to be a member of it.
    reason: The paragraph expects that some of it may go to the other services, and sets no limit.
  insurance-above-a-threshold:
    clause: 1103(e)
    open: Rule 908 puts insurance after the fund. Rule 1103(e) says that a policy with a Loss Threshold may
      pay, and be applied, sooner. It does not say that it must be, or at which level.
    chosen: before-the-fund
    reason: The paragraph expects just this where the fund is larger than the threshold.
    options:
      before-the-fund: What such a policy covers is applied after the initial contribution and before
        the fund.
      after-the-fund: All insurance keeps its place in Rule 908, and meets only what the fund leaves.
  insurance-between-defaults:
    clause: 1103(e)
    open: The default that was declared first has the insurance first. The text does not say whether that
      holds for a loss of that default which arises after a later default has used the insurance.
    chosen: It holds whenever the loss or the insurance arrives, so the later default gives the money up.
    reason: The text ranks defaults by their declaration alone.
  insurance-shares:
    clause: 1103(e)
    open: Defaults of one day share insurance by what each lacks after the clearing house's contributions.
      The text does not say whether members' contributions are taken off too.
    chosen: They share by what each lacks after the whole fund, and so do one default's services.
    reason: The clearing house's contribution to the fund is applied together with the members', and
      insurance comes after both.
  lost-insurance:
    clause: 908(b)(iv)
    open: The text does not say who bears the loss of insurance money that has been received and is then
      lost, as by a custodian's failure.
    chosen: The insurance counts in full.
    reason: The 2023 amendment adds the condition that it remain available, which suggests that there was
      none before.
  relevant-period:
    clause: 1103(e)
    open: A policy has a Relevant Period. The text does not say whether the default or each of its losses
      must fall within it.
    chosen: A default belongs to the period in which it is declared, with all its losses.
    reason: The rest of the paragraph speaks of defaults that occur in a period.
  loss-threshold:
    clause: 1103(e)
    open: The text does not say whether losses count towards a Loss Threshold before or after the
      defaulter's own assets are used.
    chosen: Only what the period's defaults lose beyond their own assets counts.
    reason: What a defaulter's own assets meet is no loss to the clearing house that is insured.

  # Rules 909 and 917: assessments
  assessment-cap:
    clause: 909(b)
    open: In F&O the text caps the total of a default's assessments at twice the survivors' contributions.
      What is left of 909(h) caps each member only in FX. Neither says whether a refund makes new room.
    chosen: Each member pays at most that multiple of its own contribution for one default, even where
      others fail to pay or an auction puts it first. A refund makes no new room.
    reason: The formula gives each member that much at most, and the end of 909(h) suggests that a further
      levy is capped member by member in every service.
  assessed-members:
    clause: 909(a), 909(b)
    open: Members that are not defaulters are assessed. The text does not say whether a member that
      defaults between the default and the call is left out.
    chosen: It is left out, and the others share the whole call. A defaulter's sponsor is assessed, and a
      member that joined after the default is not.
    reason: Liability arises when the amount is certified, and the shares go by what was required just
      before the default.
  cds-and-fx-assessments:
    clause: 909(c), 909(e)
    open: The formulas that share assessments in CDS and FX are not in the extracts.
    chosen: They are shared as in F&O, pro rata to the contributions required just before the default.
    reason: The rest of Rules 908 and 909 treats the three services alike.
  cds-assessment-cap:
    clause: 909(c)
    open: The cap on assessments in CDS is not in the extracts.
    chosen: For one default a member pays at most its contribution once more. The parameter
      cds-assessment-multiple changes that.
    reason: The clearing house's public disclosure for June 2018 gives that multiple.
  fx-assessment-cap:
    clause: 909(e), 909(h)
    open: The cap on assessments in FX is missing. A broken sentence about further levies mentions twice a
      member's FX contribution.
    chosen: That is taken as the cap on all that a member pays for one default. The parameter
      fx-assessment-multiple changes it.
    reason: It is the only figure for FX in the extracts, and it agrees with F&O's.
  unpaid-assessment:
    clause: 909(h)
    open: The clearing house may levy again until an assessment is met. The start of the paragraph, which
      would say on whom and in what shares, is missing.
    chosen: What a member fails to pay is levied at once on the others, in the same shares and within the
      same caps. The member still owes it, and is not declared in default.
    reason: Rule 909(j) refunds the others when an unpaid assessment comes in, so they must have paid in
      its place.
  late-assessment-order:
    clause: 909(j)
    open: Before a late assessment is refunded, others' money is repaid and 914(j) and 916(n) are met. The
      text does not rank those, and does not mention a loss that is still uncovered.
    chosen: It goes to discounts, then cuts, then what is uncovered, then voluntary payments, and last to
      the other members' assessments.
    reason: Rule 916(n) overrides 914(j), and the rest undoes the order in which the loss was borne.
  late-assessment-costs:
    clause: 909(j)
    open: The costs of collecting a late assessment come off the refund. The text does not say whether the
      late payer still owes that much.
    chosen: Its debt falls by all that it pays, so those who are refunded bear the costs.
    reason: Nothing in the extracts adds the costs to an assessment.
  late-payer-refund:
    clause: 909(j)
    open: A late assessment is refunded to the other members. The text does not say whether the late payer
      shares in it for any part that it paid on time.
    chosen: It does not share.
    reason: It would otherwise get back part of what it owed, and pay less than its share.
  cooling-off-period: {clause: "917"}
  cooling-off-cap: {clause: "917"}
  shared-cooling-off-room:
    clause: "917"
    open: Rule 917 is missing, so nothing says which default has a member's remaining room under the
      period's cap when several call on one day.
    chosen: They share it pro rata to what each could otherwise call.
    reason: Any order between defaults of one day would be arbitrary.

  # Rule 914: reduced gains
  cutting-gains-formula: {clause: "914"}
  reduced-gains-period: {clause: "914"}
  gains-counted-from: {clause: "914"}
  further-period-of-cuts:
    clause: 914(i)
    open: Gains may be cut in a further period for the same default. The extracts do not say from which day
      gains then count.
    chosen: They count from the first day of the further period.
    reason: Gains of the earlier period would otherwise be cut twice.
  cuts-that-money-would-have-eased:
    clause: 914(j)
    open: Late money repays cuts if, paid on time, it would have raised the resources on a day of cuts. The
      text does not say whether that reaches cuts made for another default.
    chosen: any-since-the-default
    reason: Money paid on time would have spared resources that the service's defaults share, and the text
      repays a period's contributors without asking whose loss they met.
    options:
      any-since-the-default: Money for a default repays any cuts made in the service since it was
        declared, even for another default and after the fund was replenished.
      own-default-only: Available Resources are defined for one default at a time, so money for a default
        repays only the cuts that met its own losses.
  default-within-a-period-of-cuts:
    clause: 914(j)(i)
    open: A default may be declared when a period of cuts has begun. The text does not say whether money
      for it also repays the cuts of the days before.
    chosen: If a day of cuts followed the declaration, it repays those of the whole period.
    reason: One such day is enough for the paragraph to apply, and it then shares by each contributor's
      total for the period.
  cuts-before-uncovered-loss:
    clause: 914(j), 916(n)
    open: Late money goes first to those who bore discounts and cuts. The text does not say whether that is
      so while part of the loss is still uncovered.
    chosen: Discounts and then cuts are repaid first, even then.
    reason: Both paragraphs override 1102(k), and let the clearing house deduct only its costs.

  # Rule 916: termination
  termination-funds:
    clause: 916(f), 916(i)
    open: Rule 916(f), which says what funds a termination has, is missing. A fragment of 916(i) mentions
      the fund and assessments, but not what they are used for.
    chosen: The funds are what members owe on the termination, and what is left of the service's resources
      in the order of Rule 908. No assessment is called for it.
    reason: Rule 913 counts an assessment as a resource only once it has been received.
  termination-between-defaults:
    clause: 916(f)
    open: Nothing in the extracts says how several defaults share what is left on a termination.
    chosen: They share each level pro rata to what is uncovered of each, as far as 1102(j) lets each reach
      it. The termination's own further loss has the rest.
    reason: Rule 908 shares pro rata, and 1102(j) makes no exception for a termination.
  termination-discount:
    clause: "916"
    open: The extracts name a discounted repayment amount, but the paragraphs that work it out are missing.
    chosen: Each survivor's account has one net amount. Those that are owed money bear the shortfall pro
      rata, and those that owe pay in full. A defaulter's accounts are left out.
    reason: Rule 916(n) treats the discount as borne by those who were to be paid, and a client's account
      is kept apart elsewhere.
  discounts-that-money-would-have-eased:
    clause: 916(n)
    open: Late money repays discounts that would have been smaller had it been paid on time. The text does
      not say when it was due, or whether the discounts must be for the same default.
    chosen: It is due from the declaration of its default. It repays the discounts of any termination in
      the service from that day on, whichever default they met.
    reason: Nothing is owed for a default before it is declared, and a termination pools the service's
      funds.
  order-of-terminations:
    clause: 916(l), 916(n)(i)
    open: A service's contracts may be terminated set by set. Late money repays discounts pro rata, and the
      text does not say whether those of two terminations rank together.
    chosen: The earlier termination's discounts are repaid in full first.
    reason: Had the money come on time, the earlier termination would have used it, and the later one would
      have been eased only by the rest.
  funds-set-free:
    clause: 916(n)
    open: The paragraph covers money that is received late. It does not say what becomes of contributions
      that such money sets free after a termination.
    chosen: What was there at the first termination and is set free goes to its discounts and its further
      loss, in the order of Rule 908. So does late insurance without terms.
    reason: Had the money come on time, the termination would have used those funds.
  discounts-before-a-later-default:
    clause: 916(n)(i)
    open: The text does not say whether a termination's discounts or a later default has the first claim on
      funds that late money sets free.
    chosen: The discounts do. The later default has what they do not need, and what was paid in since.
    reason: Had the money come on time, those funds would have been spent before the later default.
  late-money-on-a-termination-day:
    clause: 916(n)(i)
    open: The text does not say whether money that comes in on the day of a termination serves that
      termination or repays earlier discounts and cuts.
    chosen: That day's termination has what it needs first.
    reason: The money is in hand when the termination's funds are counted.
  recovery-for-a-termination:
    clause: 916(n), 1102(k)
    open: A termination may cost more than the defaults left uncovered. The text does not say whether a
      defaulter's estate repays those who bore that further loss.
    chosen: It does, in the services where that defaulter had a loss, together with those who bore its own.
    reason: The termination follows from the default, and 1102(k) repays contributions that were applied.

  # Rule 1102(j): replenishments
  first-defaulter:
    clause: 1102(j)(ii)
    open: A default is additional if it is declared before proceedings against an earlier one have ended.
      The extracts do not say when they end, or whether defaults of one day are ranked fund by fund.
    chosen: Each fund has its own First Defaulter, and every later defaulter is additional. An earlier
      default is passed over only if its own assets met it and its last loss was already in.
    reason: Paragraph (ii) speaks of contributors to the same fund, and a scenario gives no date for the
      end of proceedings.
  principal-with-its-sponsor:
    clause: 1102(j)(i)
    open: A sponsored principal that is declared together with its sponsor is excluded from paragraph (i).
      The text does not say whether it can still be the First Defaulter or an Additional Defaulter.
    chosen: counts-with-its-sponsor
    reason: The exclusion would do little if the two were still ranked against each other.
    options:
      counts-with-its-sponsor: The principal has its sponsor's rank. If the sponsor is the First
        Defaulter, replenishments serve neither of them.
      ranks-by-itself: The principal's default is a separate one, ranked like any other by its completion
        and then by name. Replenishments may serve whichever of the two is not first.
  replenishment-reach:
    clause: 1102(j)
    open: The clearing house may use replenishments for an Additional Defaulter, but need not. The text does
      not say which later payments count as replenishments.
    chosen: It always does. All that it or an existing contributor pays in later counts, but for what makes
      good that default's own draws. A new member's contribution does not, and the defaulter's is its own
      asset.
    reason: The fund comes before assessments in Rule 908, and the last sentence keeps any other later
      money from an earlier default.
  replenishment-split:
    clause: 1102(j)
    open: Members replenish separately for each defaulter. The text does not say which default a payment
      makes good when it is less than all that was taken.
    chosen: Unless its row names the default, it is attributed on the day that it comes, pro rata to what
      each default took and has not had made good. That stands whatever is drawn later.
    reason: The text prefers no default to another.
  later-money-first:
    clause: 1102(j)
    open: An Additional Defaulter can reach both the earlier money and the replenishments. The text does not
      say which it takes first while the First Defaulter also needs the earlier money.
    chosen: If the two were declared on one day, it takes the replenishments first.
    reason: That leaves the most for the First Defaulter, so the least falls on assessments.
  end-of-proceedings:
    clause: 1102(j)
    open: The text does not say how late a replenishment may come and still serve an Additional Defaulter.
    chosen: It must come by the day of that default's last loss. On a termination, all that has come so far
      may serve.
    reason: A later replenishment would otherwise undo assessments and cuts, and no rule refunds those from
      members' own money.

  # Rule 1102(k): recoveries
  recovery-between-services:
    clause: 914(j)(i), 1102(k)
    open: The text does not say how money from a defaulter is divided between the services in which it had
      losses.
    chosen: Money that names a service repays every level there before any other service. Money that names
      none repays each level in all of them together.
    reason: Rules 909(j) and 914(j) tie a receipt to the service that it relates to.
  recovery-for-uncovered-loss:
    clause: 1102(k)(i)
    open: The clearing house first keeps what it has paid beyond the assets of Rule 908. The text does not
      mention a loss that nobody has yet paid.
    chosen: A recovery meets that loss before assessments, insurance or the fund are repaid.
    reason: The loss would fall on the clearing house's other assets, which are repaid first.
  initial-contribution-repaid:
    clause: 1102(k)
    open: The clearing house may first keep what it applied of its other assets. The text does not say
      whether its initial contribution is one of them.
    chosen: It is not, and a recovery does not repay it. What is left after the fund is retained.
    reason: Those other assets are ones used after or in place of Rule 908's, and the 2020 amendment had to
      add the initial contribution.
  sponsor-repaid:
    clause: 1102(k)
    open: Members whose contributions were applied are repaid pro rata. The text does not say whether that
      includes a sponsor whose contribution was used ahead of the fund.
    chosen: after-the-others
    reason: The sponsor paid at the defaulter's own level, and those who paid later are repaid sooner.
    options:
      after-the-others: The sponsor is repaid last, once every later level has had its money back.
      with-the-fund: The sponsor is repaid together with the other contributors, pro rata to what each
        has not had back.
