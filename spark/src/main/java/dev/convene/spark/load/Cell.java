package dev.convene.spark.load;

import dev.convene.formats.text.Messages;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;

/** The form in which a coordinate arrives, so that nothing is rounded on the way. */
enum Cell {
  BINARY(DataTypes.DoubleType),
  WHOLE(DataTypes.LongType),
  TEXT(DataTypes.StringType);

  @SuppressWarnings("ImmutableEnumChecker") // Spark's types are immutable singletons.
  final DataType type;

  Cell(DataType type) {
    this.type = type;
  }

  static Cell of(DataType type, String column) {
    if (type instanceof StringType || type instanceof DecimalType) {
      return TEXT;
    }
    if (type instanceof NumericType || type.equals(DataTypes.BooleanType)) {
      return type.equals(DataTypes.LongType) ? WHOLE : BINARY;
    }
    throw new IllegalArgumentException(
        "column " + Messages.quote(column) + " holds " + type.simpleString() + ", not numbers");
  }
}
