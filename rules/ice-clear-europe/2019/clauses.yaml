# Which clauses the rules carry out. The text is an extract, so a clause that it does not hold has a row
# only if it bears on who pays. The register is model-labelled.
labelling: The register and the readings are model-labelled. No lawyer has reviewed them.
clauses:
  "101":
    about: The clearing house's contributions, and their designation to the segments of F&O
    status: modelled
  301(f):
    about: A settlement bank that fails to pass on a payment
    status: not
    lacks: All of it. It is only in the extracts for 2023, so a loss of this kind is refused.
    why: text-missing
    bears-on: []
  Part 9:
    about: The default rules as a whole, and the order in which they apply within a day
    status: partly
    lacks: The rules before 908 are not in the extracts. A scenario says who defaults and what closing out
      costs. The order within a day is our own.
    why: text-missing
    bears-on: []
  "906":
    about: The defaulter's net sums, and the order in which its own assets are used
    status: partly
    lacks: Its text. An assumed order of margin and contributions stands in, with each client's account
      kept apart.
    why: text-missing
    bears-on: [House margin for clients, Defaulter of several services, Sponsor's contribution]
    rules:
      - Order of the defaulter's assets
      - Account's margin
      - House margin for clients
      - Defaulter's contribution
      - Sponsor's contribution

  # Rule 908
  908(a):
    about: The opening paragraph of the rule on applying assets
    status: not
    lacks: All of it. The extracts begin within paragraph (b).
    why: text-missing
    bears-on: []
  908(b): {about: The order of recourse in F&O, status: modelled, rules: [Order of recourse]}
  "908(b)(i), 908(c)(i), 908(d)(i)":
    about: The defaulter's own assets, and those that come in late
    status: modelled
  908(b)(ii): {about: The clearing house's initial contribution to F&O, status: modelled}
  908(b)(iii): {about: The guaranty fund of F&O, status: modelled}
  908(b)(iv): {about: Default insurance in F&O, status: modelled}
  908(b)(v): {about: Assessments in F&O, status: modelled}
  908(c): {about: The order of recourse in CDS, status: modelled, rules: [Order of recourse]}
  908(c)(ii): {about: The clearing house's initial contribution to CDS, status: modelled}
  908(c)(iii): {about: The guaranty fund of CDS, status: modelled}
  908(c)(iv): {about: Assessments in CDS, status: modelled}
  908(d): {about: The order of recourse in FX, status: modelled, rules: [Order of recourse]}
  908(d)(ii): {about: The clearing house's initial contribution to FX, status: modelled}
  908(d)(iii): {about: The guaranty fund of FX, status: modelled}
  908(d)(iv): {about: Assessments in FX, status: modelled}
  908(e):
    about: A Default Amount for each service, where the defaulter was in several
    status: partly
    lacks: Most of its text, which divides a defaulter's accounts and assets between services. A scenario
      gives each loss its service, and spare assets are assumed to serve the others.
    why: text-missing
    bears-on: [Defaulter of several services]
    rules: [Account's margin in other services, House margin in other services,
      Defaulter's other contributions]
  908(f):
    about: Notice of the Default Amounts
    status: not
    lacks: Its text. Each amount is taken to be notified in full, so the notice limits nothing.
    why: text-missing
    bears-on: []
  908(g):
    about: The order of recourse for a defaulter of several services
    status: modelled
    rules: [Order of recourse]
  908(g)(i):
    about: The own assets of a defaulter of several services
    status: partly
    lacks: Its text. It is taken to match 908(b)(i).
    why: text-missing
    bears-on: [Defaulter of several services]
  908(g)(ii)(A): {about: The initial contribution to F&O meets only the F&O amount, status: modelled}
  908(g)(ii)(B): {about: The initial contribution to CDS meets only the CDS amount, status: modelled}
  908(g)(ii)(C): {about: The initial contribution to FX meets only the FX amount, status: modelled}
  908(g)(iii):
    about: The guaranty funds, for a defaulter of several services
    status: partly
    lacks: The text of (D) and of the provisos before (Y). Each fund is taken to meet only its own
      service's loss, pro rata.
    why: text-missing
    bears-on: [Defaulter of several services]
  908(g)(iv):
    about: Default insurance, for a member of F&O that was in other services too
    status: partly
    lacks: The circular that divides the insurance between services. It is divided pro rata to what each
      lacks, unless a row of insurance names its service.
    why: discretion
    bears-on: [Default insurance]
  908(g)(v): {about: Each service's assessments meet only its own amount, status: modelled}
  908(h): {about: The order binds everyone even in an insolvency, status: not, why: no-money}
  908(i):
    about: An auction may change the order in which members pay
    status: partly
    lacks: The auction procedures, so a scenario gives the sequence and bids do not set it. Money from
      bidders that are not members is not used. Refunds go pro rata, not by the sequence.
    why: text-missing
    bears-on: [Auction's sequence for the fund, Auction's sequence for assessments]
  908(i)(i):
    about: The sequences after an initial or a secondary CDS auction
    status: partly
    lacks: Direct participants' contributions and the clearing house's tranche. The procedures that rank
      them are missing.
    why: text-missing
    bears-on: [Auction's sequence for the fund, Auction's sequence for assessments]
  908(i)(ii):
    about: A circular sets the sequence after an auction in F&O or FX
    status: partly
    lacks: Any change that a circular makes other than an order of tiers.
    why: discretion
    bears-on: [Auction's sequence for the fund, Auction's sequence for assessments]

  # Rule 909
  909(a):
    about: When assessments may be called, and who is liable
    status: partly
    lacks: A call for a shortfall that is only expected, and a choice not to call. Assessments are called as
      soon as they are needed, and only that far.
    why: discretion
    bears-on: [call assessments, tier's assessments]
    rules: [Recourse to assessments, Assessed contributions]
  909(b):
    about: Each member's share of an assessment in F&O, and the cap
    status: modelled
  909(c):
    about: Each member's share of an assessment in CDS, and the cap
    status: partly
    lacks: Its text. The shares of F&O stand in, with a cap from the clearing house's public disclosure.
    why: text-missing
    bears-on: [Assessment cap in CDS]
  909(d):
    about: A further limit on assessments, to which 909(h) refers
    status: not
    lacks: All of it. By its place, it concerns CDS.
    why: text-missing
    bears-on: [Assessment cap in CDS]
  909(e):
    about: Each member's share of an assessment in FX, and the cap
    status: partly
    lacks: Its text. The shares of F&O stand in, with a cap read from the end of 909(h).
    why: text-missing
    bears-on: [Assessment cap in FX]
  "909(f), 909(g)":
    about: Further limits on assessments, to which 909(h) refers
    status: not
    lacks: All of both.
    why: text-missing
    bears-on: [Assessment cap in FX, Assessment is not paid]
  909(h):
    about: An assessment that is not paid is levied again
    status: partly
    lacks: All but the end of its text. The further levy is taken to be made at once, in the same shares and
      within the same caps.
    why: text-missing
    bears-on: [Assessment is not paid, "Assessments levied again, by tier"]
  909(i):
    about: When an assessment falls due
    status: not
    lacks: A due date that the clearing house chooses. An assessment is paid on the day of the loss, unless
      the scenario says that it is paid late.
    why: discretion
    bears-on: [Period of cuts]
  909(j):
    about: Assessments are refunded from money that is collected later
    status: partly
    lacks: After an auction, refunds go pro rata and not by its sequence, since the auction procedures
      are missing.
    why: text-missing
    bears-on: [Auction's sequence for assessments]
  909(j)(i): {about: Others' money that was used after Rule 908 is repaid first, status: modelled}
  909(j)(ii): {about: Discounts and cuts are repaid before assessments, status: modelled}
  909(k):
    about: Contributions and assessments do not count towards each other
    status: modelled
    rules: [Assessments]
  909(l):
    about: Assessments that are called beyond need are held for the member
    status: not
    lacks: All of it. Nothing is called beyond need, so there is no excess to hold.
    why: discretion
    bears-on: []

  # Rules 913 and 914
  913(a):
    about: The terms used for cuts and terminations
    status: partly
    lacks: Most of the definitions, among them those of the payments that count as gains. A scenario gives
      each account's cashflows.
    why: text-missing
    bears-on: [Gains are cut]
    rules: [Gains to date]
  913(a)(iii):
    about: The defaulter's resources that count before gains are cut
    status: modelled
    rules: [Order of the defaulter's assets]
  913(a)(iv):
    about: The other resources that count, with assessments only once they are received
    status: modelled
    rules: [Order of recourse, Assessments]
  "913(a)(vii), 913(a)(viii)":
    about: An account is a gainer if its cashflows to date are above zero
    status: modelled
    rules: [Gains to date]
  "914":
    about: Cutting members' gains
    status: partly
    lacks: The text of (a) to (f), with the conditions, the length of a period and the formulas, and all
      that follows (j). Assumed rules stand in.
    why: text-missing
    bears-on: [Gains are cut, No cashflows to cut]
  914(g):
    about: Other payments go on during cuts, and initial margin is not cut
    status: modelled
    rules: [Gains are cut]
  914(h):
    about: Rebates and fee discounts stop during a period of cuts
    status: not
    lacks: All of it. A scenario holds no fees or rebates.
    why: needs-facts
    bears-on: [Period of cuts]
  914(i):
    about: The end of a period of cuts, and a further period
    status: partly
    lacks: A choice to end a period early. A period runs its days, and cuts nothing once no loss is
      uncovered.
    why: discretion
    bears-on: [Period of cuts]
  914(j):
    about: Late money repays cuts
    status: partly
    lacks: Estimated net sums; enter a fall in one as a recovery. Also a gain that another member pays late.
    why: needs-facts
    bears-on: [Gains are cut]
  914(j)(i):
    about: Contributors that are not defaulters are repaid first, pro rata to their cuts
    status: partly
    lacks: Its text, since the extract breaks off before it. The wording of 2023 stands in.
    why: text-missing
    bears-on: [Recovery repays cuts, Late money repays discounts and cuts first]
  "915":
    about: Tearing up some contracts
    status: not
    lacks: All of it. What a tear-up costs the members on the other side is not worked out.
    why: text-missing
    bears-on: [Period of cuts, No cashflows to cut, Contract termination]

  # Rules 916 to 919
  "916":
    about: Terminating a service's contracts
    status: partly
    lacks: The text of (a) to (h), with the conditions, the prices and the discount, and all that follows
      (n)(ii). A scenario gives each account's amount, and a pro rata discount is assumed.
    why: text-missing
    bears-on: [Contract termination]
  916(f):
    about: The funds that are available on a termination
    status: partly
    lacks: Its text. They are taken to be what members owe and what is left of the service's resources.
      Insurance under a policy with terms is left out.
    why: text-missing
    bears-on: [Available product funds]
  916(i):
    about: The fund and assessments after a termination
    status: not
    lacks: All but its last words. A termination calls no assessment.
    why: text-missing
    bears-on: [Discount on termination]
  916(j):
    about: Rebates and fee discounts stop for terminated contracts
    status: not
    lacks: All of it. A scenario holds no fees or rebates.
    why: needs-facts
    bears-on: [Contract termination]
  916(k): {about: A termination is no failure of the clearing house, status: not, why: no-money}
  916(l):
    about: Further sets of contracts may be terminated later
    status: modelled
    rules: [Contract termination]
  916(m):
    about: Converting currencies on a termination, at rates that the scenario gives
    status: modelled
    rules: [Product Repayment Amounts]
  916(n):
    about: Late money repays discounts before cuts
    status: partly
    lacks: Estimated net sums; enter a fall in one as a recovery. Also a repayment amount
      that a member pays late.
    why: needs-facts
    bears-on: [Discount on termination]
  916(n)(i):
    about: Members that are not defaulters are repaid pro rata to their discounts
    status: partly
    lacks: Where two terminations' discounts both met a defaulter's own loss, its late margin or insurance
      repays them together, and not the earlier first. Funds that are set free are measured at the first
      termination.
    why: not-built
    bears-on: [Recovery repays discounts, Late money repays discounts and cuts first,
      Behind earlier discounts]
  916(n)(ii): {about: What is left then repays cuts, status: modelled, rules: [Order of recoveries]}
  "917":
    about: The cooling-off period, and its limits on assessments and replenishments
    status: partly
    lacks: Its text. An assumed period and cap on assessments stand in. Replenishments do not count towards
      that cap.
    why: text-missing
    bears-on: [call assessments, tier's assessments]
  "918":
    about: A further limit, in (a)(ii), on a member's assessments and replenishments
    status: not
    lacks: All of it. No member is taken to leave, or to have a lower cap than the others.
    why: text-missing
    bears-on: [call assessments, tier's assessments]
  "919":
    about: Losses that do not come from a default
    status: not
    lacks: All of it. It is only in the extracts for 2023, so such a loss is refused.
    why: text-missing
    bears-on: []

  # Part 11
  "1101":
    about: The size of each fund, members' contributions and their designation to segments
    status: partly
    lacks: Its text. A scenario gives the contributions, and a designated one is taken to serve its own
      segment first.
    why: text-missing
    bears-on: [Segment's guaranty fund]
    rules: [Segment's guaranty fund]
  "1102":
    about: Paying, holding and returning contributions
    status: not
    lacks: The text of (a) to (h), and all that follows (m). A scenario gives the contributions.
    why: text-missing
    bears-on: []
  1102(i):
    about: Members must replenish the fund
    status: not
    lacks: All but the end of its text. No replenishment is called; enter each as a dated contribution.
    why: text-missing
    bears-on: [call assessments, tier's assessments]
  1102(j):
    about: Which defaults a replenishment may meet
    status: partly
    lacks: Which default a replenishment is for, unless its row names the defaulter. One that names none is
      split pro rata to what each default took.
    why: needs-facts
    bears-on: [Replenishment serves an additional defaulter, Later capital serves an additional defaulter]
  1102(j)(i):
    about: The First Defaulter among defaults of one day
    status: partly
    lacks: Disclosed principal members. One can be entered as a sponsored principal, but its clearing member
      is then treated as a sponsor throughout.
    why: needs-facts
    bears-on: [Defaulter that ranks first]
  1102(j)(ii):
    about: A default that is declared during another's proceedings is additional
    status: partly
    lacks: The day on which proceedings end. They are taken to last for the whole scenario.
    why: needs-facts
    bears-on: [Replenishment serves an additional defaulter, Later capital serves an additional defaulter]
    rules: [Additional Defaulter]
  1102(k):
    about: Money from a defaulter repays the fund
    status: partly
    lacks: After an auction, repayments go pro rata and not by its sequence, since the auction procedures
      are missing.
    why: text-missing
    bears-on: [Auction's sequence for the fund]
  1102(k)(i): {about: Insurers and others that paid beyond Rule 908 are repaid first, status: modelled}
  1102(k)(ii):
    about: Assessments are repaid before the fund
    status: modelled
    rules: [Recovery repays assessments]
  1102(l):
    about: Contributions may be kept until a default's proceedings are over
    status: not
    lacks: A choice to return contributions meanwhile. None is returned during a scenario.
    why: discretion
    bears-on: []
  1102(m):
    about: A member may be required to contribute more
    status: not
    lacks: The decision. Enter its result as a dated contribution with the amount required.
    why: discretion
    bears-on: []
  1103(a):
    about: What contributions may be used for
    status: not
    lacks: All but the end of its text. Contributions are used only under Rules 908 and 916.
    why: text-missing
    bears-on: []
  "1103(b), 1103(d)":
    about: Borrowing against the fund, and the bar on assigning a contribution
    status: not
    why: no-money
  1103(c):
    about: The expenses of using a contribution may be charged to its member
    status: not
    lacks: All of it. No such expense is charged.
    why: discretion
    bears-on: [guaranty fund]
  1103(e):
    about: The terms of default insurance, and how defaults share it
    status: partly
    lacks: Cover for only some sets of contracts within a service. A scenario does not say which set a
      loss is on.
    why: needs-facts
    bears-on: [Loss threshold and limit]
  1103(f):
    about: The clearing house must maintain its own contributions
    status: not
    lacks: Its text. A scenario gives those contributions, and any that are made later.
    why: text-missing
    bears-on: []
