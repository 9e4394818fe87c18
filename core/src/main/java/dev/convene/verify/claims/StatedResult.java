package dev.convene.verify.claims;

import dev.convene.certificate.Certificate;
import dev.convene.certificate.Witnesses;
import dev.convene.exact.Rational;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a saved answer to a question about meeting, distance or nearness says. An array is empty
 * where the field is missing.
 *
 * @param witnesses empty for a result of release 0.1.0, which had none
 * @param support for each set, the weight of each row
 * @param pointsAreIterates whether a method was named, whose last iterates {@code points} may be
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or shared.
public record StatedResult(
    String verdict,
    Optional<Certificate> certificate,
    Optional<Witnesses> witnesses,
    double lower,
    double upper,
    Optional<Rational> squaredDistance,
    double[] point,
    List<double[]> points,
    List<Map<Long, Double>> support,
    double[] to,
    boolean pointsAreIterates) {}
