package dev.recourse;

import static java.util.stream.Collectors.toMap;

import dev.recourse.fault.ScenarioException;
import dev.recourse.internal.disclosure.Funds;
import dev.recourse.internal.disclosure.MemberScenario;
import dev.recourse.internal.rulebook.Compiled;
import dev.recourse.internal.rulebook.Layer;
import dev.recourse.internal.rulebook.Shelf;
import dev.recourse.limits.Limits;
import dev.recourse.result.ImportedScenario;
import dev.recourse.result.PublishedFund;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * What clearing houses have published under the CPMI-IOSCO standard for quantitative disclosures.
 * Read one with {@link Recourse#readDisclosure}. Immutable and thread-safe.
 */
public final class Disclosure {
  private final Funds funds;
  private final Function<String, List<Layer>> layers;

  Disclosure(
      List<Path> files, List<String> bundled, Function<String, List<Layer>> layers, Limits limits) {
    this.layers = layers;
    this.funds =
        new Funds(
            files,
            bundled.stream().collect(toMap(id -> id, layers.andThen(Compiled::manifestOf))),
            limits);
  }

  /** At least one, in order of date. */
  public List<PublishedFund> funds() {
    return funds.all;
  }

  /** The files and rows that were left out, and the units that titles gave. */
  public List<String> warnings() {
    return funds.warnings;
  }

  /** The files that it was read from. */
  public List<Path> files() {
    return funds.files;
  }

  /**
   * The scenario in which the party {@code US} holds a contribution, and one other member the rest.
   *
   * @throws ScenarioException if the fund is unknown, lacks its size or a loss, or is smaller than
   *     the contribution
   */
  public ImportedScenario scenario(ImportOptions options) {
    List<String> warnings = new ArrayList<>(funds.warnings);
    PublishedFund fund = funds.find(options.fund, options.date, warnings);
    List<Layer> rules =
        layers.apply(options.rulebook.isEmpty() ? fund.rulebook() : options.rulebook);
    return new MemberScenario(fund, Shelf.referenceTo(rules), Compiled.manifestOf(rules), warnings)
        .write(options.contribution, options.loss);
  }
}
