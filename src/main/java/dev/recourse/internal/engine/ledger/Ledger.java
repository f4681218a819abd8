package dev.recourse.internal.engine.ledger;

import static java.util.Objects.requireNonNull;

import dev.recourse.internal.scenario.bind.ResourceIndex;
import dev.recourse.internal.scenario.bind.ResourceRow;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The only place where money moves. It refuses to overdraw a resource or overpay a loss. */
public final class Ledger {
  private final ResourceIndex resources;
  final long[] remaining;
  private final List<Posting> postings = new ArrayList<>(256);

  private final PostingIndex selections = new PostingIndex(postings);
  private final Set<String> kindsDrawn = new HashSet<>();
  private String lastKind = "";
  private final List<Debt> debts = new ArrayList<>();

  Ledger(ResourceIndex resources) {
    this.resources = resources;
    this.remaining = resources.amounts();
  }

  public List<Posting> postings() {
    return postings;
  }

  public List<Debt> debts() {
    return debts;
  }

  /** False if there has been no draw or call of this kind, not even one since undone. */
  public boolean hasDrawn(String kind) {
    return kindsDrawn.contains(kind);
  }

  /** The draws and calls of one kind so far, not to be changed. */
  public List<Posting> draws(String kind) {
    return hasDrawn(kind) ? selections.draws(kind) : List.of();
  }

  /** The same, of every kind. */
  public List<Posting> draws() {
    return selections.draws(PostingIndex.ANY_KIND);
  }

  /** Narrows the draws towards those on the loss's account. Others may remain among them. */
  public List<Posting> onAccountOf(OpenLoss loss, List<Posting> draws) {
    return selections.mayBeFor(loss.event().account(), draws);
  }

  public List<Posting> postingsOn(int resource) {
    return selections.on(resource);
  }

  public long available(int resource, boolean lessImpaired) {
    return lessImpaired
        ? Math.max(0, remaining[resource] - resources.get(resource).impaired())
        : remaining[resource];
  }

  /** Takes up to so much out of a resource without a posting, so that no loss can draw on it. */
  public void release(int resource, long most) {
    remaining[resource] -= Math.min(most, remaining[resource]);
  }

  /** Moves what remains of one resource, up to a limit, into another. */
  public void move(int from, int to, long most) {
    long moved = Math.min(remaining[from], most);
    remaining[from] -= moved;
    remaining[to] = Math.addExact(remaining[to], moved);
  }

  void draw(Posting.Batch batch, int index, String kind, long amount) {
    if (amount > remaining[index]) {
      throw new IllegalStateException("it would draw more than a resource holds.");
    }
    call(posting(batch, index, kind, amount));
    remaining[index] -= amount;
  }

  void call(Posting posting) {
    meet(posting.loss(), posting.amount());
    if (!posting.kind().equals(lastKind)) {
      lastKind = posting.kind();
      kindsDrawn.add(lastKind);
    }
    postings.add(posting);
  }

  void meet(OpenLoss loss, long amount) {
    if (amount < 0 || amount > loss.outstanding) {
      throw new IllegalStateException("it would pay more than is outstanding on a loss.");
    }
    loss.outstanding -= amount;
  }

  /** Gives part of a draw back, which leaves that much of its loss to be met again. */
  void undo(FiredRule firing, ProRataSplit allocation, Posting draw, long amount, boolean refill) {
    if (amount < 0 || amount > draw.unrepaid()) {
      throw new IllegalStateException("it would repay more than a party bore.");
    }
    draw.repaid += amount;
    draw.refilled += refill ? amount : 0;
    draw.loss().outstanding += amount;
    if (refill && draw.resource() >= 0) {
      remaining[draw.resource()] += amount;
    }
    Posting.Batch batch =
        new Posting.Batch(false, firing, allocation, draw.loss(), draw.batch().mark());
    postings.add(draw.copy(batch, amount));
  }

  /** Treats part of a draw as not made, until its default has been settled afresh. */
  void setAside(Posting draw, long amount) {
    draw.setAside += amount;
    if (draw.resource() >= 0) {
      remaining[draw.resource()] += amount;
    }
    selections.forget(draw.kind());
  }

  /** Takes out the provisional postings, which start at this index. No result has seen them. */
  List<Posting> withdrawFrom(int first) {
    List<Posting> provisional = new ArrayList<>(postings.subList(first, postings.size()));
    postings.subList(first, postings.size()).clear();
    selections.forgetAll();
    return provisional;
  }

  /** Repays what is still set aside of a draw. Its resource has had that back already. */
  void correct(FiredRule firing, ProRataSplit allocation, Posting draw) {
    long amount = draw.setAside;
    OpenLoss row = requireNonNull(draw.batch().loss());
    draw.setAside = 0;
    draw.repaid += amount;
    draw.refilled += amount;
    row.outstanding += amount;
    Posting repayment =
        draw.copy(new Posting.Batch(false, firing, allocation, row, draw.batch().mark()), amount);
    draw.correctBy(repayment);
    postings.add(repayment);
  }

  void credit(FiredRule firing, ProRataSplit allocation, int index, long amount) {
    remaining[index] = Math.addExact(remaining[index], amount);
    postings.add(
        posting(new Posting.Batch(false, firing, allocation, null, ""), index, "", amount));
  }

  private Posting posting(Posting.Batch batch, int index, String statedKind, long amount) {
    ResourceRow row = resources.get(index);
    String kind = statedKind.isEmpty() ? row.kind() : statedKind;
    return new Posting(
        batch, row.owner(), row.holder(), index, kind, row.segment(), row.account(), amount);
  }

  /** Each party's draws less its repayments. */
  public long[] nets(int parties) {
    long[] nets = new long[parties];
    for (Posting posting : postings) {
      long signed = posting.batch().draw() ? posting.amount() : -posting.amount();
      nets[posting.bearer()] = Math.addExact(nets[posting.bearer()], signed);
    }
    return nets;
  }
}
