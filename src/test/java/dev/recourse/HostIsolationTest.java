package dev.recourse;

import static dev.recourse.testing.Fixtures.RECOURSE;
import static dev.recourse.testing.Fixtures.files;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.recourse.result.Result;
import dev.recourse.testing.Fixtures;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.Properties;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;

/** The library neither takes its host's settings nor keeps its data. */
@Isolated
class HostIsolationTest {
  private static final String OPTIONS =
      """
      alphaNetworkCompiler=compiled alphaNodeHashingThreshold=1 clockType=pseudo
      consequenceExceptionHandler=com.example.Handler declarativeAgendaEnabled=enabled
      dialect.default=mvel dialect.java.compiler=NATIVE dialect.java.compiler.lnglevel=11
      directFiring=true equalityBehavior=equality eventProcessingMode=stream
      externaliseCanonicalModelLambda=false forceEagerActivation=true keepReference=false
      kieBaseMutability=disabled lang.level=DRL6_STRICT parallelExecution=fully_parallel
      parser.processStringEscapes=false propertySpecific=ALWAYS removeIdentities=true
      sequential=true sessionPool=2 shareAlphaNodes=false threadSafe=false timedRuleExecution=true
      """;

  @Test
  void theHostsDroolsPropertiesChangeNothing() {
    // An earlier release's rules are not in the jar as classes, so they have to be compiled.
    Scenario scenario = RECOURSE.parse(Fixtures.SMALL.replace("emir", "emir@1.1.0"));
    Result expected = RECOURSE.run(scenario);
    Properties before = (Properties) System.getProperties().clone();
    OPTIONS
        .lines()
        .flatMap(line -> Stream.of(line.split(" ", -1)))
        .map(option -> option.split("=", 2))
        .forEach(option -> System.setProperty("drools." + option[0], option[1]));
    try (Recourse afresh = Recourse.builder().noCache().build()) {
      assertEquals(expected, afresh.run(scenario));
      assertEquals(expected, afresh.run(scenario));
    } finally {
      System.setProperties(before);
    }
  }

  @Test
  void anIdleSessionHoldsNoScenario() {
    for (String house : new String[] {"generic", "ice-clear-europe/recoveries", "lch/auctions"}) {
      for (Path file : files(Path.of("fixtures", house), ".yaml").subList(0, 3)) {
        WeakReference<Object> last = runAndForget(file);
        for (int tries = 0; tries < 5 && !last.refersTo(null); tries++) {
          System.gc();
        }
        assertNull(last.get(), file.toString());
      }
    }
  }

  private static WeakReference<Object> runAndForget(Path file) {
    Scenario scenario = RECOURSE.read(file);
    RECOURSE.run(scenario);
    return new WeakReference<>(scenario.raw.sha256());
  }
}
