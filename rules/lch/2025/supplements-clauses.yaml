# Schedules 5 to 8, other than the paragraphs that size the funds. Model-labelled.
clauses:
  # Schedule 5, ForexClear
  F1(e):
    about: The Default Period, in which determinations are suspended
    status: partly
    lacks: >-
      A determination that a scenario dates inside the period takes effect, unless it falls on the day of a
      default. Sizing does not check that the period has ended.
    why: not-built
    bears-on: [Determination leaves out earlier defaulters, "Sizing: defaulter in the fund"]
  F1(f): {about: The fund may be recalculated between monthly dates, status: modelled}
  F7(a): {about: A defaulter's contribution counts as gone from the fund, status: modelled}
  F7(b): {about: So does what survivors have paid from it, status: modelled, rules: [Reduction of the fund]}
  F7(c): {about: Supplementary Contributions restore the fund to its floor, status: modelled}
  F8:
    about: Unfunded contributions can be called once the fund is down by a quarter
    status: partly
    lacks: A call that is made because the clearing house expects such a fall.
    why: discretion
    bears-on: [Unfunded Contributions called and not used]
  F8(a):
    about: The notice must come before the default is complete
    status: modelled
    rules: [Unfunded Contribution Notices]
  F8(b): {about: The size of a call, status: modelled}
  F8(c): {about: "Further calls, up to one contribution for each default", status: modelled}
  F8(d): {about: No more than three defaults in six months, status: modelled}
  F8(e):
    about: When a call is paid
    status: not
    lacks: A call is treated as paid when a loss needs it, and not on the business day after the notice.
    why: not-built
    bears-on: []
  F9: {about: Gains are cut when Rule 15 leaves a loss uncovered, status: modelled}
  F9(a):
    about: The uncovered loss, the gainers, the period and its trigger
    status: partly
    lacks: >-
      The last margin call that was met in full is always taken to be on the business day before the default.
      An earlier one would bring in earlier gains.
    why: needs-facts
    bears-on: [Gains are cut]
  F9(b): {about: "Gainers pay pro rata, and an account that turns loser is repaid", status: modelled}
  F9(b)(iii):
    about: Cuts are set off against the day's payments
    status: partly
    lacks: They are set off in the scenario's currency, and not in the currency of each payment.
    why: not-built
    bears-on: [Gains are cut]
  F9(c): {about: Cuts meet only the losses of a default, status: modelled, rules: [Gains are cut]}
  F9(d): {about: A proposal to extend the period and raise the trigger amounts, status: modelled}
  F9(e): {about: When the proposal must be made, status: modelled}
  F9(f): {about: "The majority, and the limit of five extensions", status: modelled}
  F9(g): {about: The terms of the vote are published, status: not, why: no-money}
  F9(h): {about: Cuts are final, status: modelled}
  F10:
    about: Voluntary payments, and what becomes of an unused one
    status: modelled
    rules: [Voluntary payments, Uncovered losses share voluntary payments]
  F11: {about: The service closes if resources are insufficient, status: modelled}
  F11(a): {about: "Contracts are closed out, at values that the scenario gives", status: modelled}
  F11(b): {about: "The closing account, and the reduction of what members are owed", status: modelled}
  F11(c):
    about: Cash margin and contributions are returned as far as assets allow
    status: not
    lacks: >-
      They are taken to be returned in full. A scenario does not say what assets the clearing house has for
      this.
    why: needs-facts
    bears-on: [Closing sums]
  F11(d):
    about: One net sum is paid on closure
    status: partly
    lacks: The sum that is reported leaves out the margin and contributions that are returned with it.
    why: not-built
    bears-on: [Closing sums]
  F11(e): {about: "The payment is final, and non-cash margin is returned", status: not, why: no-money}
  F11(f):
    about: Instalments, later receipts and a new determination
    status: partly
    lacks: >-
      Instalments are not shown. The account is not taken again if a member fails to pay, or for a loss that is
      dated after the closure. A recovery repays no loss that first arose on the closure.
    why: not-built
    bears-on: [Closing amounts are reduced]
  F12:
    about: Recoveries repay members level by level, and the clearing house keeps the rest
    status: modelled

  # Schedule 6, Rates
  CS1(e):
    about: The Default Period, in which determinations are suspended
    status: partly
    lacks: >-
      A determination that a scenario dates inside the period takes effect, unless it falls on the day of a
      default. Sizing does not check that the period has ended.
    why: not-built
    bears-on: [Determination leaves out earlier defaulters, "Sizing: defaulter in the fund"]
  CS1(f): {about: The fund may be recalculated between monthly dates, status: modelled}
  CS4: {about: Gains are cut when Rule 15 leaves a loss uncovered, status: modelled}
  CS4(a):
    about: The uncovered loss, the gainers, the period and its trigger
    status: partly
    lacks: >-
      The last margin call that was met in full is always taken to be on the business day before the default.
      An earlier one would bring in earlier gains.
    why: needs-facts
    bears-on: [Gains are cut]
  CS4(b): {about: "Gainers pay pro rata, and an account that turns loser is repaid", status: modelled}
  CS4(b)(iii):
    about: Cuts are set off against the day's payments
    status: partly
    lacks: They are set off in the scenario's currency, and not in the currency of each payment.
    why: not-built
    bears-on: [Gains are cut]
  CS4(b)(iv):
    about: Cuts may be adjusted for an exchange of notional amounts
    status: not
    lacks: >-
      The adjustment, which the clearing house may make after consulting, and for which the text has no formula.
      Its aim is that cuts go by profits and losses, so enter only those as the cashflow of such an exchange.
    why: discretion
    bears-on: [Gains are cut]
  CS4(c): {about: Cuts meet only the losses of a default, status: modelled, rules: [Gains are cut]}
  CS4(d): {about: Ballots extend the period and raise the trigger amounts, status: modelled}
  CS4(e): {about: Cuts are final, status: modelled}
  CS5:
    about: Voluntary payments, and what becomes of an unused one
    status: modelled
    rules: [Voluntary payments, Uncovered losses share voluntary payments]
  CS6: {about: The service closes if resources are insufficient, status: modelled}
  CS6(a): {about: "Contracts are closed out, at values that the scenario gives", status: modelled}
  CS6(b): {about: "The closing account, and the reduction of what members are owed", status: modelled}
  CS6(c):
    about: Cash margin and contributions are returned as far as assets allow
    status: not
    lacks: >-
      They are taken to be returned in full. A scenario does not say what assets the clearing house has for
      this.
    why: needs-facts
    bears-on: [Closing sums]
  CS6(d):
    about: One net sum is paid on closure
    status: partly
    lacks: The sum that is reported leaves out the margin and contributions that are returned with it.
    why: not-built
    bears-on: [Closing sums]
  "CS6(e), CS6(h)":
    about: The payment is final, and non-cash margin is returned
    status: not
    why: no-money
  CS6(f):
    about: Instalments, later receipts and a new determination
    status: partly
    lacks: >-
      Instalments are not shown. The account is not taken again if a member fails to pay, or for a loss that is
      dated after the closure. A recovery repays no loss that first arose on the closure.
    why: not-built
    bears-on: [Closing amounts are reduced]
  CS6(g):
    about: No closure once a Termination Date is set for the clearing house
    status: not
    lacks: Netting on the clearing house's own default is in Regulation 45, outside the Default Rules.
    why: text-missing
    bears-on: []
  CS7: {about: Supplementary Contributions restore the fund to its floor, status: modelled}
  CS8:
    about: Recoveries repay members level by level, and the clearing house keeps the rest
    status: modelled

  # Schedule 6, Part A, SwapClear
  S7(a): {about: A defaulter's contribution counts as gone from the fund, status: modelled}
  S7(b): {about: So does what survivors have paid from it, status: modelled, rules: [Reduction of the fund]}
  S8:
    about: Unfunded contributions can be called once the fund is down by a quarter
    status: partly
    lacks: >-
      A call that is made because the clearing house expects such a fall. A call is treated as paid when a
      loss needs it, and not on the business day after the notice.
    why: discretion
    bears-on: [Unfunded Contributions called and not used]
  S8(a):
    about: The notice must come before the default is complete
    status: modelled
    rules: [Unfunded Contribution Notices]
  S8(b): {about: The size of a call, status: modelled}
  S8(c): {about: "Further calls, up to one contribution for each default", status: modelled}
  S8(d): {about: No more than three defaults in six months, status: modelled}

  # Schedule 6, Part B, Listed
  L7(a): {about: A defaulter's contribution counts as gone from the fund, status: modelled}
  L7(b):
    about: So does what survivors have paid from it
    status: modelled
    rules: [Reduction of the listed fund]
  L8:
    about: Unfunded contributions can be called once the fund is down by a quarter
    status: partly
    lacks: A call that is made because the clearing house expects such a fall.
    why: discretion
    bears-on: [Listed Unfunded Contributions called and not used]
  L8(a):
    about: The notice must come before the default is complete
    status: modelled
    rules: [Unfunded Contribution Notices]
  L8(b): {about: The size of a call, status: modelled}
  L8(c): {about: "Further calls, up to one contribution for each default", status: modelled}
  L8(d): {about: No more than three defaults in six months, status: modelled}
  L8(e):
    about: When a call is paid
    status: not
    lacks: A call is treated as paid when a loss needs it, and not on the business day after the notice.
    why: not-built
    bears-on: []

  # Schedule 7, RepoClear
  R1(e):
    about: The Default Period, in which determinations are suspended
    status: partly
    lacks: >-
      A determination that a scenario dates inside the period takes effect, unless it falls on the day of a
      default. Sizing does not check that the period has ended.
    why: not-built
    bears-on: [Determination leaves out earlier defaulters, "Sizing: defaulter in the fund"]
  R1(f): {about: The fund may be recalculated between monthly dates, status: modelled}
  R8(a): {about: A defaulter's contribution counts as gone from the fund, status: modelled}
  R8(b): {about: So does what survivors have paid from it, status: modelled, rules: [Reduction of the fund]}
  R8(c): {about: Supplementary Contributions restore the fund to its floor, status: modelled}
  R9:
    about: Unfunded contributions can be called once the fund is down by a quarter
    status: partly
    lacks: A call that is made because the clearing house expects such a fall.
    why: discretion
    bears-on: [Unfunded Contributions called and not used]
  R9(a):
    about: The notice must come before the default is complete
    status: modelled
    rules: [Unfunded Contribution Notices]
  R9(b): {about: The size of a call, status: modelled}
  R9(c): {about: "Further calls, up to one contribution for each default", status: modelled}
  R9(d): {about: No more than three defaults in six months, status: modelled}
  R9(e):
    about: When a call is paid
    status: not
    lacks: A call is treated as paid when a loss needs it, and not on the business day after the notice.
    why: not-built
    bears-on: []
  R10: {about: Members are charged when Rule 15 leaves a loss uncovered, status: modelled}
  R10(a):
    about: The uncovered loss, the period and its trigger
    status: partly
    lacks: >-
      A trigger event goes by all of a member's cash payments, which a scenario does not hold for RepoClear.
      The cap on charges stands in for it.
    why: needs-facts
    bears-on: [Loss Distribution Cap Amount]
  R10(b):
    about: Charges go by contribution, up to a cap
    status: partly
    lacks: The text does not define the cap. It is assumed to be the trigger amount.
    why: text-missing
    bears-on: [Loss Distribution Cap Amount]
  R10(c): {about: Ballots extend the period and raise the trigger amounts, status: modelled}
  R10(d):
    about: Charges meet only the losses of a default
    status: modelled
    rules: [Loss distribution charges]
  R10(e): {about: Charges are final, status: modelled}
  R10(f):
    about: Recoveries after charges, which R13 overrides unless the other reading is chosen
    status: modelled
  R11(a):
    about: Voluntary payments are invited
    status: partly
    lacks: >-
      The paragraph ends in a broken sentence that counts earlier loss distributions towards the cap on
      charges. Each period has a fresh cap here.
    why: text-missing
    bears-on: [Loss Distribution Cap Amount]
    rules: [Voluntary payments, Uncovered losses share voluntary payments]
  R11(b):
    about: The clearing house chooses which payments to accept
    status: modelled
    rules: [Voluntary payments, Uncovered losses share voluntary payments]
  R11(c): {about: A missing notice invalidates nothing, status: not, why: no-money}
  R11(d): {about: An unused voluntary payment becomes a contribution, status: modelled}
  R12: {about: The service closes if resources are insufficient, status: modelled}
  "R12(a), R12(c), R12(h), R12(j)":
    about: No new trades, ways to settle, resolution, and the return of non-cash margin
    status: not
    why: no-money
  R12(b): {about: "Contracts are closed out, at values that the scenario gives", status: modelled}
  R12(d): {about: The closing account, status: modelled}
  R12(e): {about: "The shortfall is shared by contribution, and set off", status: modelled}
  R12(e)(iii):
    about: Cash margin is returned with the Final Net Payment
    status: partly
    lacks: Which of a survivor's initial and additional margin is cash. All of it is taken to be.
    why: needs-facts
    bears-on: [Final Net Payments]
  R12(f): {about: The net sums are paid at once, status: modelled, rules: [Final Net Payments]}
  R12(g):
    about: Instalments, later receipts and a new determination
    status: partly
    lacks: >-
      Instalments are not shown. The account is not taken again if a member fails to pay, or for a loss that is
      dated after the closure. A recovery repays no loss that first arose on the closure.
    why: not-built
    bears-on: [Service Closure Payments]
  R12(i):
    about: No closure once a Termination Date is set for the clearing house
    status: not
    lacks: Netting on the clearing house's own default is in Regulation 45, outside the Default Rules.
    why: text-missing
    bears-on: []
  R13:
    about: Recoveries repay members level by level, and the clearing house keeps the rest
    status: modelled

  # Schedule 8, Equities
  E1(e):
    about: The Default Period, in which determinations are suspended
    status: partly
    lacks: >-
      A determination that a scenario dates inside the period takes effect, unless it falls on the day of a
      default. Sizing does not check that the period has ended.
    why: not-built
    bears-on: [Determination leaves out earlier defaulters, "Sizing: defaulter in the fund"]
  E1(f): {about: The fund may be recalculated between monthly dates, status: modelled}
  E8(a): {about: A defaulter's contribution counts as gone from the fund, status: modelled}
  E8(b): {about: So does what survivors have paid from it, status: modelled, rules: [Reduction of the fund]}
  E8(c): {about: Supplementary Contributions restore the fund to its floor, status: modelled}
  E9:
    about: Unfunded contributions can be called once the fund is down by a quarter
    status: partly
    lacks: A call that is made because the clearing house expects such a fall.
    why: discretion
    bears-on: [Unfunded Contributions called and not used]
  E9(a):
    about: The notice must come before the default is complete
    status: modelled
    rules: [Unfunded Contribution Notices]
  E9(b): {about: The size of a call, status: modelled}
  E9(c): {about: "Further calls, up to one contribution for each default", status: modelled}
  E9(d): {about: No more than three defaults in six months, status: modelled}
  E9(e):
    about: When a call is paid
    status: not
    lacks: A call is treated as paid when a loss needs it, and not on the business day after the notice.
    why: not-built
    bears-on: []
  E10(a):
    about: Members are charged when Rule 15 leaves a loss uncovered
    status: modelled
    rules: [Order of loss distribution]
  E10(b):
    about: The period and its trigger
    status: partly
    lacks: >-
      A trigger event goes by cash payments, which this supplement does not define. Only charges are counted.
    why: text-missing
    bears-on: [Loss Distribution Cap Amount in Equities, Equities charges without a cap]
  E10(c):
    about: Charges go by contribution
    status: partly
    lacks: Liquidity amounts for physical settlement. Enter their cost as a loss.
    why: needs-facts
    bears-on: [Loss Distribution Cap Amount in Equities, Equities charges without a cap]
  E10(d): {about: Ballots extend the period and raise the trigger amounts, status: modelled}
  E10(e):
    about: Charges meet only losses on the defaulter's Equities contracts
    status: modelled
    rules: [Loss distribution charges]
  E10(f)(i):
    about: Charges are final, except on a recovery or a closure
    status: modelled
    rules: [Recovery repays loss distribution, Closing account]
  E10(f)(ii):
    about: Surplus liquidity amounts are returned
    status: not
    lacks: No liquidity amount is charged, so none is returned.
    why: needs-facts
    bears-on: []
  E10(g):
    about: An auction follows if charges fall short
    status: partly
    lacks: >-
      The text does not define the cap that would make them fall short. It is assumed to be the trigger
      amount.
    why: text-missing
    bears-on: [Loss Distribution Cap Amount in Equities]
  "E10(g)(i), E10(g)(ii), E10(g)(v)":
    about: Auction procedures, notices and further auctions
    status: not
    why: no-money
  E10(g)(iii): {about: Bids are for a share of the portfolio, status: modelled}
  E10(g)(iv): {about: "Winners pay one price, and equal bids share", status: modelled}
  E10(g)(vi):
    about: Cash settlement after a failed auction
    status: not
    lacks: The clearing house sets the price. Enter the cost as a loss.
    why: discretion
    bears-on: [Loss Distribution Cap Amount in Equities]
  E10(h):
    about: Cash settlement if members refuse a higher cap
    status: partly
    lacks: >-
      The clearing house sets the price. Enter the cost as a loss. Only the cap that this paragraph
      presupposes is applied.
    why: discretion
    bears-on: [Loss Distribution Cap Amount in Equities]
  E11:
    about: Recoveries repay members level by level, and the clearing house keeps the rest
    status: modelled
  E12(a):
    about: The service closes if resources are insufficient
    status: modelled
    rules: [Insufficient Resources Determination]
  E12(b): {about: "Contracts are closed out, at values that the scenario gives", status: modelled}
  E12(c): {about: "The closing account, and the reduction of what members are owed", status: modelled}
  E12(d):
    about: Cash margin and contributions are returned as far as assets allow
    status: not
    lacks: >-
      They are taken to be returned in full. A scenario does not say what assets the clearing house has for
      this.
    why: needs-facts
    bears-on: [Closing sums]
  E12(e):
    about: One net sum is paid on closure
    status: partly
    lacks: The sum that is reported leaves out the margin and contributions that are returned with it.
    why: not-built
    bears-on: [Closing sums]
  "E12(f), E12(i)":
    about: The payment is final, and non-cash margin is returned
    status: not
    why: no-money
  E12(g):
    about: Instalments, later receipts and a new determination
    status: partly
    lacks: >-
      Instalments are not shown. The account is not taken again if a member fails to pay, or for a loss that is
      dated after the closure. A recovery repays no loss that first arose on the closure.
    why: not-built
    bears-on: [Closing amounts are reduced]
  E12(h):
    about: No closure once a Termination Date is set for the clearing house
    status: not
    lacks: Netting on the clearing house's own default is in Regulation 45, outside the Default Rules.
    why: text-missing
    bears-on: []
  E12(j):
    about: A co-operating clearing house bears no shortfall
    status: modelled
    rules: [Closing amounts are reduced]
