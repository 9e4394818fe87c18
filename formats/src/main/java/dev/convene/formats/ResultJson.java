package dev.convene.formats;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.convene.Bounds;
import dev.convene.Classes;
import dev.convene.Limit;
import dev.convene.Optimum;
import dev.convene.Result;
import dev.convene.Verdict;
import dev.convene.certificate.Certificate;
import dev.convene.certificate.Separation;
import dev.convene.certificate.Witnesses;
import dev.convene.formats.json.CertificateWriter;
import dev.convene.formats.json.FieldPerLine;
import java.io.IOException;
import java.io.Writer;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** Writes results as JSON. {@link SavedResult} reads them back. */
public final class ResultJson {
  /** The version of the format. A reader opens every version up to its own. */
  static final int FORMAT = 1;

  private final JsonGenerator json;

  private ResultJson(JsonGenerator json) {
    this.json = json;
  }

  private interface Body {
    void write(JsonGenerator json) throws IOException;
  }

  /**
   * Writes one document and a line break, and leaves the writer open.
   *
   * @param result what to write
   * @param writer is left open
   * @throws IOException if the writer fails
   */
  public static void write(Result result, Writer writer) throws IOException {
    document(writer, json -> new ResultJson(json).fields(result));
  }

  /**
   * The same for an optimum. Its certificate comes with the verdict that it proves.
   *
   * @param optimum what to write
   * @param writer is left open
   * @throws IOException if the writer fails
   */
  public static void write(Optimum optimum, Writer writer) throws IOException {
    document(writer, json -> new ResultJson(json).fields(optimum));
  }

  /**
   * The results for many points, in the field {@code results}.
   *
   * @param results in the order of the points
   * @param writer is left open
   * @throws IOException if the writer fails
   */
  public static void writeAll(List<Result> results, Writer writer) throws IOException {
    document(
        writer,
        json -> {
          json.writeArrayFieldStart("results");
          for (Result result : results) {
            json.writeStartObject();
            new ResultJson(json).fields(result);
            json.writeEndObject();
          }
          json.writeEndArray();
        });
  }

  /**
   * The results for pairs of classes, in the field {@code pairs}, with the scales of the columns.
   *
   * @param pairs what to write
   * @param scales what each column was multiplied by
   * @param writer is left open
   * @throws IOException if the writer fails
   */
  public static void writePairs(List<Classes.Pair> pairs, double[] scales, Writer writer)
      throws IOException {
    document(
        writer,
        json -> {
          new ResultJson(json).vectorIfAny("scales", scales);
          json.writeArrayFieldStart("pairs");
          for (Classes.Pair pair : pairs) {
            json.writeStartObject();
            json.writeFieldName("classes");
            json.writeArray(pair.classes().toArray(new String[0]), 0, 2);
            new ResultJson(json).fields(pair.result());
            json.writeEndObject();
          }
          json.writeEndArray();
        });
  }

  /**
   * Writes whether a result was accepted.
   *
   * @param objection what {@link SavedResult#objection} returned
   * @param writer is left open
   * @throws IOException if the writer fails
   */
  public static void writeVerification(Optional<String> objection, Writer writer)
      throws IOException {
    write(new ClaimReport(objection, List.of()), writer);
  }

  /**
   * Writes whether results were accepted, and which of their claims are unchecked.
   *
   * @param report what {@link SavedResult#check} returned
   * @param writer is left open
   * @throws IOException if the writer fails
   */
  public static void write(ClaimReport report, Writer writer) throws IOException {
    document(
        writer,
        json -> {
          json.writeBooleanField("accepted", report.objection().isEmpty());
          if (report.objection().isPresent()) {
            json.writeStringField("objection", report.objection().get());
          }
          if (!report.unchecked().isEmpty()) {
            json.writeFieldName("unchecked");
            json.writeArray(
                report.unchecked().toArray(new String[0]), 0, report.unchecked().size());
          }
        });
  }

