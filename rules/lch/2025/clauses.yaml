# The register of Rules 1 to 28 and Schedule 1. It is model-labelled.
labelling: The register and the readings are model-labelled. No lawyer has reviewed them.
clauses:
  "1, 2": {about: "Scope, precedence and interpretation", status: not, why: no-money}
  "3, 4, 5":
    about: When a member is declared a defaulter, and the separation of an umbrella fund's sub-funds
    status: not
    lacks: >-
      The decision to declare a default. A scenario dates a default by its first loss, and enters each
      sub-fund as a member.
    why: discretion
    bears-on: []
  "6":
    about: Closing out, hedging, selling collateral and charging expenses to the defaulter
    status: not
    lacks: >-
      The steps themselves. A scenario gives their results as losses, gains and the value of margin. Borrowing
      from ForexClear's option liquidity fund is under Regulations 101 and 102, which are not in the text.
    why: discretion
    bears-on: []
  "7":
    about: The settlement amount for a discharged contract that is subject to tender
    status: not
    lacks: The amount, which an exchange's board determines. A scenario gives it as a loss or a gain.
    why: discretion
    bears-on: []
  8(a): {about: The sums payable by and to the defaulter are brought into account, status: modelled}
  8(b): {about: Those sums are set off to give net sums, status: modelled, rules: [Net sum]}
  8(c): {about: Collateral is set against each net sum, status: modelled}
  8(d): {about: A house balance may meet a client account's shortfall, status: modelled}
  8(e):
    about: The net sums of an FCM, and the use of its buffer
    status: partly
    lacks: >-
      The allocation of an FCM's buffer between its clients. A scenario enters each sub-account as an account,
      with any buffer in its margin.
    why: discretion
    bears-on: []
    rules: [Each account apart, Net sum]
  8(f), 8(g):
    about: The costs of closing out are allocated between an FCM's clients
    status: not
    lacks: The method, which is in the FCM Procedures. A scenario gives each sub-account's loss.
    why: text-missing
    bears-on: []
  8(h): {about: Left blank, status: not, why: no-money}
  8(i): {about: A sponsored member's net sums and its agent's buffer, status: modelled}
  8, last paragraph: {about: An FCM's Unallocated Excess meets no loss, status: modelled}
  "9":
    about: Each net sum is certified and paid
    status: partly
    lacks: The day appointed for payment. The net sums are reported at the end of the run, and are not paid.
    why: discretion
    bears-on: []
  "10":
    about: Variation settlement is credited gross to each client of a defaulting FCM
    status: not
    lacks: The crediting, which turns on United States law. A scenario includes it in each account's margin.
    why: text-missing
    bears-on: []
  11(a):
    about: Which of the defaulter's accounts may be combined
    status: partly
    lacks: >-
      Treasury Accounts, and the bar on combining a sponsored member's accounts. Spare margin on a sponsored
      member's house account meets its other accounts' losses, as any member's does.
    why: not-built
    bears-on: [Agent's buffer, Agent's resource contribution]
  11(b): {about: Each kind of account has its own net sum, status: modelled}
  11(c): {about: What counts as one kind of account, status: modelled, rules: [Each account apart]}
  11(d):
    about: A loss on a Treasury Account is not a Default Loss
    status: not
    lacks: Treasury Accounts. A scenario leaves such a loss out.
    why: needs-facts
    bears-on: []
  "12, 13, 14": {about: "Appointments, co-operation and reports", status: not, why: no-money}
  15(a):
    about: Margin Cover is applied first
    status: partly
    lacks: >-
      Two segregated accounts of one client in the same service are not combined unless the scenario gives
      them one id. Sums owed to the defaulter's agent count only if they are entered as its buffer.
    why: needs-facts
    bears-on: [House margin for clients]
  15(b): {about: "The defaulter's contribution to the service, and then its others", status: modelled}
  15(c): {about: The resource contributions of a sponsored member's agents, status: modelled}
  15(d): {about: The clearing house's Capped Amount, status: modelled}
  15(e): {about: Members' indemnities for what is not insured, status: modelled}
  15(f): {about: Insurance, status: modelled}
  15(g): {about: Members' indemnities for what the insurer does not pay, status: modelled}
  15(h): {about: "Other money that members provide, but never ForexClear's option liquidity fund", status: modelled}
  15(i): {about: Recourse to the service's supplement, status: modelled}
  15, last paragraphs:
    about: The funds are put right once a default is complete in all services
    status: modelled
    rules: [Order of recourse, Closure is determined again]
  16(a):
    about: When a contribution is repayable
    status: partly
    lacks: >-
      Repayment because a sponsored member becomes dormant or fifty years have passed, and of an agent's
      resource contribution that is lowered. Other repayments take the money out of reach, but are not
      entered as payments.
    why: not-built
    bears-on: [Resource contribution before the Default]
  16(b):
    about: A Default Loss makes the defaulter's contributions available for set-off
    status: modelled
    rules: [Defaulter's contribution, Defaulter's other contributions]
  16(c):
    about: A survivor's contribution is set off against its indemnity
    status: modelled
    rules: [Members indemnify the clearing house, Default fund]
  "17":
    about: Interest on contributions
    status: not
    lacks: Interest, at a rate that the clearing house sets. It is no part of a contribution.
    why: discretion
    bears-on: []
  "18": {about: Contributions cannot be assigned or charged, status: not, why: no-money}
  19(a): {about: An agent's indemnity for the default of its sponsored member, status: modelled}
  19(b):
    about: The contributions of the defaulter and its agents are set off, and the rest is certified
    status: modelled
    rules: [Defaulter's contribution, Defaulter's other contributions, Agent's resource contribution]
  "20":
    about: The defaulter's contribution may be set off against any of its accounts
    status: partly
    lacks: A choice between accounts. The contribution is always shared pro rata to what each account lacks.
    why: discretion
    bears-on: []
    rules: [Defaulter's contribution, Defaulter's other contributions]
  21(a):
    about: Each survivor's indemnity and its limit
    status: partly
    lacks: >-
      If late margin refills a fund that members have already replenished, a default declared in between can
      draw on both sums, and so pass the limit, where some of the service's insurance is impaired.
    why: not-built
    bears-on: [Contributions that change around the Default]
  21(b): {about: Survivors share an Excess Loss pro rata, status: modelled}
  22(a):
    about: Another defaulter's contribution may be applied for three months
    status: modelled
    rules: [Other defaulters' contributions join]
  22(b): {about: After three months it is disregarded, status: modelled}
  "23": {about: Notice of an amount due under an indemnity, status: not, why: no-money}
  "24":
    about: Contributions are held as cover for losses that are not yet certified
    status: not
    lacks: >-
      Postponing or reducing the repayment of a lowered contribution. A scenario can enter an estimate as a
      loss.
    why: discretion
    bears-on: [Excess over a new contribution is repaid]
  25(a): {about: A member under notice contributes as if it were staying, status: modelled}
  25(b):
    about: The contribution of a defaulter under notice is not adjusted
    status: partly
    lacks: >-
      When one sponsored member of an agent under notice defaults, the agent's contributions for its other
      members are still adjusted.
    why: not-built
    bears-on: [Agent's excess is repaid]
    rules: ["Sizing: defaulters", Contributions held at a determination]
  25(c):
    about: The other members' contributions disregard a member under notice
    status: partly
    lacks: >-
      A call for Supplementary Contributions still counts a member under notice when it works out the
      others' shares.
    why: not-built
    bears-on: [Resignation from one segment]
  "26":
    about: A member that takes over a leaver's business may be sized on both
    status: not
    lacks: The adjustment. A scenario can give the leaver's history under the continuing member.
    why: discretion
    bears-on: ["Sizing: notice has been given"]
  "27": {about: A leaver answers for defaults that arise before it has left, status: modelled}
  "28":
    about: Net recoveries go to those whose contributions were applied
    status: modelled
    rules: [Recovery repays contributions, Recovery repays unpaid insurance]

  Schedule 1 para 1:
    about: Each service's client business is dealt with by itself
    status: modelled
    rules: [Account ports, Margin for an omnibus client's loss]
  Schedule 1 para 2:
    about: Clients' contracts that do not port are auctioned apart from the house's
    status: not
    lacks: The making up of portfolios. A scenario gives each loss its account and its auction.
    why: discretion
    bears-on: []
  Schedule 1 para 3:
    about: Other contracts that do not port are closed out
    status: not
    lacks: The closing out. A scenario gives its result as a loss or a gain.
    why: discretion
    bears-on: []
  Schedule 1 para 4:
    about: The porting window and the balances that port
    status: partly
    lacks: The length of the window. A scenario says which accounts port, and they do so on the first day.
    why: discretion
    bears-on: [Account ports]
  Schedule 1 para 5, Schedule 1 para 7: {about: Reserved, status: not, why: no-money}
  Schedule 1 para 6, Schedule 1 para 8, Schedule 1 paras 6 and 8:
    about: One client, or all the clients of an omnibus account, port to a backup member
    status: modelled
  Schedule 1 para 6.2: {about: The account's balance passes to the backup member, status: modelled}
  Schedule 1 para 9.1: {about: The entitlement of an identified client that does not port, status: modelled}
  Schedule 1 para 9.1(a): {about: Gains on its contracts are added, status: modelled}
  Schedule 1 para 9.1(b)(i):
    about: The costs of hedging are deducted
    status: modelled
    rules: [Losses on an account]
  Schedule 1 para 9.1(b)(ii): {about: Losses on its contracts are deducted, status: modelled}
  Schedule 1 para 9.1(b)(iii):
    about: Set-off between the defaulter and its client is deducted
    status: not
    lacks: Any set-off under the clearing agreement. Entitlements are reported before it.
    why: needs-facts
    bears-on: [Entitlement in an individual account, Clients of an omnibus account]
  Schedule 1 para 9.1(b)(iv):
    about: Clients of a net account bear each other's losses
    status: partly
    lacks: >-
      Where one net account has gains in several services, or a gain names none, a shortfall falls on the gains
      in the order in which they came, and not pro rata.
    why: not-built
    bears-on: [Gain on an omnibus net account]
  Schedule 1 para 9.1(b)(v):
    about: Combined clients of a gross account bear each other's losses
    status: partly
    lacks: A combined group within a gross account. A scenario enters the group as a net account of its own.
    why: not-built
    bears-on: [Entitlement in an omnibus gross account]
    rules: [Fellow clients' margin]
  Schedule 1 para 9.2:
    about: An entitlement may be paid to the client directly
    status: not
    lacks: Whether the client or the defaulter receives the entitlement. Only its amount is reported.
    why: discretion
    bears-on: []
  Schedule 1 para 9.3, Schedule 1 para 9.4, Schedule 1 paras 9.3 and 9.4:
    about: The joint entitlement of clients that are not identified, or of an indirect net account
    status: partly
    lacks: Any set-off under the clients' clearing agreements.
    why: needs-facts
    bears-on: [Entitlement of unidentified clients]
  Schedule 1 para 10, Schedule 1 para 11, Schedule 1 para 12:
    about: Clients' contracts are hedged and auctioned under the annexes once they will not port
    status: not
    why: no-money
  Schedule 1 para 13, Schedule 1 para 14:
    about: The clearing house's records, and applicable law
    status: not
    why: no-money
  Schedule 1 para 15, Schedule 1 para 16, Schedule 1 para 17, Schedule 1 para 18:
    about: The rights of clients and other third parties to enforce the annex
    status: not
    why: no-money
