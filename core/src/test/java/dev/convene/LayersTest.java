package dev.convene;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LayersTest {
  private static final List<String> BOTTOM_UP =
      Stream.of(
              "run",
              "linalg..",
              "run.control",
              "exact..",
              "lp..",
              "conic",
              "set",
              "table",
              "verify",
              "certificate",
              "verify.sets",
              "verify.claims",
              "spi",
              "sets..",
              "algorithm..",
              "certify",
              "solve")
          .map(name -> "dev.convene." + name)
          .toList();

  static final JavaClasses CORE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.convene");

  /**
   * A set that can be asked questions is part of the front door, though its package was promised
   * before that.
   */
  private static int layer(JavaClass type) {
    if (type.getPackageName().equals("dev.convene")
        || type.getName().matches("dev.convene.set.(Convex|Defined)Set")) {
      return BOTTOM_UP.size();
    }
    return IntStream.range(0, BOTTOM_UP.size())
        .filter(layer -> resideInAnyPackage(BOTTOM_UP.get(layer)).test(type))
        .findFirst()
        .orElse(-1);
  }

  @Test
  void noLayerUsesOneAboveIt() {
    assertThat(
            CORE.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> layer(use.getTargetClass()) > layer(use.getOriginClass())))
        .isEmpty();
  }

  @Test
  void everyClassBelongsToALayer() {
    assertThat(CORE.stream().filter(type -> layer(type) < 0)).isEmpty();
  }

  @Test
  void algorithmsKnowNothingOfCertificatesOrKindsOfSet() {
    noClasses()
        .that()
        .resideInAPackage("dev.convene.algorithm..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "dev.convene.certificate..", "dev.convene.verify.claims", "dev.convene.sets.(*)..")
        .check(CORE);
  }

  @Test
  void nothingAsksAnAlgorithmForItsClass() {
    assertThat(
            CORE.stream()
                .flatMap(type -> type.getInstanceofChecks().stream())
                .filter(
                    check ->
                        check
                                .getRawType()
                                .isAssignableTo(
                                    describe(
                                        "an algorithm",
                                        type ->
                                            type.getSimpleName()
                                                .matches("Algorithm|PrimalDualAlgorithm|Activity")))
                            && !check.getOwner().getName().equals("equals")))
        .isEmpty();
  }

  @Test
  void noBooleanSwitchesWhatAFunctionIs() {
    // These take the condition that they assert, or the value that they store.
    String exempt = "unless|that|require|withProof|withLazy|withQuadraticCorrections";
    assertThat(
            CORE.stream()
                .flatMap(type -> type.getMethods().stream())
                .filter(
                    method ->
                        !method.getModifiers().contains(JavaModifier.SYNTHETIC)
                            && !method.getName().matches(exempt))
                .filter(
                    method ->
                        method.getRawParameterTypes().stream()
                            .anyMatch(type -> type.isEquivalentTo(boolean.class))))
        .isEmpty();
  }

  @Test
  void theLibraryIsSilent() {
    noClasses()
        .should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .check(CORE);
  }
}