  private static void document(Writer writer, Body body) throws IOException {
    try (JsonGenerator json = new JsonFactory().createGenerator(writer)) {
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET).setPrettyPrinter(new FieldPerLine());
      json.writeStartObject();
      json.writeNumberField("format", FORMAT);
      body.write(json);
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private void fields(Result result) throws IOException {
    json.writeStringField("verdict", result.verdict().toString());
    limit(result.limit());
    vectorIfAny("to", result.target().orElse(new double[0]));
    bounds("distance", result.distance());
    numberIfAny("emptyWithin", result.emptyWithin());
    if (result instanceof Result.Disjoint apart
        && apart.certificate().squaredDistance().isPresent()) {
      json.writeStringField(
          "squaredDistance", apart.certificate().squaredDistance().get().toString());
    } else if (result.verdict() == Verdict.INTERSECT && result.target().isEmpty()) {
      json.writeStringField("squaredDistance", "0");
    }
    points(result);
    if (result.proof().isPresent()) {
      certificate(result.proof().get());
    }
    witnesses(result.witnesses(), result.tolerance());
    effort(
        result.trustedSets(),
        result.method(),
        result.iterations(),
        result.oracleCalls(),
        result.elapsed());
  }

  private void fields(Optimum optimum) throws IOException {
    json.writeStringField("status", optimum.status().toString());
    json.writeBooleanField("proved", optimum.isProved());
    limit(optimum.limit());
    boolean verified = optimum.certificate().isPresent();
    bound(
        "objective",
        optimum.status() == Optimum.Status.UNBOUNDED
            ? Double.NaN
            : optimum.value().orElse(Double.NaN));
    bounds("bounds", optimum.bounds());
    numberIfAny("provedBound", optimum.provedBound());
    numberIfAny("emptyWithin", optimum.emptyWithin());
    bound("gap", optimum.bounds().upper() - optimum.bounds().lower());
    vectorIfAny(verified ? "point" : "approximatePoint", optimum.point());
    vectorIfAny("multipliers", optimum.multipliers());
    vectorIfAny("ray", optimum.ray());
    if (optimum.certificate().isPresent()) {
      json.writeStringField(
          "verdict",
          (optimum.certificate().get() instanceof Separation ? Verdict.DISJOINT : Verdict.INTERSECT)
              .toString());
      certificate(optimum.certificate().get());
    }
    witnesses(optimum.witnesses(), optimum.tolerance());
    effort(
        optimum.trustedSets(),
        optimum.method(),
        optimum.iterations(),
        optimum.oracleCalls(),
        optimum.elapsed());
  }

  private void numberIfAny(String name, OptionalDouble number) throws IOException {
    if (number.isPresent()) {
      json.writeNumberField(name, number.getAsDouble());
    }
  }

  private void limit(Optional<Limit> limit) throws IOException {
    if (limit.isPresent()) {
      json.writeStringField("limit", limit.get().toString());
    }
  }

  private void bounds(String name, Bounds bounds) throws IOException {
    json.writeObjectFieldStart(name);
    bound("lower", bounds.lower());
    bound("upper", bounds.upper());
    json.writeEndObject();
  }

  private void effort(
      List<Integer> trusted, String method, long iterations, List<Long> calls, Duration elapsed)
      throws IOException {
    if (!trusted.isEmpty()) {
      wholeNumbers("trustedSets", trusted);
    }
    json.writeStringField("method", method);
    json.writeNumberField("iterations", iterations);
    wholeNumbers("oracleCalls", calls);
    json.writeNumberField("seconds", elapsed.toNanos() / 1e9);
  }

  private void vectorIfAny(String name, double[] values) throws IOException {
    if (values.length > 0) {
      json.writeFieldName(name);
      vector(values);
    }
  }

  private void points(Result result) throws IOException {
    vectorIfAny("point", result.point());
    double[][] points = result.points();
    json.writeArrayFieldStart("points");
    for (double[] point : points) {
      vector(point);
    }
    json.writeEndArray();
    json.writeArrayFieldStart("support");
    for (int set = 0; set < points.length; set++) {
      json.writeStartObject();
      for (Map.Entry<Long, Double> row : result.support(set).entrySet()) {
        json.writeNumberField(row.getKey().toString(), row.getValue());
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void certificate(Certificate certificate) throws IOException {
    json.writeFieldName("certificate");
    new CertificateWriter(json).write(certificate);
  }

  private void witnesses(Witnesses witnesses, double tolerance) throws IOException {
    json.writeFieldName("witnesses");
    new CertificateWriter(json).write(witnesses);
    json.writeNumberField("tolerance", tolerance);
  }

  /** JSON has no infinity. */
  private void bound(String name, double value) throws IOException {
    if (Double.isFinite(value)) {
      json.writeNumberField(name, value);
    } else {
      json.writeNullField(name);
    }
  }

  private void vector(double[] values) throws IOException {
    json.writeArray(values, 0, values.length);
  }

  private void wholeNumbers(String name, List<? extends Number> values) throws IOException {
    json.writeArrayFieldStart(name);
    for (Number value : values) {
      json.writeNumber(value.longValue());
    }
    json.writeEndArray();
  }
}
