package dev.convene;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class LayersTest {
  private static final List<String> BOTTOM_UP =
      List.of(
          "dev.convene.linalg..",
          "dev.convene.run..",
          "dev.convene.exact..",
          "dev.convene.lp..",
          "dev.convene.set..",
          "dev.convene.table..",
          "dev.convene.verify..",
          "dev.convene.spi..",
          "dev.convene.sets..",
          "dev.convene.certificate..",
          "dev.convene.algorithm..",
          "dev.convene.solve..",
          "dev.convene");

  private static final JavaClasses CORE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.convene");

  @Test
  void noLayerUsesOneAboveIt() {
    for (int layer = 0; layer + 1 < BOTTOM_UP.size(); layer++) {
      noClasses()
          .that()
          .resideInAPackage(BOTTOM_UP.get(layer))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(BOTTOM_UP.subList(layer + 1, BOTTOM_UP.size()).toArray(String[]::new))
          .check(CORE);
    }
  }

  @Test
  void everyClassBelongsToALayer() {
    noClasses().should().resideOutsideOfPackages(BOTTOM_UP.toArray(String[]::new)).check(CORE);
  }

  @Test
  void methodsKnowNothingOfCertificatesOrKindsOfSet() {
    noClasses()
        .that()
        .resideInAPackage("dev.convene.algorithm..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("dev.convene.certificate..", "dev.convene.sets.basic..")
        .check(CORE);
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
