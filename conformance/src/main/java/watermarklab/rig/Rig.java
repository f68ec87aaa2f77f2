package watermarklab.rig;

import java.io.BufferedReader;
import java.io.File;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.apache.flink.shaded.jackson2.com.fasterxml.jackson.databind.JsonNode;
import org.apache.flink.shaded.jackson2.com.fasterxml.jackson.databind.ObjectMapper;
import org.apache.flink.shaded.jackson2.com.fasterxml.jackson.databind.node.MissingNode;
import org.apache.flink.shaded.jackson2.com.fasterxml.jackson.databind.node.ObjectNode;
import org.apache.flink.streaming.runtime.watermarkstatus.StatusWatermarkValve;
import org.apache.flink.table.runtime.operators.wmassigners.WatermarkAssignerOperatorFactory;

/**
 * Runs scenarios through Flink's own operators and prints one line of JSON for each.
 *
 * <pre>
 * Rig FILE...           the result of each scenario file
 * Rig --bench FILE...   warm records a second for each
 * Rig --turns FILE      for each input line, the milliseconds that one more run of the file took
 * Rig                   the Flink versions, then a result for each input line {"scenario": ..., hints}
 * </pre>
 */
public final class Rig {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Run.Hints NO_HINTS = Run.Hints.of(MissingNode.getInstance());
  private static final long WARM_UP_NANOS = 5_000_000_000L;
  private static final int MEASURED_RUNS = 5;

  private Rig() {}

  public static void main(String[] arguments) throws Exception {
    PrintStream out = new PrintStream(System.out, true, StandardCharsets.UTF_8);
    if (arguments.length == 2 && arguments[0].equals("--turns")) {
      Scenario scenario = Scenario.of(JSON.readTree(new File(arguments[1])));
      BufferedReader in = standardInput();
      while (in.readLine() != null) {
        long began = System.nanoTime();
        new Run(scenario, NO_HINTS).toEnd();
        out.println((System.nanoTime() - began) / 1e6);
      }
      Host.IO.close();
      return;
    }
    boolean bench = arguments.length > 0 && arguments[0].equals("--bench");
    for (int index = bench ? 1 : 0; index < arguments.length; index++) {
      JsonNode scenario = JSON.readTree(new File(arguments[index]));
      out.println(
          JSON.writeValueAsString(
              bench ? bench(Scenario.of(scenario)) : resultOf(scenario, NO_HINTS)));
    }
    if (arguments.length == 0) {
      out.println(versions());
      BufferedReader in = standardInput();
      for (String line; (line = in.readLine()) != null; ) {
        JsonNode request = JSON.readTree(line);
        out.println(
            JSON.writeValueAsString(resultOf(request.get("scenario"), Run.Hints.of(request))));
      }
    }
    Host.IO.close();
  }

  private static BufferedReader standardInput() {
    return new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
  }

  /** As the jars on the class path state them. */
  private static ObjectNode versions() {
    return JSON.createObjectNode()
        .put("flink", StatusWatermarkValve.class.getPackage().getImplementationVersion())
        .put(
            "table",
            WatermarkAssignerOperatorFactory.class.getPackage().getImplementationVersion());
  }

  /** If Flink throws, that is the result. */
  private static ObjectNode resultOf(JsonNode scenario, Run.Hints hints) {
    try {
      return new Run(Scenario.of(scenario), hints).toEnd().toJson();
    } catch (Exception error) {
      Throwable cause = error;
      while (cause.getCause() != null) cause = cause.getCause();
      StackTraceElement[] frames = cause.getStackTrace();
      return JSON.createObjectNode()
          .put(
              "error",
              cause + " at " + Arrays.asList(frames).subList(0, Math.min(3, frames.length)));
    }
  }

  /**
   * The median of whole runs, from opening the operators to the last result; reading the file is
   * left out.
   */
  private static ObjectNode bench(Scenario scenario) throws Exception {
    long warmUntil = System.nanoTime() + WARM_UP_NANOS;
    do new Run(scenario, NO_HINTS).toEnd();
    while (System.nanoTime() < warmUntil);
    double[] seconds = new double[MEASURED_RUNS];
    int firings = 0;
    for (int run = 0; run < MEASURED_RUNS; run++) {
      long began = System.nanoTime();
      firings = new Run(scenario, NO_HINTS).toEnd().firingCount();
      seconds[run] = (System.nanoTime() - began) / 1e9;
    }
    Arrays.sort(seconds);
    double median = seconds[MEASURED_RUNS / 2];
    int records = scenario.events().size();
    return versions()
        .put("records", records)
        .put("firings", firings)
        .put("seconds", median)
        .put("recordsPerSecond", Math.round(records / median));
  }
}
