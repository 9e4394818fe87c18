package dev.convene.formats;

import dev.convene.formats.json.JsonText;
import dev.convene.formats.mesh.ObjReader;
import dev.convene.formats.mesh.OffReader;
import dev.convene.formats.mesh.PlyReader;
import dev.convene.formats.mesh.StlReader;
import dev.convene.formats.model.CddReader;
import dev.convene.formats.model.LpReader;
import dev.convene.formats.model.MpsReader;
import dev.convene.formats.model.SdpaReader;
import dev.convene.formats.npy.NpyReader;
import dev.convene.formats.problem.ProblemReader;
import dev.convene.formats.source.Contents;
import dev.convene.formats.source.Points;
import dev.convene.formats.source.Source;
import dev.convene.formats.table.Frame;
import dev.convene.formats.table.Framed;
import dev.convene.formats.table.MatrixMarketReader;
import dev.convene.formats.table.Purpose;
import dev.convene.formats.table.TableReader;
import java.io.IOException;
import java.nio.file.Path;

/** Hands each file to the reader of its format. */
final class Readers implements ProblemReader.Referenced {
  private static final int DEEPEST = 16;

  private final ReadOptions options;
  private int depth;

  Readers(ReadOptions options) {
    this.options = options;
  }

  private Points points(Path file, Source source, Format format) throws IOException {
    return switch (format) {
      case TABLE -> TableReader.read(source, options.hints(), Purpose.HULL).points();
      case NPY -> NpyReader.read(source);
      case MATRIX_MARKET -> MatrixMarketReader.read(source);
      case OBJ -> ObjReader.read(source);
      case STL -> StlReader.read(source);
      case OFF -> OffReader.read(source);
      case PLY -> PlyReader.read(source);
      case JSON -> new ProblemReader(file, this).points(JsonText.parse(source));
      case MPS, LP, SDPA, CDD ->
          throw source.error("is a model, but a table of numbers is needed here");
    };
  }

  private <T> T nested(Path file, Source.Parser<T> parser) {
    if (depth++ > DEEPEST) {
      throw new InputException(
          file + ": files refer to each other more than " + DEEPEST + " deep, or in a circle");
    }
    try {
      return Source.read(
          file,
          source -> {
            source.assumeCodePage(options.codePage());
            return parser.parse(source);
          });
    } finally {
      depth--;
    }
  }

  @Override
  public Contents contents(Path file) {
    return nested(
        file,
        source -> {
          Format format = Format.of(source);
          return switch (format) {
            case JSON -> new ProblemReader(file, this).problem(JsonText.parse(source));
            case MPS -> MpsReader.read(source);
            case LP -> LpReader.read(source);
            case SDPA -> SdpaReader.read(source);
            case CDD -> CddReader.read(source);
            default -> Contents.of(points(file, source, format), source.name());
          };
        });
  }

  @Override
  public Points points(Path file) {
    return nested(file, source -> points(file, source, Format.of(source)));
  }

  Framed table(Path file, Purpose purpose) {
    return nested(
        file,
        source -> {
          Format format = Format.of(source);
          if (format == Format.TABLE) {
            return TableReader.read(source, options.hints(), purpose);
          }
          if (!purpose.label().isEmpty()) {
            throw source.error(
                "has no column of labels; that needs a text table or an .xlsx workbook");
          }
          Points points = points(file, source, format);
          return new Framed(points, new Frame(points.table().columns()));
        });
  }
}
