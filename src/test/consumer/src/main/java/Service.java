import dev.recourse.Recourse;
import dev.recourse.Rulebook;
import dev.recourse.Scenario;
import java.math.BigDecimal;

/** Prints what a survivor pays under the rulebook that is named. */
public class Service {
  public static void main(String[] args) {
    try (Rulebook rules = Recourse.builder().noCache().build().load(args[0])) {
      Scenario scenario =
          Scenario.builder("USD")
              .resource("ALPHA", "margin", "", new BigDecimal("100"))
              .resource("BRAVO", "fund", "", new BigDecimal("60"))
              .loss("ALPHA", "", new BigDecimal("130"))
              .build();
      System.out.println(rules.run(scenario).party("BRAVO").orElseThrow().net());
    }
  }
}
