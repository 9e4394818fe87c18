package dev.convene.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds the example of an added file format, and uses it from other processes. */
class AddedFormatTest {
  private static final Path EXAMPLE = Invocation.inProject("examples/xyz");
  private static final String WATER = EXAMPLE.resolve("water.xyz").toString();
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  @TempDir static Path classes;

  /** The libraries without those of the tests, and without the program, which is no module. */
  private static String modulePath() {
    return Stream.of(CLASS_PATH.split(File.pathSeparator))
        .filter(
            entry ->
                !entry.matches(
                    ".*(junit|surefire|assertj|byte-buddy|opentest|apiguardian|[/\\\\]cli[/\\\\]target).*"))
        .collect(Collectors.joining(File.pathSeparator));
  }

  @BeforeAll
  static void compile() throws IOException {
    List<String> arguments =
        new ArrayList<>(List.of("-proc:none", "-p", modulePath(), "-d", classes.toString()));
    try (Stream<Path> files = Files.walk(EXAMPLE)) {
      files.map(Path::toString).filter(file -> file.endsWith(".java")).forEach(arguments::add);
    }
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, arguments.toArray(String[]::new)))
        .isZero();
  }

  private static String java(String... arguments) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    command.addAll(List.of(arguments));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
  }

  @Test
  void theProgramFindsItOnTheClassPath() throws IOException {
    String path =
        String.join(File.pathSeparator, CLASS_PATH, classes.toString(), EXAMPLE.toString());
    assertThat(java("-cp", path, Main.class.getName(), "separate", WATER, "--label", "element"))
        .contains("O and H", "distance    0.586\n", "3 rows, 3 columns");
  }

  @Test
  void theLibraryFindsItOnTheModulePath() throws IOException {
    assertThat(
            java(
                "-p", modulePath() + File.pathSeparator + classes, "-m", "xyz/xyz.Describe", WATER))
        .isEqualToIgnoringNewLines("XYZ molecule with the coordinates [x, y, z]");
  }
}
