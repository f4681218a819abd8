package dev.recourse.internal.output.model;

import static dev.recourse.testing.Fixtures.RECOURSE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.recourse.Format;
import dev.recourse.Output;
import dev.recourse.Scenario;
import dev.recourse.fault.ScenarioException;
import dev.recourse.internal.rules.loading.DeclaredProperties;
import dev.recourse.internal.rules.manifest.Manifest;
import dev.recourse.money.Money;
import dev.recourse.result.Result;
import dev.recourse.result.Source;
import dev.recourse.result.Statement;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Currency;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ResultTablesTest {
  @Test
  void theBuiltInNamesAreThoseOfTheTablesThatResultsHave() {
    Scenario dated = RECOURSE.read(Path.of("fixtures/ice-clear-europe/two-defaults.yaml"));
    Set<String> built = new HashSet<>();
    for (Result result :
        List.of(RECOURSE.rulebookOf(dated).run(dated), result("size"), result("margin"))) {
      ResultTables.all(result).forEach(table -> built.add(table.name()));
      result.reports().forEach(report -> built.remove(report.name()));
      result.inputs().names().forEach(name -> built.remove("input " + name));
    }
    // These two give way to a report of their name, so their names are not reserved.
    assertTrue(built.removeAll(Set.of("doubts", "unmodelled")));
    assertEquals(Manifest.BUILT_IN_TABLES, built);
  }

  @Test
  void aReportNamedLikeABuiltInTableIsChosenByTheNameOfItsSheet() {
    Result result = result("run", report("summary", 7), report("waterfall", 8));
    assertEquals("party,amount,clause,firing\nALPHA,7,1,1\n", csv(result, "summary_1"));
    assertEquals("party,amount,clause,firing\nALPHA,8,1,1\n", csv(result, "waterfall_1"));
    assertTrue(csv(result, "summary").startsWith("item,value\n"));
    String hint = assertThrows(ScenarioException.class, () -> csv(result, "zzz")).getMessage();
    assertTrue(hint.contains("summary_1") && hint.contains("waterfall_1"), hint);
  }

  @Test
  void aNameThatAWorkbookCutsShortWorksInFullAndCut() {
    String name = "a".repeat(40);
    Result result = result("run", report(name, 9));
    assertEquals("party,amount,clause,firing\nALPHA,9,1,1\n", csv(result, name));
    assertEquals(csv(result, name), csv(result, "a".repeat(31)));
  }

  @Test
  void theAdviceOnStressJobsNamesThePropertiesThatARulebookCanDeclare() {
    assertEquals(DeclaredProperties.ALL.subList(0, 3), StressOutputTables.PROPERTIES);
  }

  private static String csv(Result result, String table) {
    return new String(Output.as(Format.CSV).table(table).of(result), UTF_8);
  }

  private static Statement report(String name, int amount) {
    Statement.Line line =
        new Statement.Line(Map.of("party", "ALPHA"), BigDecimal.valueOf(amount), "1", 1);
    return new Statement(name, name, List.of(line));
  }

  /** A result with these reports and nothing else. */
  private static Result result(String job, Statement... reports) {
    Currency euro = Currency.getInstance("EUR");
    Money zero = new Money(0, euro);
    Source source = new Source("small", "", "");
    return new Result(
        job,
        source,
        source,
        euro,
        Map.of(),
        List.of(),
        List.of(),
        zero,
        zero,
        zero,
        zero,
        List.of(),
        List.of(),
        List.of(reports),
        List.of(),
        List.of(),
        List.of());
  }
}
