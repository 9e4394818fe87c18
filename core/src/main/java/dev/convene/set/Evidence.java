package dev.convene.set;

import dev.convene.exact.RationalVector;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What one set needs, besides its own description, to check its part of a certificate: named
 * vectors, weights and nested evidence. Immutable. docs/certificates.md lists each kind's fields.
 */
public final class Evidence {
  /** For claims that a set can check unaided. */
  public static final Evidence NONE = new Evidence(Map.of());

  private final Map<String, Object> fields;

  private record Parts(List<Evidence> list) {}

  private Evidence(Map<String, Object> fields) {
    this.fields = fields;
  }

  /**
   * {@return a copy in which a field has the given value}
   *
   * @param name the name of the field
   * @param vector the value, such as a dual solution
   */
  public Evidence with(String name, RationalVector vector) {
    return withField(name, vector);
  }

  /**
   * {@return a copy in which a field has the given value}
   *
   * @param name the name of the field
   * @param weights the value, such as the weights of a hull's rows
   */
  public Evidence with(String name, Weights weights) {
    return withField(name, weights);
  }

  /**
   * {@return a copy in which a field has the given value}
   *
   * @param name the name of the field
   * @param parts the value, such as the evidence of each part of a sum
   */
  public Evidence with(String name, List<Evidence> parts) {
    return withField(name, new Parts(List.copyOf(parts)));
  }

  private Evidence withField(String name, Object value) {
    Map<String, Object> extended = new LinkedHashMap<>(fields);
    extended.put(Objects.requireNonNull(name), Objects.requireNonNull(value));
    return new Evidence(extended);
  }

  /** {@return the names of the fields, in the order they were added} */
  public List<String> names() {
    return List.copyOf(fields.keySet());
  }

  /**
   * {@return the field's value, if it is there and is a vector}
   *
   * @param name the name of the field
   */
  public Optional<RationalVector> vector(String name) {
    return fields.get(name) instanceof RationalVector vector
        ? Optional.of(vector)
        : Optional.empty();
  }

  /**
   * {@return the field's value, if it is there and holds weights}
   *
   * @param name the name of the field
   */
  public Optional<Weights> weights(String name) {
    return fields.get(name) instanceof Weights weights ? Optional.of(weights) : Optional.empty();
  }

  /**
   * {@return the field's value, if it is there and holds nested evidence}
   *
   * @param name the name of the field
   */
  public Optional<List<Evidence>> parts(String name) {
    return fields.get(name) instanceof Parts parts ? Optional.of(parts.list()) : Optional.empty();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Evidence that && fields.equals(that.fields);
  }

  @Override
  public int hashCode() {
    return fields.hashCode();
  }

  @Override
  public String toString() {
    return fields.toString();
  }
}
