package dev.recourse.internal.output.json;

import dev.recourse.internal.output.model.ExposureSentences;
import dev.recourse.result.Exposure;
import dev.recourse.result.Exposure.Total;
import dev.recourse.result.Exposure.Variation;
import dev.recourse.result.FundExposure;
import dev.recourse.result.FundExposure.Cost;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Says how an {@link Exposure} looks in JSON. A maximum that has no cap is left out. */
public final class ExposureJson {
  private ExposureJson() {}

  public static Object of(Exposure exposure) {
    return new JsonObject()
        .with("format", 1)
        .with("job", "exposure")
        .with("party", exposure.party())
        .with("answer", ExposureSentences.answer(exposure))
        .with("funds", funds(exposure.funds()))
        .with("total", total(exposure.total(), exposure.funds()))
        .with("trend", funds(exposure.trend()))
        .with("variations", exposure.variations().stream().map(ExposureJson::variation).toList())
        .with("warnings", exposure.warnings());
  }

  private static JsonObject variation(Variation each) {
    return JsonObject.of(each, "name", "value")
        .with("funds", funds(each.funds()))
        .with("total", total(each.total(), each.funds()));
  }

  private static List<JsonObject> funds(List<FundExposure> funds) {
    return funds.stream().map(ExposureJson::fund).toList();
  }

  private static JsonObject fund(FundExposure fund) {
    return JsonObject.of(fund, "name", "date")
        .with(
            "scenario",
            new JsonObject().with("name", fund.scenario().id()).copy(fund.scenario(), "sha256"))
        .copy(fund, "rulebook", "stand_in")
        .with("currency", fund.losses().currency())
        .copy(fund.figures())
        .with("qualification", ExposureSentences.qualification(List.of(fund)))
        .with("one_default", cost(fund.oneDefault()))
        .with("one_period", cost(fund.onePeriod()))
        .with("stated_defaults", cost(fund.statedDefaults()))
        .copy(fund, "uncapped", "deadlines", "leaving")
        .with("replenishment_terms", fund.replenishment())
        .copy(fund, "losses", "stress_loss", "levels")
        .copy(fund, "assumptions", "doubts", "unmodelled", "warnings");
  }

  private static @Nullable JsonObject cost(@Nullable Cost most) {
    return most == null
        ? null
        : JsonObject.of(
                most, "prefunded", "called", "replenished", "defaults", "span_days", "period")
            .with("period_days", most.period().isEmpty() ? null : most.periodDays())
            .copy(most, "parts", "assumptions");
  }

  private static @Nullable JsonObject total(@Nullable Total total, List<FundExposure> funds) {
    if (total == null) {
      return null;
    }
    List<JsonObject> uncapped = new ArrayList<>();
    for (FundExposure fund : funds) {
      fund.uncapped()
          .forEach(it -> uncapped.add(new JsonObject().with("fund", fund.name()).copy(it)));
    }
    return new JsonObject()
        .with("currency", total.figures().contribution().currency())
        .copy(total.figures())
        .with("qualification", ExposureSentences.qualification(funds))
        .with("uncapped", uncapped)
        .copy(total, "rates");
  }
}
